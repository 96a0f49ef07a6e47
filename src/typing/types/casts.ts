/** Casts between reference types (JLS 5.5, 5.1.6.1). */
import { erasure } from "./substitution.js";
import { isSubtype } from "./subtyping.js";
import { ancestry, withoutVariables } from "./supertypes.js";
import { type ClassSymbol, has } from "./symbols.js";
import { isRaw, partsOf, type Type } from "./types.js";

/** Whether a value may surely be cast to the erased type. False also where that would take more to show. */
export function isCastable(from: Type, to: Type): boolean {
  return partsOf(withoutVariables(from)).every((part) => {
    if (isSubtype(erasure(part), to)) return true;
    if (part.kind !== "class" || to.kind !== "class") return isSubtype(to, erasure(part));
    const shared = [...ancestry(to.symbol)].filter((s) => s.typeParameters.length > 0 && ancestry(part.symbol).has(s));
    // Two parameterizations of one class may be provably distinct.
    if (shared.length > 0 && !isRaw(to) && !isRaw(part) && !isSubtype(to, part) && !hasOpenArguments(part))
      return false;
    if (isSubtype(to, erasure(part))) return true;
    return [part.symbol, to.symbol].some((s) => has(s, "interface")) && isOpen(part.symbol) && isOpen(to.symbol);
  });
}

/** Whether every argument is `?` or a variable without a bound, so that any other argument may be the same. */
function hasOpenArguments(type: Type): boolean {
  if (type.kind !== "class" || type.args.length === 0) return false;
  return type.args.every((arg) => {
    if (arg.kind === "wildcard") return !arg.bound;
    return (
      arg.kind === "variable" && !arg.lower && arg.upper.kind === "class" && arg.upper.symbol.superSymbols.length === 0
    );
  });
}

/** A class file does not tell here whether its class is sealed. */
function isOpen(symbol: ClassSymbol): boolean {
  if (has(symbol, "final") || has(symbol, "enum") || !symbol.name) return false;
  return symbol.declaration !== undefined && !symbol.declaration.modifiers.keywords.includes("sealed");
}
