/** Whether the static initializer of a class may run code in other files that comes back to the class (JLS 12.4.2). */
import type { ClassDeclaration, CompilationUnit, Node } from "../../syntax/nodes.js";
import { unitOf, wordPattern } from "../../syntax/tree.js";
import type { ClassTable } from "../../typing/classes/class-table.js";
import { unitScope } from "../../typing/scopes/imports.js";
import { findType } from "../../typing/scopes/type-scope.js";
import { ancestry } from "../../typing/types/supertypes.js";
import { type ClassSymbol, outermost } from "../../typing/types/symbols.js";
import { reachableWithInitializers, wordsIn } from "../reachable-code.js";

/** Past so many other files, the answer is that it may. */
const MOST_FOLLOWED = 30;

/** Follows the code from file to file, until one names the owner or leads back into one that has been `seen`. */
export function mayCallBack(
  table: ClassTable,
  code: ReadonlySet<Node>,
  owner: ClassSymbol,
  seen: readonly CompilationUnit[],
): boolean {
  const namesOwner = new RegExp(wordPattern(outermost(owner).name));
  const others = new Set<CompilationUnit>();
  const examined = new Set<Node>();
  for (let fresh = [...code]; fresh.length > 0;) {
    for (const node of fresh) {
      examined.add(node);
      for (const unit of classesUsedIn(table, node).map(unitOf)) {
        if (seen.includes(unit) && code.has(node)) continue;
        if (seen.includes(unit) || namesOwner.test(unit.file.code) || others.add(unit).size > MOST_FOLLOWED)
          return true;
      }
    }
    fresh = [...reachableWithInitializers([...examined], [...others], [])].filter((node) => !examined.has(node));
  }
  return false;
}

/** With their supertypes, whose initializers and constructors run as well. */
function classesUsedIn(table: ClassTable, code: Node): ClassDeclaration[] {
  const scope = unitScope(table, unitOf(code));
  const used = [...wordsIn(code)].flatMap((name) => [
    findType(table, name, code),
    scope.findField(name)?.from,
    ...[false, true].flatMap((onDemand) => scope.findMethods(name, onDemand)).map(({ from }) => from),
  ]);
  return used
    .flatMap((type) => (type && !("kind" in type) && type.declaration ? [...ancestry(type)] : []))
    .flatMap((symbol) => symbol.declaration ?? []);
}
