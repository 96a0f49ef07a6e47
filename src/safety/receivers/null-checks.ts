/** Whether the code that runs before a place has shown that a value that cannot change is not null. */
import { canCompleteNormally, isNullLiteral } from "../../syntax/completion.js";
import type { Block, Call, Case, Expression, Node, Statement } from "../../syntax/nodes.js";
import { children, withoutParentheses } from "../../syntax/tree.js";
import type { ClassTable } from "../../typing/classes/class-table.js";
import { selectionOf } from "../../typing/expressions/calls.js";
import { frameAt } from "../../typing/expressions/resolution.js";
import { conditionAt } from "../../typing/scopes/patterns.js";
import { has, qualifiedName } from "../../typing/types/symbols.js";
import { type AccessPath, accessPath, isSamePath, variableAt } from "./access-path.js";

/** These throw if their first argument is null. */
export const REJECTS_NULL = new Set([
  "java.util.Objects.requireNonNull",
  "com.google.common.base.Preconditions.checkNotNull",
  "com.google.common.base.Verify.verifyNotNull",
  "org.apache.commons.lang3.Validate.notNull",
  "org.springframework.util.Assert.notNull",
]);

const REJECTING_NAMES = new Set([...REJECTS_NULL].map((name) => name.slice(name.lastIndexOf(".") + 1)));

/** For each block and path, how far its statements have been searched, and the first that checks the path. */
const searched = new WeakMap<
  Node,
  { path: AccessPath; next: number; positions: Map<Node, number>; found: boolean }[]
>();

export class NullChecks {
  private readonly name: string;

  constructor(
    private readonly table: ClassTable,
    private readonly path: AccessPath,
  ) {
    const last = path.at(-1);
    this.name = typeof last === "object" ? last.name : "";
  }

  holdAt(place: Node): boolean {
    for (let child = place, node = place.parent; node; child = node, node = node.parent) {
      // Another label may fall into a group, past its guard.
      const known = node.kind === "case" && !node.isRule ? undefined : conditionAt(node, child);
      if (known && this.implies(known.condition, known.value)) return true;
      if ((node.kind === "block" || node.kind === "case") && this.checksBefore(node, child)) return true;
      if (evaluatedBefore(node, child).some((each) => this.dereferences(each))) return true;
      if (child === place && this.isReceiverOfCallAround(place, node)) return true;
    }
    return false;
  }

  /** In `set.forEach(x -> set.add(x))` a null would be found at once in either spelling. */
  private isReceiverOfCallAround(place: Node, call: Node): boolean {
    if (call.kind !== "call" || call.arguments.at(-1) !== place) return false;
    return call.receiver !== undefined && this.isPath(call.receiver) && !this.isStatic(call);
  }

  private checksBefore(list: Block | Case, child: Node): boolean {
    const searches = searched.get(list) ?? [];
    searched.set(list, searches);
    let search = searches.find(({ path }) => isSamePath(path, this.path));
    const positions = searches[0]?.positions ?? new Map(list.statements.map((statement, i) => [statement, i]));
    if (!search) searches.push((search = { path: this.path, next: 0, positions, found: false }));
    const limit = positions.get(child) ?? 0;
    for (; !search.found && search.next < limit; search.next++)
      search.found = this.checks(list.statements[search.next] as Statement);
    return search.found && search.next <= limit;
  }

  /** Whether the path is non-null once the statement has completed normally. */
  private checks(statement: Statement): boolean {
    switch (statement.kind) {
      case "if": {
        const { condition, then, otherwise } = statement;
        if (this.implies(condition, false) && !canCompleteNormally(then)) return true;
        return (
          (this.implies(condition, true) && !!otherwise && !canCompleteNormally(otherwise)) ||
          this.dereferences(condition)
        );
      }
      case "forEach":
        return this.isPath(statement.iterable) || this.dereferences(statement.iterable);
      case "synchronized":
        return this.isPath(statement.lock);
      case "switch":
        return this.dereferences(statement.selector);
      case "expressionStatement":
      case "locals":
        return this.dereferences(statement);
      default:
        return false;
    }
  }

  private implies(written: Expression, value: boolean): boolean {
    const condition = withoutParentheses(written);
    if (condition.kind === "unary") return condition.operator === "!" && this.implies(condition.operand, !value);
    if (condition.kind === "instanceof") return value && this.isPath(condition.operand);
    if (condition.kind === "call")
      return this.callsOnPath(condition, value ? "nonNull" : "isNull") || this.dereferences(condition);
    if (condition.kind !== "binary") return false;
    const { operator, left, right } = condition;
    if (operator === (value ? "&&" : "||")) return this.implies(left, value) || this.implies(right, value);
    if (operator !== (value ? "!=" : "==")) return false;
    return (isNullLiteral(right) && this.isPath(left)) || (isNullLiteral(left) && this.isPath(right));
  }

  /** Whether evaluating the node is sure to throw if the path is null. A bound reference does not count: it may be rewritten. */
  private dereferences(node: Node): boolean {
    switch (node.kind) {
      case "call":
        if (node.receiver && this.isPath(node.receiver) && !this.isStatic(node)) return true;
        if (REJECTING_NAMES.has(node.name) && this.isFirstArgument(node) && REJECTS_NULL.has(this.calledName(node)))
          return true;
        break;
      case "select": {
        const use = this.isPath(node.target) ? (variableAt(this.table, node) ?? "length") : undefined;
        if (use === "length" || (use?.kind === "field" && !has(use.field, "static"))) return true;
        break;
      }
      case "index":
        if (this.isPath(node.array)) return true;
        break;
      case "binary":
        if (node.operator === "&&" || node.operator === "||") return this.dereferences(node.left);
        break;
      case "conditional":
        return this.dereferences(node.condition);
      case "switch":
        return this.dereferences(node.selector);
      case "lambda":
      case "reference":
      case "class":
        return false;
      default:
    }
    return children(node).some((child) => this.dereferences(child));
  }

  private callsOnPath(call: Call, name: string): boolean {
    return call.name === name && this.isFirstArgument(call) && this.calledName(call) === `java.util.Objects.${name}`;
  }

  private isFirstArgument(call: Call): boolean {
    return call.arguments[0] !== undefined && this.isPath(call.arguments[0]);
  }

  private calledName(call: Call): string {
    return qualifiedName(selectionOf(call, frameAt(this.table, call)).method);
  }

  private isStatic(call: Call): boolean {
    return has(selectionOf(call, frameAt(this.table, call)).method, "static");
  }

  private isPath(expression: Expression): boolean {
    const node = withoutParentheses(expression);
    if ((node.kind !== "name" && node.kind !== "select" && node.kind !== "call") || node.name !== this.name)
      return false;
    return isSamePath(accessPath(this.table, node), this.path);
  }
}

/** The siblings that have been evaluated in full whenever `child` is. */
function evaluatedBefore(node: Node, child: Node): Node[] {
  switch (node.kind) {
    case "call":
    case "new":
    case "binary":
    case "locals": {
      const all = children(node);
      return all.slice(0, all.indexOf(child));
    }
    case "if":
    case "conditional":
      return child === node.condition ? [] : [node.condition];
    case "forEach":
      return child === node.body ? [node.iterable] : [];
    case "switch":
      return child === node.selector ? [] : [node.selector];
    default:
      return [];
  }
}
