import { nameWithArguments } from "../../symbols/class-file.js";
import type { Annotation, Modifiers, Node } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/tree.js";

/** The annotations on a declaration: by canonical name where an import or the spelling gives it, else as written. */
export function annotationNames(declaration: Node & { readonly modifiers: Modifiers }): string[] {
  return declaration.modifiers.annotations.map((annotation) => {
    const name = annotationName(annotation, declaration);
    return annotation.arguments.trim() === "" ? name : nameWithArguments(name);
  });
}

export function annotationName({ name }: Annotation, at: Node): string {
  const first = name.split(".", 1)[0] as string;
  const imported = unitOf(at).imports.find((entry) => !entry.onDemand && entry.name.endsWith(`.${first}`));
  return imported ? imported.name + name.slice(first.length) : name;
}
