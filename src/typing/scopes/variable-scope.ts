/** The meaning of a simple expression name (JLS 6.3, 6.5.6.1). */
import type { Case, Node, Variable } from "../../syntax/nodes.js";
import { outerNode } from "../../syntax/tree.js";
import type { ClassTable } from "../classes/class-table.js";
import { findField } from "../types/members.js";
import type { ClassSymbol, FieldSymbol } from "../types/symbols.js";
import { declaredBefore } from "./block-index.js";
import { unitScope } from "./imports.js";
import { bindingsOf, bindingsWhen, conditionAt } from "./patterns.js";

export type VariableMeaning =
  | { readonly kind: "local"; readonly variable: Variable }
  /** `holder` is the enclosing class that has the field, or the class that it is imported from. */
  | { readonly kind: "field"; readonly field: FieldSymbol; readonly holder: ClassSymbol };

export function findVariable(table: ClassTable, name: string, at: Node): VariableMeaning | undefined {
  for (let child = at, node = at.parent; node; child = node, node = outerNode(node)) {
    if (node.kind === "class") {
      const holder = table.symbolOf(node);
      const field = findField(holder, name);
      if (field) return { kind: "field", field, holder };
    } else if (node.kind === "unit") {
      const imported = unitScope(table, node).findField(name);
      return imported && { kind: "field", field: imported.member, holder: imported.from };
    } else {
      const variable = localIn(node, child, name);
      if (variable) return { kind: "local", variable };
    }
  }
  return undefined;
}

/** The local variable or parameter of this name that `node` puts in scope for its `child`. */
export function localIn(node: Node, child: Node, name: string): Variable | undefined {
  const named = (nodes: readonly Node[]): Variable | undefined =>
    nodes.find((each): each is Variable => each.kind === "variable" && each.name === name);
  const upToChild = (nodes: readonly Node[]): readonly Node[] => nodes.slice(0, nodes.indexOf(child) + 1);
  const known = conditionAt(node, child);
  const binding = known && named(bindingsWhen(known.condition, known.value));
  if (binding) return binding;
  switch (node.kind) {
    case "block":
      return declaredBefore(node, child, name, "variable");
    case "case":
      return declaredBefore(node, child, name, "variable") ?? named(node.labels.flatMap(bindingsOf));
    case "switch":
      for (const group of node.cases.slice(0, Math.max(0, node.cases.indexOf(child as Case)))) {
        const variable = group.isRule ? undefined : declaredBefore(group, undefined, name, "variable");
        if (variable?.role === "local") return variable;
      }
      return undefined;
    case "locals":
      return named(upToChild(node.variables));
    case "method":
    case "lambda":
      return named(node.parameters);
    case "loop":
      return named(node.init.flatMap((init) => (init.kind === "locals" && init !== child ? init.variables : [])));
    case "forEach":
    case "catch":
      return child === node.body ? named([node.variable]) : undefined;
    case "try":
      return named(child === node.body ? node.resources : upToChild(node.resources));
    default:
      return undefined;
  }
}
