/** What a receiver expression reads, in a form that does not depend on how it is spelled. */
import type { Expression, Name, Node, Select, Variable } from "../../syntax/nodes.js";
import { codeOf, withoutParentheses } from "../../syntax/tree.js";
import { nodesAt, offsetsOfWord } from "../../syntax/search.js";
import type { ClassTable } from "../../typing/classes/class-table.js";
import { selectionOf } from "../../typing/expressions/calls.js";
import { type Meaning, meaningOf, namedType, selfClass, typeOfSelf } from "../../typing/expressions/names.js";
import { frameAt } from "../../typing/expressions/resolution.js";
import { findVariable } from "../../typing/scopes/variable-scope.js";
import { type ClassSymbol, type FieldSymbol, has, type MethodSymbol } from "../../typing/types/symbols.js";

/**
 * It starts with a local variable, a static member, the class of `this`, or the text of a literal, and goes on through
 * fields and calls without arguments.
 */
export type AccessPath = readonly (Variable | FieldSymbol | MethodSymbol | ClassSymbol | string)[];

/** Undefined for any other expression. */
export function accessPath(table: ClassTable, expression: Expression): AccessPath | undefined {
  const node = withoutParentheses(expression);
  const through = (
    target: Expression | ClassSymbol | undefined,
    member: FieldSymbol | MethodSymbol,
  ): AccessPath | undefined => {
    const isValue = target !== undefined && "kind" in target && !namedType(target, frameAt(table, target));
    if (has(member, "static") && !isValue) return [member];
    const start = target && ("kind" in target ? accessPath(table, target) : [target]);
    return start && [...start, member];
  };
  switch (node.kind) {
    case "literal":
    case "classLiteral":
      return [codeOf(node)];
    case "this":
      return [selfClass(node, frameAt(table, node))];
    case "super": {
      const parent = typeOfSelf(node, frameAt(table, node));
      return parent.kind === "class" ? [selfClass(node, frameAt(table, node)), "super", parent.symbol] : undefined;
    }
    case "name":
    case "select": {
      const meaning = variableAt(table, node);
      if (meaning?.kind === "local") return [meaning.variable];
      return meaning?.kind === "field"
        ? through(node.kind === "select" ? node.target : meaning.holder, meaning.field)
        : undefined;
    }
    case "call": {
      const selection = node.arguments.length === 0 ? selectionOf(node, frameAt(table, node)) : undefined;
      return selection && through(node.receiver ?? selection.holder, selection.method);
    }
    default:
      return undefined;
  }
}

export function isSamePath(a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean {
  return a !== undefined && a.length === b?.length && a.every((step, i) => step === b[i]);
}

export type VariableUse =
  | Extract<Meaning, { kind: "local" }>
  | { readonly kind: "field"; readonly field: FieldSymbol; readonly holder?: ClassSymbol };

/** The variable that a name means. A simple name needs no types for that. */
export function variableAt(table: ClassTable, name: Name | Select): VariableUse | undefined {
  if (name.kind === "name") return findVariable(table, name.name, name);
  const meaning = meaningOf(name, frameAt(table, name));
  return meaning.kind === "local" || meaning.kind === "field" ? meaning : undefined;
}

/** The uses of a variable in some code. `isWanted` narrows the search by the offset of the name, before anything is parsed. */
export function usesOf(
  table: ClassTable,
  variable: Variable | FieldSymbol,
  within: Node,
  isWanted: (offset: number) => boolean = () => true,
): (Name | Select)[] {
  const offsets = offsetsOfWord(variable.name, within).filter(isWanted);
  const isNamesake = (node: Node): node is Name | Select =>
    (node.kind === "name" || (node.kind === "select" && !("role" in variable))) && node.name === variable.name;
  return nodesAt(within, offsets, isNamesake).filter((name) => {
    const use = variableAt(table, name);
    return (use?.kind === "local" ? use.variable : use?.field) === variable;
  });
}
