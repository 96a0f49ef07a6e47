/** Whether a name means a variable, a type or a package (JLS 6.5.2), and the types of `this` and `super`. */
import type { Expression, Name, Select, Self, Variable } from "../../syntax/nodes.js";
import { IllTyped, Unknown } from "../failures.js";
import { findType, notFound, resolveClass, resolveType, selectType, typeOfSimpleName } from "../scopes/type-scope.js";
import { findVariable } from "../scopes/variable-scope.js";
import { enclosingClasses } from "../types/access.js";
import { capture } from "../types/capture.js";
import { fieldTypeOn, findField } from "../types/members.js";
import { classesOf, withoutVariables } from "../types/supertypes.js";
import { type ClassSymbol, type FieldSymbol, has } from "../types/symbols.js";
import { PRIMITIVES, type Type } from "../types/types.js";
import type { Frame } from "./frame.js";
import { typeOf } from "./standalone.js";
import { variableType } from "./variables.js";

export type Meaning =
  | { readonly kind: "local"; readonly variable: Variable }
  /** `holder` is set for a simple name: the enclosing or imported class that has the field. */
  | { readonly kind: "field"; readonly field: FieldSymbol; readonly site: Type; readonly holder?: ClassSymbol }
  | { readonly kind: "length" }
  | { readonly kind: "type"; readonly type: Type }
  | { readonly kind: "package"; readonly name: string };

export function meaningOf(name: Name | Select, frame: Frame): Meaning {
  return (frame.of(name).meaning ??= name.kind === "name" ? simpleMeaning(name, frame) : qualifiedMeaning(name, frame));
}

function simpleMeaning(node: Name, frame: Frame): Meaning {
  const { table } = frame;
  const variable = findVariable(table, node.name, node);
  if (variable?.kind === "local") return variable;
  if (variable)
    return { kind: "field", field: variable.field, site: variable.holder.thisType, holder: variable.holder };
  const type = findType(table, node.name, node);
  if (!type) return { kind: "package", name: node.name };
  return { kind: "type", type: "kind" in type ? type : typeOfSimpleName(table, type, node) };
}

function qualifiedMeaning(node: Select, frame: Frame): Meaning {
  const { target, name } = node;
  const left = target.kind === "name" || target.kind === "select" ? meaningOf(target, frame) : undefined;
  if (left?.kind === "package") return typeOrPackage(selectType(frame.table, left.name, name, node));
  const site = left?.kind === "type" ? left.type : typeOf(target, frame);
  if (name === "length" && withoutVariables(site).kind === "array") return { kind: "length" };
  for (const symbol of classesOf(site)) {
    const field = findField(symbol, name);
    if (field) return { kind: "field", field, site: receiverSite(site) };
  }
  if (left?.kind === "type") return typeOrPackage(selectType(frame.table, left.type, name, node));
  throw new Unknown(`the field ${name} is not found`);
}

function typeOrPackage(found: Type | string): Meaning {
  return typeof found === "string" ? { kind: "package", name: found } : { kind: "type", type: found };
}

/** The type in which members are looked up for a receiver of this type. */
export function receiverSite(type: Type): Type {
  const bound = withoutVariables(type);
  return bound.kind === "intersection"
    ? { kind: "intersection", parts: bound.parts.map(receiverSite) }
    : capture(bound);
}

/** The type of a name that is used as a value, before capture. */
export function typeOfName(node: Name | Select, frame: Frame): Type {
  const meaning = meaningOf(node, frame);
  switch (meaning.kind) {
    case "local":
      return variableType(meaning.variable, frame);
    case "field":
      return fieldTypeOn(meaning.site, meaning.field);
    case "length":
      return PRIMITIVES.int;
    case "package":
      throw notFound(frame.table, meaning.name, node);
    case "type":
      throw new Unknown(`the variable ${node.name} is not found`);
  }
}

/** The type that the expression before a `.` or `::` names, if it names one and is no value. */
export function namedType(expression: Expression, frame: Frame): Type | undefined {
  if (expression.kind === "type") return resolveType(frame.table, expression.type, expression);
  if (expression.kind !== "name" && expression.kind !== "select") return undefined;
  const meaning = meaningOf(expression, frame);
  return meaning.kind === "type" ? meaning.type : undefined;
}

/** The class whose instance `this` or `super` is, qualified or not. */
export function selfClass(node: Self, frame: Frame): ClassSymbol {
  const inner = frame.classAt(node);
  const named = node.qualifier && resolveClass(frame.table, node.qualifier, node);
  if (!named || (node.kind === "super" && has(named, "interface"))) return inner;
  if (!enclosingClasses(inner).includes(named)) throw new IllTyped(`${named.name} is no enclosing class`);
  return named;
}

export function typeOfSelf(node: Self, frame: Frame): Type {
  const self = selfClass(node, frame);
  if (node.kind === "this") return self.thisType;
  const named = node.qualifier && resolveClass(frame.table, node.qualifier, node);
  const parent = named && named !== self ? self.supertypes.find((type) => type.symbol === named) : self.supertypes[0];
  if (!parent) throw new IllTyped(`${self.name} has no such supertype`);
  return parent;
}
