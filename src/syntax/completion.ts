/** How statements end (JLS 14.22), and the values that leave a lambda or a switch expression. */
import type { Block, Exit, Expression, Jump, Lambda, Node, Statement, Switch } from "./nodes.js";
import { ancestors, collect, withoutParentheses } from "./tree.js";

/** A loop counts as endless only if its condition is missing or the literal `true`. */
export function canCompleteNormally(statement: Statement): boolean {
  switch (statement.kind) {
    case "return":
    case "throw":
    case "yield":
    case "break":
    case "continue":
      return false;
    case "block":
      return completes(statement.statements);
    case "if":
      return !statement.otherwise || canCompleteNormally(statement.then) || canCompleteNormally(statement.otherwise);
    case "labeled":
      return canCompleteNormally(statement.body) || isJumpTarget(statement, "break");
    case "synchronized":
      return canCompleteNormally(statement.body);
    case "loop": {
      const reachesTest =
        statement.testsFirst || canCompleteNormally(statement.body) || isJumpTarget(statement, "continue");
      return (reachesTest && !isTrue(statement.condition)) || isJumpTarget(statement, "break");
    }
    case "try":
      if (statement.finalizer && !canCompleteNormally(statement.finalizer)) return false;
      return canCompleteNormally(statement.body) || statement.catches.some((entry) => canCompleteNormally(entry.body));
    case "switch":
      return switchCompletes(statement);
    default:
      return true;
  }
}

function completes(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  return !last || canCompleteNormally(last);
}

function switchCompletes(statement: Switch): boolean {
  const { cases } = statement;
  const isExhaustive = cases.some(
    (entry) =>
      entry.isDefault ||
      entry.labels.some((label) => ["variable", "recordPattern"].includes(label.kind) || isNullLiteral(label)),
  );
  const runsOut = cases.some((entry) => (entry.isRule || entry === cases.at(-1)) && completes(entry.statements));
  return !isExhaustive || runsOut || isJumpTarget(statement, "break");
}

export function isNullLiteral(node: Node): boolean {
  return node.kind === "parenthesized"
    ? isNullLiteral(node.expression)
    : node.kind === "literal" && node.type === "null";
}

function isTrue(condition: Expression | undefined): boolean {
  const bare = condition && withoutParentheses(condition);
  return !bare || (bare.kind === "literal" && bare.text === "true");
}

export function isJumpTarget(statement: Statement, kind: Jump["kind"]): boolean {
  const jumps = collect(statement, (node): node is Jump => node.kind === kind, staysInBody);
  return jumps.some((jump) => jumpTarget(jump) === statement);
}

function jumpTarget(jump: Jump): Node | undefined {
  for (const node of ancestors(jump)) {
    if (jump.label !== undefined) {
      if (node.kind === "labeled" && node.label === jump.label) return jump.kind === "break" ? node : node.body;
    } else if (node.kind === "loop" || node.kind === "forEach") return node;
    else if (node.kind === "switch" && jump.kind === "break") return node;
  }
  return undefined;
}

/** False for the nodes whose code runs at another time than the code around them. */
export function staysInBody(node: Node): boolean {
  return node.kind !== "lambda" && node.kind !== "class";
}

const returns = new WeakMap<Block, Exit[]>();

export function returnsOf(body: Block): readonly Exit[] {
  let found = returns.get(body);
  if (!found) returns.set(body, (found = collect(body, (node): node is Exit => node.kind === "return", staysInBody)));
  return found;
}

/** The result expressions (JLS 15.27.2, 15.28.1). */
export function resultsOf(node: Lambda | Switch): Expression[] {
  if (node.kind === "lambda" && node.body.kind !== "block") return [node.body];
  const exits =
    node.kind === "lambda"
      ? returnsOf(node.body as Block)
      : collect(
          node,
          (inner): inner is Exit => inner.kind === "yield",
          (inner) => staysInBody(inner) && !(inner.kind === "switch" && inner.isExpression),
        );
  return exits.flatMap((exit) => exit.value ?? []);
}

/** The lambda, method or switch expression that a `return` or `yield` gives its value to. */
export function exitTarget(exit: Exit): Node | undefined {
  for (const node of ancestors(exit)) {
    if (
      exit.kind === "yield" ? node.kind === "switch" && node.isExpression : ["lambda", "method"].includes(node.kind)
    ) {
      return node;
    }
  }
  return undefined;
}
