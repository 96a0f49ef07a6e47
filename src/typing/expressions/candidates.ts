/** The accessible methods and constructors that a call or reference may mean (JLS 15.12.1, 15.9.3). */
import { Flag } from "../../symbols/class-file.js";
import { arrayClone, implicitMethod } from "../classes/implicit-members.js";
import { canAccessMember } from "../types/access.js";
import { memberMethods, signatureOn } from "../types/members.js";
import { platformType } from "../types/platform.js";
import { erasure } from "../types/substitution.js";
import { type ClassSymbol, has, type MethodSymbol, qualifiedName } from "../types/symbols.js";
import { classType, type ClassType, type Type, VOID, wildcard } from "../types/types.js";
import type { Candidate } from "./overloads.js";

/** Sees each accessible method once, before its signature is read. */
export type Filter = (method: MethodSymbol) => boolean;

/** `isOwn` says that the receiver is `super` or left out, which opens protected methods. */
export function methodCandidates(
  site: Type,
  name: string,
  from: ClassSymbol,
  isOwn: boolean,
  filter: Filter,
): Candidate[] {
  if (site.kind === "array" && name === "clone") {
    const method = arrayClone();
    return filter(method) ? [{ method, signature: { ...method.signature, returnType: site } }] : [];
  }
  const isUsable: Filter = (method) => canAccessMember(method, from, isOwn ? undefined : site) && filter(method);
  return memberMethods(site, name, isUsable).map((method) => {
    const signature = signatureOn(site, method);
    if (name !== "getClass" || qualifiedName(method) !== "java.lang.Object.getClass") return { method, signature };
    const returnType = platformType("java/lang/Class", wildcard("extends", erasure(site)));
    return { method, signature: { ...signature, returnType } };
  });
}

export interface Construction {
  readonly type: ClassType;
  readonly isDiamond: boolean;
  /** Whether a subclass calls it, as `super(…)` or by being anonymous. */
  readonly isForSubclass: boolean;
}

export function constructorCandidates(construction: Construction, from: ClassSymbol, filter: Filter): Candidate[] {
  const { type, isDiamond, isForSubclass } = construction;
  const { symbol } = type;
  const created = isDiamond ? classType(symbol, symbol.typeParameters, type.outer) : type;
  const declared = has(symbol, "interface")
    ? [implicitMethod(symbol, "<init>", Flag.public, VOID)]
    : symbol.methods("<init>");
  const usable = declared.filter(
    (method) => canAccessMember(method, from, isForSubclass ? undefined : type) && filter(method),
  );
  return usable.map((method) => {
    const signature = signatureOn(created, method);
    const typeParameters = isDiamond
      ? [...symbol.typeParameters, ...signature.typeParameters]
      : signature.typeParameters;
    const { parameters, thrown } = signature;
    return { method, signature: { typeParameters, parameters, returnType: created, thrown } };
  });
}
