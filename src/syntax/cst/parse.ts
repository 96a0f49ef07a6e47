/** The entry points into java-parser. */
import type { Expression, Statement } from "../nodes.js";
import type { ScannedFile } from "../scan.js";
import type { Range } from "../source-file.js";
import { Cst } from "./cst.js";
import { argumentsOf, expressionOf } from "./expressions.js";
import { statementOf, statementsOf } from "./statements.js";

/** The statements of the block that fills the range, braces included. */
export function parseStatements(file: ScannedFile, block: Range): Statement[] {
  const cst = new Cst(file, block, "block");
  return statementsOf(cst, cst.root);
}

/** One statement, which does not start with a brace. */
export function parseStatement(file: ScannedFile, range: Range): Statement {
  const cst = new Cst(file, range, "blockStatement");
  return statementOf(cst, cst.root);
}

export function parseExpression(file: ScannedFile, range: Range): Expression {
  const cst = new Cst(file, range, "expression");
  return expressionOf(cst, cst.root);
}

export function parseInitializer(file: ScannedFile, range: Range): Expression {
  const cst = new Cst(file, range, "variableInitializer");
  return expressionOf(cst, cst.root);
}

/** The arguments in the parentheses that open at `start`. */
export function parseArguments(file: ScannedFile, start: number): Expression[] {
  const cst = new Cst(file, { start, end: file.bracketEnd(start) }, "methodInvocationSuffix");
  return argumentsOf(cst, cst.root);
}
