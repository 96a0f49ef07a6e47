/** Converts java-parser's operators, lambdas and patterns. */
import { readParameter, readType } from "../headers.js";
import { LazyBlock, NO_MODIFIERS } from "../lazy-nodes.js";
import type { Expression, Lambda, Pattern, Variable } from "../nodes.js";
import { adopt } from "../tree.js";
import { all, type Cst, type Element, fills, inOrder, one, only, optional, type Rule } from "./cst.js";
import { parseArguments, parseInitializer } from "./parse.js";
import { primaryOf } from "./primaries.js";

const PRECEDENCE = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"].flatMap((level, index) =>
    level.split(" ").map((operator) => [operator, index + 1] as const),
  ),
);

export function expressionOf(cst: Cst, rule: Rule): Expression {
  switch (rule.name) {
    case "conditionalExpression":
      return conditionalOf(cst, rule);
    case "unaryExpression":
    case "unaryExpressionNotPlusMinus":
      return unaryOf(cst, rule);
    case "primary":
      return primaryOf(cst, rule);
    case "lambdaExpression":
      return lambdaOf(cst, rule);
    case "arrayInitializer": {
      const items = all(optional(rule, "variableInitializerList"), "variableInitializer");
      if (cst.isHole(items[0])) return parseInitializer(cst.file, cst.place(rule));
      return adopt({
        kind: "arrayInitializer",
        start: cst.start(rule),
        end: cst.end(rule),
        parent: undefined,
        elements: items.map((e) => expressionOf(cst, e)),
      });
    }
    default:
      return expressionOf(cst, only(rule));
  }
}

export function argumentsOf(cst: Cst, rule: Rule): Expression[] {
  const list = optional(rule, "argumentList");
  if (cst.isHole(list)) return parseArguments(cst.file, cst.start(one(rule, "LBrace")));
  return all(list, "expression").map((argument) => expressionOf(cst, argument));
}

function conditionalOf(cst: Cst, rule: Rule): Expression {
  const condition = operatorsOf(cst, one(rule, "binaryExpression"));
  const branches = all(rule, "expression");
  if (branches.length < 2) return condition;
  const [then, otherwise] = branches as [Rule, Rule];
  return adopt({
    kind: "conditional",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    condition,
    then: expressionOf(cst, then),
    otherwise: expressionOf(cst, otherwise),
  });
}

/** java-parser gives operands and operators as one flat list; precedence is applied here. */
function operatorsOf(cst: Cst, rule: Rule): Expression {
  const operands = all(rule, "unaryExpression");
  if (cst.end(operands[0] as Rule) === cst.end(rule) && operands.length === 1) return unaryOf(cst, operands[0] as Rule);
  const parts = inOrder(rule);
  let next = 0;
  const climb = (lowest: number): Expression => {
    let left = expressionOf(cst, parts[next++] as Rule);
    while (next < parts.length) {
      const sign = parts[next] as Element;
      const operator = cst.file.code.slice(cst.start(sign), cst.end(sign));
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < lowest) break;
      next++;
      if (operator === "instanceof") left = instanceOfOf(cst, left, parts[next++] as Rule);
      else {
        const right = climb(precedence === 0 ? 0 : precedence + 1);
        const kind = precedence === 0 ? "assignment" : "binary";
        left = adopt({ kind, start: left.start, end: right.end, parent: undefined, operator, left, right });
      }
    }
    return left;
  };
  return climb(0);
}

function instanceOfOf(cst: Cst, operand: Expression, test: Rule): Expression {
  const isPattern = test.name === "pattern";
  return adopt({
    kind: "instanceof",
    start: operand.start,
    end: cst.end(test),
    parent: undefined,
    operand,
    type: isPattern ? undefined : readType(cst.lexer(test)),
    typeText: isPattern ? "" : cst.spelling(test),
    pattern: isPattern ? patternOf(cst, test) : undefined,
  });
}

export function patternOf(cst: Cst, rule: Rule): Pattern {
  switch (rule.name) {
    case "typePattern":
      return readParameter(cst.lexer(rule), "binding");
    case "matchAllPattern":
      return untypedVariable(cst, rule, "binding");
    case "recordPattern":
      return adopt({
        kind: "recordPattern",
        start: cst.start(rule),
        end: cst.end(rule),
        parent: undefined,
        type: readType(cst.lexer(rule)),
        components: all(optional(rule, "componentPatternList"), "componentPattern").map((c) => patternOf(cst, c)),
      });
    default:
      return patternOf(cst, only(rule));
  }
}

function unaryOf(cst: Cst, rule: Rule): Expression {
  const primary = one(rule, "primary");
  let operand = primaryOf(cst, primary);
  if (fills(primary, rule)) return operand;
  const apply = (sign: Element): void => {
    const { start, end } = cst.place(sign);
    if (start === end) return;
    operand = adopt({
      kind: "unary",
      start: Math.min(start, operand.start),
      end: Math.max(end, operand.end),
      parent: undefined,
      operator: cst.file.code.slice(start, end),
      operand,
    });
  };
  all(rule, "UnarySuffixOperator").forEach(apply);
  all(rule, "UnaryPrefixOperator").toReversed().forEach(apply);
  all(rule, "UnaryPrefixOperatorNotPlusMinus").toReversed().forEach(apply);
  return operand;
}

function lambdaOf(cst: Cst, rule: Rule): Lambda {
  const body = only(one(rule, "lambdaBody"));
  return adopt({
    kind: "lambda",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    parameters: lambdaParametersOf(cst, one(rule, "lambdaParameters")),
    arrow: cst.start(one(rule, "Arrow")),
    body: body.name === "block" ? new LazyBlock(cst.file, cst.start(body)) : expressionOf(cst, body),
  });
}

function lambdaParametersOf(cst: Cst, rule: Rule): Variable[] {
  const parenthesized = optional(rule, "lambdaParametersWithBraces");
  if (!parenthesized) return [untypedVariable(cst, rule, "parameter")];
  const list = optional(parenthesized, "lambdaParameterList");
  const untyped = all(optional(list, "conciseLambdaParameterList"), "conciseLambdaParameter");
  const typed = all(optional(list, "normalLambdaParameterList"), "normalLambdaParameter");
  return [
    ...untyped.map((parameter) => untypedVariable(cst, parameter, "parameter")),
    ...typed.map((parameter) => readParameter(cst.lexer(parameter), "parameter")),
  ];
}

function untypedVariable(cst: Cst, rule: Rule, role: Variable["role"]): Variable {
  return {
    kind: "variable",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    role,
    name: cst.word(rule),
    modifiers: NO_MODIFIERS,
    type: undefined,
    isVarargs: false,
    initializer: undefined,
  };
}
