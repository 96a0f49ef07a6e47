/** The members of a type, inherited ones included (JLS 8.2, 8.4.8, 9.2), and their types as seen on it (JLS 4.5.2). */
import { IllTyped } from "../failures.js";
import { allArguments, asSeenFrom, erasure, mapSignature, substitute, substituteSignature } from "./substitution.js";
import { areIdentical } from "./subtyping.js";
import { asSuper, classesOf, isSubclass } from "./supertypes.js";
import { type ClassSymbol, type FieldSymbol, has, isObject, type MethodSymbol, type Signature } from "./symbols.js";
import { isParameterized, isRaw, type Type } from "./types.js";

function isInherited(member: { readonly flags: number }, from: ClassSymbol, into: ClassSymbol): boolean {
  if (has(member, "private")) return false;
  return has(member, "public") || has(member, "protected") || from.packageName === into.packageName;
}

function inheritedOnce<T extends { readonly flags: number }>(
  symbol: ClassSymbol,
  name: string,
  find: (symbol: ClassSymbol, name: string) => T | undefined,
  ownerOf: (member: T) => ClassSymbol,
): T | undefined {
  // The first one found is the one: with a second, a use of the name would not compile.
  for (const parent of symbol.superSymbols) {
    const member = find(parent, name);
    if (member && isInherited(member, ownerOf(member), symbol)) return member;
  }
  return undefined;
}

export function findField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  return symbol.field(name) ?? inheritedOnce(symbol, name, findField, (field) => field.owner);
}

export function findMemberClass(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  return symbol.memberClass(name) ?? inheritedOnce(symbol, name, findMemberClass, (member) => member);
}

/** More than one means that the name is ambiguous, which is an error only where it is used. */
export function memberClassesNamed(symbol: ClassSymbol, name: string): ClassSymbol[] {
  const own = symbol.memberClass(name);
  if (own) return [own];
  const found = new Set(symbol.superSymbols.flatMap((parent) => memberClassesNamed(parent, name)));
  return [...found].filter((member) => isInherited(member, member, symbol));
}

const namedMethods = new WeakMap<ClassSymbol, Map<string, readonly MethodSymbol[]>>();

/** The methods of this name that the class declares or that come down to it, overridden ones among them. */
export function methodsNamed(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  let byName = namedMethods.get(symbol);
  if (!byName) namedMethods.set(symbol, (byName = new Map<string, readonly MethodSymbol[]>()));
  let methods = byName.get(name);
  if (!methods) {
    const inherited: MethodSymbol[] = [];
    for (const parent of symbol.superSymbols) {
      for (const method of methodsNamed(parent, name))
        if (inheritsMethod(symbol, method) && !inherited.includes(method)) inherited.push(method);
    }
    methods = inherited.length === 0 ? symbol.methods(name) : symbol.methods(name).concat(inherited);
    byName.set(name, methods);
  }
  return methods;
}

function inheritsMethod(symbol: ClassSymbol, method: MethodSymbol): boolean {
  if (has(method, "static") && has(method.owner, "interface")) return false;
  return has(symbol, "interface") ? has(method, "public") : isInherited(method, method.owner, symbol);
}

/**
 * The member methods of a type that have this name and pass the filter. The filter runs first, so that the types in
 * the signatures of other methods need not be known.
 */
export function memberMethods(site: Type, name: string, filter: (method: MethodSymbol) => boolean): MethodSymbol[] {
  const classes = classesOf(site);
  const all =
    classes.length === 1
      ? methodsNamed(classes[0] as ClassSymbol, name)
      : [...new Set(classes.flatMap((symbol) => methodsNamed(symbol, name)))];
  const methods = all.filter(filter);
  if (methods.length < 2) return methods;
  const origin = classes.length === 1 ? (classes[0] as ClassSymbol).thisType : site;
  return methods.filter((method) => !methods.some((other) => displaces(other, method, origin)));
}

/** Whether `method` overrides or hides `other`, or implements it on behalf of `origin`. */
function displaces(method: MethodSymbol, other: MethodSymbol, origin: Type): boolean {
  if (method.owner === other.owner || method.arity !== other.arity) return false;
  const inInterface = classesOf(origin).every((symbol) => has(symbol, "interface"));
  if (has(method.owner, "interface") && isObject(other.owner) && !inInterface) return false;
  if (isSubclass(method.owner, other.owner)) return overrides(method, other);
  if (has(method.owner, "interface") || has(method, "abstract") || !has(other.owner, "interface")) return false;
  if (inInterface || !has(method, "public")) return false;
  return isSubsignature(signatureOn(origin, method), signatureOn(origin, other));
}

/** For a method of a subclass of `other`'s class. */
export function overrides(method: MethodSymbol, other: MethodSymbol): boolean {
  if (method.name !== other.name || method.arity !== other.arity) return false;
  return method.arity === 0 || isSubsignature(method.signature, signatureOn(method.owner.thisType, other));
}

/** JLS 8.4.2. */
export function isSubsignature(signature: Signature, other: Signature): boolean {
  if (signature.typeParameters.length === other.typeParameters.length) {
    const renamed = other.parameters.map((type) => substitute(type, other.typeParameters, signature.typeParameters));
    const sameBounds = areIdentical(signature.typeParameters.map(erasure), other.typeParameters.map(erasure));
    if (sameBounds && areIdentical(signature.parameters, renamed)) return true;
  }
  return signature.typeParameters.length === 0 && areIdentical(signature.parameters, other.parameters.map(erasure));
}

export function signatureOn(site: Type, method: MethodSymbol): Signature {
  const { owner, signature } = method;
  if (has(method, "static") || !isParameterized(owner.thisType)) return signature;
  const seen = asSuper(site, owner);
  if (!seen) throw new IllTyped(`${method.name} is no member of its receiver`);
  if (isRaw(seen)) return mapSignature(signature, erasure);
  return seen === owner.thisType
    ? signature
    : substituteSignature(signature, allArguments(owner.thisType), allArguments(seen));
}

export function fieldTypeOn(site: Type, field: FieldSymbol): Type {
  const seen = has(field, "static") ? undefined : asSuper(site, field.owner);
  if (!seen) return field.type;
  return isRaw(seen) ? erasure(field.type) : asSeenFrom(seen, field.type);
}
