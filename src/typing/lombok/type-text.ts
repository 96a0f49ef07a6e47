/** Types as Java text, for the declarations that Lombok adds. */
import { Flag } from "../../symbols/class-file.js";
import type { ClassDeclaration, TypeNode, TypeParameterNode } from "../../syntax/nodes.js";
import { classFlags } from "../classes/modifiers.js";

export function typeText(type: TypeNode): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "array":
      return `${typeText(type.element)}[]`;
    case "wildcard":
      return type.bound ? `? ${type.variance} ${typeText(type.bound)}` : "?";
    case "named":
      return `${type.qualifier ? `${typeText(type.qualifier)}.` : ""}${type.name}${angled(type.typeArguments.map(typeText))}`;
  }
}

export function angled(items: readonly string[]): string {
  return items.length === 0 ? "" : `<${items.join(", ")}>`;
}

export function namesOf(parameters: readonly TypeParameterNode[]): string[] {
  return parameters.map(({ name }) => name);
}

export function declarationsOf(parameters: readonly TypeParameterNode[]): string[] {
  return parameters.map(({ name, bounds }) =>
    bounds.length === 0 ? name : `${name} extends ${bounds.map(typeText).join(" & ")}`,
  );
}

/** A member class is qualified, as it is by Lombok, so that an inherited class of the same name does not hide it. */
export function rawTypeText(declaration: ClassDeclaration): string {
  const { parent, name } = declaration;
  return parent?.kind === "class" && parent.name ? `${rawTypeText(parent)}.${name}` : name;
}

/** The type of `this`. */
export function thisTypeText(declaration: ClassDeclaration): string {
  const { parent, name } = declaration;
  const isInner = parent?.kind === "class" && parent.name && !(classFlags(declaration) & Flag.static);
  const raw = isInner ? `${thisTypeText(parent)}.${name}` : rawTypeText(declaration);
  return raw + angled(namesOf(declaration.typeParameters));
}

export function extendsObject({ superclass }: ClassDeclaration): boolean {
  return !superclass || /^(java\.lang\.)?Object$/.test(typeText(superclass));
}
