/** Where pattern variables are in scope (JLS 6.3.1, 6.3.2). */
import { canCompleteNormally, isJumpTarget } from "../../syntax/completion.js";
import type { Expression, Node, Statement, Variable } from "../../syntax/nodes.js";
import { Undecided } from "../failures.js";

export function bindingsOf(pattern: Node | undefined): Variable[] {
  if (pattern?.kind === "recordPattern") return pattern.components.flatMap(bindingsOf);
  return pattern?.kind === "variable" ? [pattern] : [];
}

/** The variables that a condition introduces when it has this value. */
export function bindingsWhen(condition: Expression | undefined, value: boolean): Variable[] {
  switch (condition?.kind) {
    case "parenthesized":
      return bindingsWhen(condition.expression, value);
    case "unary":
      return condition.operator === "!" ? bindingsWhen(condition.operand, !value) : [];
    case "instanceof":
      return value ? bindingsOf(condition.pattern) : [];
    case "binary":
      if (condition.operator !== (value ? "&&" : "||")) return [];
      return [...bindingsWhen(condition.left, value), ...bindingsWhen(condition.right, value)];
    default:
      return [];
  }
}

/** The variables that a statement introduces to those after it. */
export function bindingsAfter(statement: Statement): Variable[] {
  switch (statement.kind) {
    case "labeled":
      return bindingsAfter(statement.body);
    case "loop": {
      const bindings = bindingsWhen(statement.condition, false);
      return bindings.length > 0 && !isJumpTarget(statement, "break") ? bindings : [];
    }
    case "if": {
      const whenTrue = bindingsWhen(statement.condition, true);
      const whenFalse = bindingsWhen(statement.condition, false);
      if (whenTrue.length + whenFalse.length === 0) return [];
      const other = whenTrue.length > 0 ? statement.otherwise : statement.then;
      if (other && canCompleteNormally(other) !== canCompleteNormally(other, false))
        throw new Undecided("the scope of a pattern variable depends on whether a statement can end");
      const thenCompletes = canCompleteNormally(statement.then);
      const elseCompletes = !statement.otherwise || canCompleteNormally(statement.otherwise);
      return thenCompletes === elseCompletes ? [] : thenCompletes ? whenTrue : whenFalse;
    }
    default:
      return [];
  }
}

/** The condition that is known to have a value wherever `child` of `node` runs. */
export function conditionAt(node: Node, child: Node): { condition: Expression; value: boolean } | undefined {
  switch (node.kind) {
    case "if":
    case "conditional":
      return child === node.condition ? undefined : { condition: node.condition, value: child === node.then };
    case "binary":
      if (child !== node.right || (node.operator !== "&&" && node.operator !== "||")) return undefined;
      return { condition: node.left, value: node.operator === "&&" };
    case "loop": {
      const follows = node.testsFirst && (child === node.body || node.update.includes(child as Statement));
      return follows && node.condition ? { condition: node.condition, value: true } : undefined;
    }
    case "case":
      return node.guard && node.statements.includes(child as Statement)
        ? { condition: node.guard, value: true }
        : undefined;
    default:
      return undefined;
  }
}
