/** Boxing, unchecked conversion and the invocation contexts (JLS 5). */
import { isClass, platformType } from "./platform.js";
import { isSubtype } from "./subtyping.js";
import { asSuper, withoutVariables } from "./supertypes.js";
import {
  type ClassType,
  current,
  isParameterized,
  isPrimitive,
  isRaw,
  partsOf,
  type PrimitiveName,
  PRIMITIVES,
  type PrimitiveType,
  type Type,
  VOID,
} from "./types.js";

/** Notes that a check held only by unchecked conversion. */
export interface Conversions {
  unchecked: boolean;
}

const BOXES: Readonly<Record<PrimitiveName, string>> = {
  boolean: "Boolean",
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
  void: "Void",
};

const UNBOXED = new Map<string, PrimitiveType>(
  Object.values(PRIMITIVES).flatMap((type) =>
    type === VOID ? [] : [[`java.lang.${BOXES[type.name]}`, type] as const],
  ),
);

export function boxOf(type: PrimitiveType): ClassType {
  return platformType(`java/lang/${BOXES[type.name]}`);
}

export function boxed(type: Type): Type {
  return isPrimitive(type) ? boxOf(type) : type;
}

/** The primitive type that the type is or unboxes to. */
export function unboxed(written: Type): PrimitiveType | undefined {
  const type = withoutVariables(written);
  if (type.kind === "primitive") return type === VOID ? undefined : type;
  if (type.kind === "intersection") return partsOf(type).map(unboxed).find(Boolean);
  return type.kind === "class" ? UNBOXED.get(type.symbol.canonicalName ?? "") : undefined;
}

export function isString(type: Type): boolean {
  return isClass(type, "java.lang.String");
}

/** JLS 5.1.9. */
export function isSubtypeUnchecked(left: Type, right: Type, conversions: Conversions, captures = true): boolean {
  const sub = current(left);
  const sup = current(right);
  if (sub.kind === "array" && sup.kind === "array" && !isPrimitive(sub.element)) {
    return isSubtypeUnchecked(sub.element, sup.element, conversions, false);
  }
  if (isSubtype(sub, sup, captures)) return true;
  if (sub.kind === "variable") return isSubtypeUnchecked(sub.upper, sup, conversions, false);
  if (sup.kind !== "class" || !isParameterized(sup)) return false;
  const seen = asSuper(sub, sup.symbol);
  if (!seen || !isRaw(seen)) return false;
  if (!isReifiable(sup)) conversions.unchecked = true;
  return true;
}

/** JLS 4.7. */
export function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class") return type.kind === "primitive";
  return type.args.every((arg) => arg.kind === "wildcard" && !arg.bound) && (!type.outer || isReifiable(type.outer));
}

/** JLS 5.3: compatible in a strict invocation context or, with `boxes`, in a loose one. */
export function isCompatible(left: Type, right: Type, boxes: boolean, conversions: Conversions): boolean {
  const from = current(left);
  const to = current(right);
  if (from === VOID || to === VOID) return false;
  if (isPrimitive(from) === isPrimitive(to)) return isSubtypeUnchecked(from, to, conversions);
  if (!boxes) return false;
  if (isPrimitive(from)) return isSubtype(boxOf(from), to);
  if (from.kind === "inference") return isSubtype(from, boxed(to));
  const value = unboxed(from);
  return value !== undefined && isSubtype(value, to);
}

const PROMOTION_ORDER = [PRIMITIVES.double, PRIMITIVES.float, PRIMITIVES.long];

/** JLS 5.6: the type in which arithmetic on these operands is done. */
export function promoted(...operands: (PrimitiveType | undefined)[]): PrimitiveType {
  return PROMOTION_ORDER.find((type) => operands.includes(type)) ?? PRIMITIVES.int;
}
