/** The access flags of declarations, with the modifiers that the language implies. */
import { Flag } from "../../symbols/class-file.js";
import type { ClassDeclaration, Member, MethodDeclaration, Modifiers, Node, Variable } from "../../syntax/nodes.js";
import { addedClassFlags, isInUtilityClass } from "../lombok/modifiers.js";

function writtenFlags(modifiers: Modifiers): number {
  return modifiers.keywords.reduce((flags, keyword) => flags | ((Flag as Record<string, number>)[keyword] ?? 0), 0);
}

function isInterface(node: Node | undefined): boolean {
  return node?.kind === "class" && (node.form === "interface" || node.form === "annotation");
}

export function classFlags(declaration: ClassDeclaration): number {
  const { form, parent } = declaration;
  let flags = writtenFlags(declaration.modifiers) | addedClassFlags(declaration);
  if (isInterface(parent)) flags |= Flag.public | Flag.static;
  if (isInterface(declaration)) flags |= Flag.interface | Flag.abstract | Flag.static;
  if (form === "annotation") flags |= Flag.annotation;
  if (form === "enum") flags |= Flag.enum | Flag.static;
  if (form === "record") flags |= Flag.final | Flag.static;
  return flags;
}

export function methodFlags(declaration: MethodDeclaration): number {
  let flags = writtenFlags(declaration.modifiers);
  if (isInUtilityClass(declaration)) flags |= Flag.static;
  if (declaration.parameters.at(-1)?.isVarargs) flags |= Flag.varargs;
  if (isInterface(declaration.parent) && !(flags & Flag.private)) flags |= Flag.public;
  if (isInterface(declaration.parent) && !declaration.body) flags |= Flag.abstract;
  return flags;
}

export function fieldFlags(declaration: Variable): number {
  if (declaration.role === "component") return Flag.private | Flag.final;
  const constant = Flag.public | Flag.static | Flag.final;
  if (declaration.role === "enumConstant") return constant | Flag.enum;
  if (isInterface(declaration.parent)) return constant;
  return writtenFlags(declaration.modifiers) | (isInUtilityClass(declaration) ? Flag.static : 0);
}

/** Whether the code in a field, method or initializer is a static context (JLS 8.1.3). */
export function isStaticMember(member: Member): boolean {
  switch (member.kind) {
    case "initializer":
      return member.isStatic;
    case "method":
      return member.modifiers.keywords.includes("static") || isInUtilityClass(member);
    case "variable":
      return (fieldFlags(member) & Flag.static) !== 0;
    case "class":
      return false;
  }
}
