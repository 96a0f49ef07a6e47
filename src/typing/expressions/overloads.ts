/** Chooses among overloads (JLS 15.12.2). */
import type { Expression } from "../../syntax/nodes.js";
import { Inference } from "../inference/inference.js";
import { type Conversions, isSubtypeUnchecked } from "../types/conversions.js";
import { applyTypeArguments, substitute } from "../types/substitution.js";
import { type ClassSymbol, has, type MethodSymbol, type Signature } from "../types/symbols.js";
import type { ArrayType, Type } from "../types/types.js";
import type { Frame } from "./frame.js";
import { mostSpecific } from "./most-specific.js";
import { isPertinent, isPotentiallyCompatible } from "./pertinence.js";
import { checkExpression, checkValue, type Target } from "./poly.js";

/** The arguments of a call are expressions; those that a method reference passes on are only types. */
export type Argument = Expression | Type;

export function isExpression(argument: Argument): argument is Expression {
  return "start" in argument;
}

export interface Candidate {
  readonly method: MethodSymbol;
  /** As seen on the receiver. A constructor returns the new object, and with a diamond is generic in its class's parameters. */
  readonly signature: Signature;
  /** For a call without a receiver: the enclosing or imported class that has the method. */
  readonly holder?: ClassSymbol;
}

export type Phase = "strict" | "loose" | "varargs";

export interface Selection extends Candidate {
  readonly phase: Phase;
}

export interface Search {
  /** Undefined if none is applicable or none is the most specific. */
  readonly selection: Selection | undefined;
  readonly applicable: readonly Candidate[];
}

export function fitsArity(method: MethodSymbol, count: number): boolean {
  return method.arity === count || (has(method, "varargs") && count >= method.arity - 1);
}

/** Applies written type arguments, and drops the candidates that cannot take them. */
export function withTypeArguments(
  candidates: readonly Candidate[],
  typeArguments: readonly Type[],
): readonly Candidate[] {
  if (typeArguments.length === 0) return candidates;
  return candidates.flatMap((candidate) => {
    const { typeParameters } = candidate.signature;
    if (typeParameters.length === 0) return [candidate];
    const fits =
      typeParameters.length === typeArguments.length &&
      typeParameters.every((parameter, i) => {
        const bound = substitute(parameter.upper, typeParameters, typeArguments);
        return isSubtypeUnchecked(typeArguments[i] as Type, bound, { unchecked: false });
      });
    return fits ? [{ ...candidate, signature: applyTypeArguments(candidate.signature, typeArguments) }] : [];
  });
}

export function searchOverloads(candidates: readonly Candidate[], args: readonly Argument[], frame: Frame): Search {
  for (const phase of ["strict", "loose", "varargs"] as const) {
    const applicable = candidates.filter((candidate) => isApplicable(candidate, phase, args, frame));
    if (applicable.length === 0) continue;
    const best = applicable.length === 1 ? applicable[0] : mostSpecific(applicable, phase, args, frame);
    return { selection: best && selectionIn(phase, best), applicable };
  }
  return { selection: undefined, applicable: [] };
}

export function selectionIn(phase: Phase, { method, signature, holder }: Candidate): Selection {
  return { method, signature, holder, phase };
}

/** The type of the parameter that takes the argument at this index. */
export function parameterAt({ parameters }: Signature, phase: Phase, index: number): Type {
  if (phase !== "varargs" || index < parameters.length - 1) return parameters[index] as Type;
  return (parameters.at(-1) as ArrayType).element;
}

/** The signature with fresh inference variables for its type parameters, if it has any. */
export function openSignature(
  generic: Signature,
  conversions?: Conversions,
): { signature: Signature; inference: Inference | undefined } {
  if (generic.typeParameters.length === 0) return { signature: generic, inference: undefined };
  const inference = new Inference(generic.typeParameters, conversions);
  return { signature: applyTypeArguments(generic, inference.variables), inference };
}

/** JLS 15.12.2.2 to 15.12.2.4, 18.5.1. */
function isApplicable(candidate: Candidate, phase: Phase, args: readonly Argument[], frame: Frame): boolean {
  const { method } = candidate;
  if (phase === "varargs" ? !has(method, "varargs") : method.arity !== args.length) return false;
  const { signature, inference } = openSignature(candidate.signature);
  const context = phase === "strict" ? "strict" : "loose";
  const conversions = { unchecked: false };
  const accepts = args.every((argument, i) => {
    const type = parameterAt(signature, phase, i);
    const target: Target = { type, context, inference, isTrial: true, conversions };
    if (!isExpression(argument)) return checkValue(argument, target);
    if (isPertinent(argument, type, frame)) return checkExpression(argument, target, frame);
    return isPotentiallyCompatible(argument, type, frame);
  });
  return accepts && (!inference || inference.resolve());
}
