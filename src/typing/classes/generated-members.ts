/** What annotation processors and compiler plugins do to the very class that asks for them. */
import type { ClassDeclaration, Member, Node } from "../../syntax/nodes.js";
import { ancestors, codeOf, unitOf } from "../../syntax/tree.js";
import { Unknown } from "../failures.js";
import { mentionsLombok, unmodelledAnnotation } from "../lombok/annotations.js";
import { lombokMembers } from "../lombok/expansion.js";
import type { ClassTable } from "./class-table.js";

/** A field among them takes the place of a written one of its name. Throws `Unknown` if some are not modelled. */
export function generatedMembers(table: ClassTable, declaration: ClassDeclaration): readonly Member[] {
  refuseManifold(declaration);
  return mentionsLombok(declaration) ? lombokMembers(table, declaration) : [];
}

/** Throws `Unknown` where a call may not mean what the language says, as under `@ExtensionMethod` and `@Helper`. */
export function requirePlainCalls(site: Node): void {
  refuseManifold(site);
  if (!mentionsLombok(site)) return;
  for (const outer of ancestors(site)) {
    const unmodelled = outer.kind === "class" ? unmodelledAnnotation(outer) : undefined;
    if (unmodelled?.endsWith(".ExtensionMethod")) throw new Unknown("@ExtensionMethod may redirect any call here");
    if (outer.kind === "block" && /@\s*(lombok\.experimental\.)?Helper\b/.test(codeOf(outer)))
      throw new Unknown("@Helper may redirect any call here");
  }
}

/** Manifold adds properties, delegation and operators, and changes what `Self` and `Jailbreak` types mean. */
function refuseManifold(at: Node): void {
  if (unitOf(at).imports.some(({ name }) => name.startsWith("manifold.")))
    throw new Unknown("what Manifold adds to a class is not modelled");
}
