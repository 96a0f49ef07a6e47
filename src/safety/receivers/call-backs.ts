/** Whether the static initializer of a class may run code in other files that comes back to the class (JLS 12.4.2). */
import type { ClassDeclaration, CompilationUnit, Node } from "../../syntax/nodes.js";
import { codeOf, unitOf, wordPattern } from "../../syntax/tree.js";
import type { ClassTable } from "../../typing/classes/class-table.js";
import { unitScope } from "../../typing/scopes/imports.js";
import { findType } from "../../typing/scopes/type-scope.js";
import { type ClassSymbol, outermost } from "../../typing/types/symbols.js";
import { initializersOf, reachableCode } from "../reachable-code.js";

/** Past so many members of other files, the answer is that it may. */
const MOST_FOLLOWED = 300;

/** Follows plain calls from file to file, until one names the owner. The `seen` files have been searched already. */
export function mayCallBack(
  table: ClassTable,
  code: ReadonlySet<Node>,
  owner: ClassSymbol,
  seen: readonly CompilationUnit[],
): boolean {
  const namesOwner = new RegExp(wordPattern(outermost(owner).name));
  const reached = new Set(code);
  for (const node of reached) {
    for (const declaration of classesUsedIn(table, node)) {
      const unit = unitOf(declaration);
      if (seen.includes(unit)) continue;
      if (namesOwner.test(unit.file.code) || reached.size > code.size + MOST_FOLLOWED) return true;
      for (const member of reachableCode([node, ...initializersOf(declaration, true)], [unit], "calls"))
        reached.add(member);
    }
  }
  return false;
}

function classesUsedIn(table: ClassTable, code: Node): Set<ClassDeclaration> {
  const scope = unitScope(table, unitOf(code));
  const names = new Set(codeOf(code).match(/[\p{L}_$][\p{L}\p{N}_$]*/gu));
  const used = [...names].flatMap((name) => [
    findType(table, name, code),
    scope.findField(name)?.from,
    ...[false, true].flatMap((onDemand) => scope.findMethods(name, onDemand)).map(({ from }) => from),
  ]);
  return new Set(used.flatMap((type) => (type && !("kind" in type) && type.declaration) || []));
}
