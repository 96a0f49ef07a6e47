/** The most specific of the applicable methods (JLS 15.12.2.5, 18.5.4). */
import { resultsOf } from "../../syntax/completion.js";
import type { Expression } from "../../syntax/nodes.js";
import { constrain } from "../types/bounds.js";
import { capture } from "../types/capture.js";
import { commonThrown, functionTypeOf } from "../types/function-type.js";
import { isSubsignature } from "../types/members.js";
import { erasure, isProper } from "../types/substitution.js";
import { isSameType, isSubtype } from "../types/subtyping.js";
import { isSubclass } from "../types/supertypes.js";
import { has } from "../types/symbols.js";
import { isPrimitive, type Type, VOID } from "../types/types.js";
import type { Frame } from "./frame.js";
import { type Argument, type Candidate, isExpression, openSignature, parameterAt, type Phase } from "./overloads.js";
import { isFunctional, isPertinent, leavesOf } from "./pertinence.js";
import { isPoly } from "./poly.js";
import { exactMethodOf } from "./reference-search.js";
import { typeOf } from "./standalone.js";

export function mostSpecific(
  applicable: readonly Candidate[],
  phase: Phase,
  args: readonly Argument[],
  frame: Frame,
): Candidate | undefined {
  const best = applicable.filter((candidate) =>
    applicable.every((other) => other === candidate || isMoreSpecific(candidate, other, phase, args, frame)),
  );
  return best.length > 1 ? amongEquals(best) : best[0];
}

function amongEquals(equals: readonly Candidate[]): Candidate | undefined {
  const signatures = equals.map((candidate) => candidate.signature);
  const widest = equals.filter(({ signature }) => signatures.every((other) => isSubsignature(signature, other)));
  const concrete = equals.filter(({ method }) => !has(method, "abstract") && !has(method.owner, "interface"));
  if (widest.length === 0 || concrete.length > 0)
    return widest.length > 0 && concrete.length === 1 ? concrete[0] : undefined;
  if (equals.some(({ method }) => has(method, "static"))) return undefined;
  const returnsBelowAll = (convert: (type: Type) => Type) => (candidate: Candidate) =>
    signatures.every((other) => isSubtype(convert(candidate.signature.returnType), convert(other.returnType)));
  const chosen = widest.find(returnsBelowAll((type) => type)) ?? widest.find(returnsBelowAll(erasure));
  return chosen && { ...chosen, signature: { ...chosen.signature, thrown: commonThrown(signatures) } };
}

function isMoreSpecific(
  first: Candidate,
  second: Candidate,
  phase: Phase,
  args: readonly Argument[],
  frame: Frame,
): boolean {
  const { signature, inference } = openSignature(second.signature);
  const count = Math.max(args.length, first.method.arity, second.method.arity);
  const conversions = { unchecked: false };
  for (let i = 0; i < count; i++) {
    const own = parameterAt(first.signature, phase, i);
    const other = parameterAt(signature, phase, i);
    const argument = args[i];
    const functional =
      argument && isExpression(argument) && leavesOf(argument).some(isFunctional) && areUnrelatedFunctional(own, other);
    const holds =
      functional && isPertinent(argument, other, frame)
        ? (): boolean => suitsBetter(own, other, argument, frame)
        : (): boolean => isSubtype(lowest(own), other, false);
    if (!constrain(holds, conversions)) return false;
  }
  return !conversions.unchecked && (!inference || inference.resolve());
}

function lowest(type: Type): Type {
  return type.kind === "variable" && type.lower ? lowest(type.lower) : type;
}

function areUnrelatedFunctional(a: Type, b: Type): boolean {
  if (a.kind !== "class" || b.kind !== "class" || !functionTypeOf(a) || !functionTypeOf(b)) return false;
  return !isSubclass(a.symbol, b.symbol) && !isSubclass(b.symbol, a.symbol);
}

/** Whether one functional interface is more specific than another for an explicit lambda or an exact reference. */
function suitsBetter(first: Type, second: Type, argument: Expression, frame: Frame): boolean {
  const captured = functionTypeOf(capture(first));
  const own = functionTypeOf(first);
  const other = functionTypeOf(second);
  if (!captured || !own || !other || own.parameters.length !== other.parameters.length) return false;
  if (own.typeParameters.length + other.typeParameters.length > 0) return false;
  const sameParameters = other.parameters.every(
    (type, i) => isSubtype(type, captured.parameters[i] as Type) && isSameType(own.parameters[i] as Type, type),
  );
  const [ownResult, otherResult] = [captured.returnType, other.returnType];
  if (!sameParameters || otherResult === VOID || ownResult === VOID) return sameParameters && otherResult === VOID;
  const differInKind = isPrimitive(ownResult) !== isPrimitive(otherResult);
  return leavesOf(argument).every((node) => {
    if (!isFunctional(node)) return false;
    if (node.kind === "reference" && differInKind) {
      const returned = exactMethodOf(node, frame)?.signature.returnType;
      return (returned !== undefined && isPrimitive(returned)) === isPrimitive(ownResult);
    }
    const results = node.kind === "lambda" ? resultsOf(node) : [];
    if (results.length > 0 && isProper(ownResult) && areUnrelatedFunctional(ownResult, otherResult)) {
      return results.every((result) => suitsBetter(ownResult, otherResult, result, frame));
    }
    if (results.length === 0 || !differInKind) return isSubtype(ownResult, otherResult, false);
    return results.every((r) => (!isPoly(r, frame) && isPrimitive(typeOf(r, frame))) === isPrimitive(ownResult));
  });
}
