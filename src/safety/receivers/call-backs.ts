/** Whether the static initializer of a class may run code in other files that comes back to the class (JLS 12.4.2). */
import type { ClassDeclaration, CompilationUnit, Node } from "../../syntax/nodes.js";
import { codeOf, unitOf, wordPattern } from "../../syntax/tree.js";
import type { ClassTable } from "../../typing/classes/class-table.js";
import { unitScope } from "../../typing/scopes/imports.js";
import { findType } from "../../typing/scopes/type-scope.js";
import { ancestry } from "../../typing/types/supertypes.js";
import { type ClassSymbol, outermost } from "../../typing/types/symbols.js";
import { reachableWithInitializers, wordsIn } from "../reachable-code.js";

/** Past so many other files, the answer is that it may. */
const MOST_FOLLOWED = 30;
const DOTTED_NAME = /(?<![\p{L}\p{N}_$])[\p{L}\p{N}_$]+(?:\s*\.\s*[\p{L}\p{N}_$]+)+/gu;

const usedClasses = new WeakMap<Node, ClassDeclaration[]>();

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
      // Any class may implement it.
      if (node.kind === "method" && !node.body && !node.modifiers.keywords.includes("native")) return true;
      examined.add(node);
      for (const unit of classesUsedIn(table, node).map(unitOf)) {
        if (seen.includes(unit) && code.has(node)) continue;
        if (seen.includes(unit) || namesOwner.test(unit.file.code) || others.add(unit).size > MOST_FOLLOWED)
          return true;
      }
    }
    if (others.size === 0) break;
    fresh = [...reachableWithInitializers([...examined], [...others], [])].filter((node) => !examined.has(node));
  }
  return false;
}

/** With their supertypes, whose initializers and constructors run as well. */
function classesUsedIn(table: ClassTable, code: Node): ClassDeclaration[] {
  const known = usedClasses.get(code);
  if (known) return known;
  const scope = unitScope(table, unitOf(code));
  const used = [...wordsIn(code)].flatMap((name) => [
    findType(table, name, code),
    scope.findField(name)?.from,
    ...[false, true].flatMap((onDemand) => scope.findMethods(name, onDemand)).map(({ from }) => from),
  ]);
  const classes = [...used, ...qualifiedClassesIn(table, code)]
    .flatMap((type) => (type && !("kind" in type) && type.declaration ? [...ancestry(type)] : []))
    .flatMap((symbol) => symbol.declaration ?? []);
  usedClasses.set(code, classes);
  return classes;
}

function qualifiedClassesIn(table: ClassTable, code: Node): ClassSymbol[] {
  return [...new Set(codeOf(code).match(DOTTED_NAME))].flatMap((dotted) =>
    dotted
      .split(/\s*\.\s*/)
      .flatMap((name, i, names) => (i > 0 && table.topLevel(names.slice(0, i).join("."), name)) || []),
  );
}
