/** Access control (JLS 6.6). `from` is the class whose body holds the use. */
import { erasure } from "./substitution.js";
import { classesOf, isSubclass } from "./supertypes.js";
import { type ClassSymbol, has, type MemberSymbol, outermost } from "./symbols.js";
import type { Type } from "./types.js";

export function enclosingClasses(from: ClassSymbol): ClassSymbol[] {
  return from.enclosing ? [from, ...enclosingClasses(from.enclosing)] : [from];
}

/** `site` is the type of the receiver; it is left out for `super` and where there is no receiver. */
export function canAccessMember(member: MemberSymbol, from: ClassSymbol, site?: Type): boolean {
  const { owner } = member;
  if (has(member, "public")) return true;
  if (has(member, "private")) return outermost(owner) === outermost(from);
  if (owner.packageName === from.packageName) return true;
  if (!has(member, "protected") || (member.name === "<init>" && site)) return false;
  if (member.name === "<init>") return true;
  const receivers = site && !has(member, "static") ? classesOf(site) : undefined;
  return enclosingClasses(from).some(
    (inner) => isSubclass(inner, owner) && (!receivers || receivers.some((receiver) => isSubclass(receiver, inner))),
  );
}

export function canAccessClass(symbol: ClassSymbol, from: ClassSymbol): boolean {
  if (has(symbol, "public")) return true;
  if (has(symbol, "private")) return outermost(symbol) === outermost(from);
  if (symbol.packageName === from.packageName) return true;
  const owner = symbol.enclosing;
  return has(symbol, "protected") && !!owner && enclosingClasses(from).some((inner) => isSubclass(inner, owner));
}

/** The class of the type's erasure, if that may not be used. */
export function inaccessibleErasure(type: Type, from: ClassSymbol): ClassSymbol | undefined {
  const erased = erasure(type);
  if (erased.kind === "array") return inaccessibleErasure(erased.element, from);
  return erased.kind === "class" && !canAccessClass(erased.symbol, from) ? erased.symbol : undefined;
}

/** Whether every class in the type may be used, those in its arguments too. */
export function canAccessType(type: Type, from: ClassSymbol): boolean {
  switch (type.kind) {
    case "class":
      return canAccessClass(type.symbol, from) && type.args.every((arg) => canAccessType(arg, from));
    case "array":
      return canAccessType(type.element, from);
    case "wildcard":
      return !type.bound || canAccessType(type.bound, from);
    default:
      return true;
  }
}
