/** Converts java-parser's statements. */
import { readDeclaredType, readDimensions, readModifiers, readType, unlessInferred } from "../headers.js";
import { LazyBlock } from "../lazy-nodes.js";
import type { Block, Case, Catch, Expression, Statement, Switch, Try, Variable } from "../nodes.js";
import { outlineClass } from "../outline.js";
import { adopt, isStatementExpression } from "../tree.js";
import { all, type Cst, one, only, optional, type Rule } from "./cst.js";
import { expressionOf, patternOf } from "./expressions.js";
import { parseExpression } from "./parse.js";

export function statementsOf(cst: Cst, rule: Rule): Statement[] {
  return all(optional(rule, "blockStatements"), "blockStatement").map((statement) => statementOf(cst, statement));
}

/** The rules that only choose between others. */
const CHOICES = new Set(["blockStatement", "statement", "statementWithoutTrailingSubstatement"]);

export function statementOf(cst: Cst, rule: Rule): Statement {
  if (CHOICES.has(rule.name)) return statementOf(cst, only(rule));
  const start = cst.start(rule);
  const end = cst.end(rule);
  const expression = (index = 0): Expression => expressionOf(cst, all(rule, "expression")[index] as Rule);
  const optionalExpression = (index = 0): Expression | undefined => all(rule, "expression")[index] && expression(index);
  const body = (index = 0): Statement => statementOf(cst, all(rule, "statement")[index] as Rule);
  switch (rule.name) {
    case "block":
      return blockOf(cst, rule);
    case "localVariableDeclarationStatement":
    case "localVariableDeclaration":
      return declarationOf(cst, rule);
    case "classDeclaration":
    case "interfaceDeclaration":
      return outlineClass(cst.file, start);
    case "emptyStatement":
      return { kind: "empty", start, end, parent: undefined };
    case "expressionStatement":
    case "statementExpression":
      return expressionStatementOf(cst, rule);
    case "labeledStatement":
      return adopt({ kind: "labeled", start, end, parent: undefined, label: cst.word(rule), body: body() });
    case "ifStatement":
      return adopt({
        kind: "if",
        start,
        end,
        parent: undefined,
        condition: expression(),
        then: body(),
        otherwise: optional(rule, "Else") && body(1),
      });
    case "assertStatement":
      return adopt({
        kind: "assert",
        start,
        end,
        parent: undefined,
        condition: expression(),
        message: optionalExpression(1),
      });
    case "switchStatement":
      return switchOf(cst, rule, false);
    case "whileStatement":
    case "doStatement":
    case "basicForStatement":
      return adopt({
        kind: "loop",
        start,
        end,
        parent: undefined,
        testsFirst: rule.name !== "doStatement",
        init: loopStatementsOf(cst, optional(rule, "forInit")),
        condition: optionalExpression(),
        update: loopStatementsOf(cst, optional(rule, "forUpdate")),
        body: body(),
      });
    case "enhancedForStatement": {
      const variable = variablesOf(cst, one(rule, "localVariableDeclaration"))[0] as Variable;
      return adopt({ kind: "forEach", start, end, parent: undefined, variable, iterable: expression(), body: body() });
    }
    case "breakStatement":
    case "continueStatement": {
      const label = optional(rule, "Identifier");
      return {
        kind: rule.name === "breakStatement" ? "break" : "continue",
        start,
        end,
        parent: undefined,
        label: label && cst.word(label),
      };
    }
    case "returnStatement":
    case "throwStatement":
    case "yieldStatement":
      return adopt({
        kind: cst.word(rule) as "return" | "throw" | "yield",
        start,
        end,
        parent: undefined,
        value: optionalExpression(),
      });
    case "synchronizedStatement":
      return adopt({
        kind: "synchronized",
        start,
        end,
        parent: undefined,
        lock: expression(),
        body: blockOf(cst, one(rule, "block")),
      });
    case "tryStatement":
      return tryOf(cst, optional(rule, "tryWithResourcesStatement") ?? rule);
    default:
      return statementOf(cst, only(rule));
  }
}

function blockOf(cst: Cst, rule: Rule): Block {
  return new LazyBlock(cst.file, cst.start(rule));
}

function expressionStatementOf(cst: Cst, rule: Rule): Statement {
  const expression = expressionOf(cst, optional(rule, "statementExpression") ?? rule);
  // java-parser accepts any expression here.
  if (!isStatementExpression(expression)) throw cst.file.error("syntax error: not a statement", expression.start);
  return adopt({
    kind: "expressionStatement",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    expression,
  });
}

function declarationOf(cst: Cst, rule: Rule): Statement {
  const start = cst.start(rule);
  const end = cst.end(rule);
  const declaration = optional(rule, "localVariableDeclaration") ?? rule;
  const first = cst.lexer(rule);
  // java-parser reads `yield x;` as the declaration of x.
  if (first.accept("yield") && first.atName()) {
    return adopt({
      kind: "yield",
      start,
      end,
      parent: undefined,
      value: parseExpression(cst.file, { start: first.start, end: cst.end(declaration) }),
    });
  }
  return adopt({ kind: "locals", start, end, parent: undefined, variables: variablesOf(cst, declaration) });
}

function variablesOf(cst: Cst, rule: Rule): Variable[] {
  const lexer = cst.lexer(rule);
  const { type, modifiers } = readDeclaredType(lexer, readModifiers(lexer));
  return all(one(rule, "variableDeclaratorList"), "variableDeclarator").map((declarator) => {
    const id = cst.lexer(one(declarator, "variableDeclaratorId"));
    const initializer = optional(declarator, "variableInitializer");
    return adopt({
      kind: "variable",
      start: cst.start(declarator),
      end: cst.end(declarator),
      parent: undefined,
      role: "local",
      name: id.name(),
      modifiers,
      type: unlessInferred(readDimensions(id, type)),
      isVarargs: false,
      initializer: initializer && expressionOf(cst, initializer),
    });
  });
}

function loopStatementsOf(cst: Cst, rule: Rule | undefined): Statement[] {
  const expressions = all(optional(rule, "statementExpressionList"), "statementExpression");
  return [...all(rule, "localVariableDeclaration"), ...expressions].map((part) => statementOf(cst, part));
}

function tryOf(cst: Cst, rule: Rule): Try {
  const resources = all(optional(optional(rule, "resourceSpecification"), "resourceList"), "resource").map(only);
  const finalizer = optional(rule, "finally");
  return adopt({
    kind: "try",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    resources: resources.map((resource) =>
      resource.name === "variableAccess" ? expressionOf(cst, resource) : (variablesOf(cst, resource)[0] as Variable),
    ),
    body: blockOf(cst, one(rule, "block")),
    catches: all(optional(rule, "catches"), "catchClause").map((clause) => catchOf(cst, clause)),
    finalizer: finalizer && blockOf(cst, one(finalizer, "block")),
  });
}

function catchOf(cst: Cst, rule: Rule): Catch {
  const parameter = one(rule, "catchFormalParameter");
  const lexer = cst.lexer(parameter);
  const modifiers = readModifiers(lexer);
  const types = [readType(lexer)];
  while (lexer.accept("|")) types.push(readType(lexer));
  const variable: Variable = {
    kind: "variable",
    start: cst.start(parameter),
    end: cst.end(parameter),
    parent: undefined,
    role: "exception",
    name: lexer.name(),
    modifiers,
    type: undefined,
    isVarargs: false,
    initializer: undefined,
  };
  return adopt({
    kind: "catch",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    variable,
    types,
    body: blockOf(cst, one(rule, "block")),
  });
}

export function switchOf(cst: Cst, rule: Rule, isExpression: boolean): Switch {
  const block = one(rule, "switchBlock");
  const cases = [...all(block, "switchRule"), ...all(block, "switchBlockStatementGroup")];
  return adopt({
    kind: "switch",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    isExpression,
    selector: expressionOf(cst, one(rule, "expression")),
    cases: cases.map((entry) => caseOf(cst, entry, isExpression)),
  });
}

function caseOf(cst: Cst, rule: Rule, inExpression: boolean): Case {
  const label = one(rule, "switchLabel");
  const guard = optional(label, "guard");
  const isRule = rule.name === "switchRule";
  return adopt({
    kind: "case",
    start: cst.start(rule),
    end: cst.end(rule),
    parent: undefined,
    isRule,
    isDefault: optional(label, "Default") !== undefined,
    labels: [
      ...all(label, "Null").map((token): Expression => ({
        kind: "literal",
        start: cst.start(token),
        end: cst.end(token),
        parent: undefined,
        type: "null",
        text: "null",
      })),
      ...all(label, "casePattern").map((pattern) => patternOf(cst, pattern)),
      ...all(label, "caseConstant").map((constant) => expressionOf(cst, constant)),
    ],
    guard: guard && expressionOf(cst, one(guard, "expression")),
    statements: isRule ? [ruleBodyOf(cst, rule, inExpression)] : statementsOf(cst, rule),
  });
}

function ruleBodyOf(cst: Cst, rule: Rule, inExpression: boolean): Statement {
  const value = optional(rule, "expression");
  if (!value) return statementOf(cst, optional(rule, "block") ?? one(rule, "throwStatement"));
  const start = cst.start(value);
  const end = cst.end(rule);
  const expression = expressionOf(cst, value);
  return adopt(
    inExpression
      ? { kind: "yield", start, end, parent: undefined, value: expression }
      : { kind: "expressionStatement", start, end, parent: undefined, expression },
  );
}
