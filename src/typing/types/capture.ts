/** Capture conversion (JLS 5.1.10) and its inverse, upward projection (JLS 4.10.5). */
import { greatestLowerBound } from "./lattice.js";
import { isObjectType, objectType } from "./platform.js";
import { asSeenFrom, freeVariables, instantiated, isProper, mentions, mentionsAny } from "./substitution.js";
import { isIdentical, isSubtype, upperBoundOf } from "./subtyping.js";
import {
  arrayOf,
  classType,
  type ClassType,
  current,
  type InferenceVariable,
  intersectionOf,
  type Type,
  type TypeVariable,
  UNBOUNDED,
  type Wildcard,
  wildcard,
} from "./types.js";

class CaptureVariable implements TypeVariable {
  readonly kind = "variable";
  readonly name = "capture";
  readonly isCapture = true;
  readonly isFresh = true;
  readonly dependsOn: readonly InferenceVariable[];
  /** For a capture in the result of a nested generic call, the inference variables of that result. */
  inferredWith: readonly InferenceVariable[] = [];
  private bound: Type | undefined;
  private isComputing = false;

  constructor(
    readonly captured: Wildcard,
    private readonly declaredBound: () => Type,
  ) {
    this.dependsOn = freeVariables([captured]);
  }

  get lower(): Type | undefined {
    return this.captured.variance === "super" ? instantiated(this.captured.bound as Type) : undefined;
  }

  get upper(): Type {
    if (this.bound) return this.bound;
    const own = instantiated(upperBoundOf(this.captured));
    if (this.isComputing) return own;
    this.isComputing = true;
    try {
      const bound = greatestLowerBound([own, instantiated(this.declaredBound())]) ?? own;
      if (this.dependsOn.length === 0 && isProper(bound)) this.bound = bound;
      return bound;
    } finally {
      this.isComputing = false;
    }
  }
}

/** The wildcard that a capture variable stands for. */
export function capturedWildcard(type: Type): Wildcard | undefined {
  return type instanceof CaptureVariable ? type.captured : undefined;
}

export function hasWildcards(type: Type): boolean {
  if (type.kind !== "class") return false;
  return type.args.some((arg) => arg.kind === "wildcard") || (type.outer !== undefined && hasWildcards(type.outer));
}

export function capture(written: Type): Type {
  const type = current(written);
  if (type.kind !== "class" || !hasWildcards(type)) return type;
  const { typeParameters } = type.symbol;
  const args = type.args.map((arg, i) => {
    if (arg.kind !== "wildcard") return arg;
    const declared = (typeParameters[i] as TypeVariable).upper;
    // A capture whose two bounds are the same type is that type.
    if (arg.variance === "super" && isIdentical(arg.bound as Type, declared)) return declared;
    return new CaptureVariable(arg, () => asSeenFrom(captured, declared));
  });
  const captured: ClassType = classType(type.symbol, args, type.outer && (capture(type.outer) as ClassType));
  return captured;
}

/** JLS 18.5.2.1: the captures in the result of a nested generic call take part in the inference around it. */
export function captureNestedResult(result: Type): Type {
  const captured = capture(result);
  if (captured.kind !== "class" || result.kind !== "class") return captured;
  captured.args.forEach((arg, i) => {
    if (arg instanceof CaptureVariable && arg !== result.args[i]) arg.inferredWith = freeVariables([result]);
  });
  return captured;
}

/** Whether the type is a capture in the result of a nested call that is still being inferred. */
export function isOpenCapture(type: Type): boolean {
  return type instanceof CaptureVariable && type.inferredWith.some((variable) => !variable.instance);
}

function hasCaptures(type: Type): boolean {
  return mentions(type, (variable) => variable.kind === "variable" && variable.isCapture);
}

/** The nearest supertype without capture variables: the type of a `var`. */
export function upwardProjection(type: Type, open: readonly Type[] = []): Type {
  if (!hasCaptures(type)) return type;
  switch (type.kind) {
    case "variable":
      return open.includes(type) ? objectType() : upwardProjection(type.upper, [...open, type]);
    case "array":
      return arrayOf(upwardProjection(type.element, open));
    case "intersection":
      return intersectionOf(type.parts.map((part) => upwardProjection(part, open)));
    case "class": {
      const args = type.args.map((arg, i) => projectArgument(type, arg, i, open));
      return classType(type.symbol, args, type.outer && (upwardProjection(type.outer, open) as ClassType));
    }
    default:
      return type;
  }
}

function projectArgument(owner: ClassType, arg: Type, index: number, open: readonly Type[]): Type {
  if (!hasCaptures(arg)) return arg;
  if (arg.kind === "wildcard" && arg.variance === "extends") {
    return wildcard("extends", upwardProjection(arg.bound as Type, open));
  }
  if (arg.kind !== "wildcard") {
    const { typeParameters } = owner.symbol;
    const declared = (typeParameters[index] as TypeVariable).upper;
    const upper = upwardProjection(arg, open);
    const saysMore = mentionsAny(declared, typeParameters) || !isSubtype(declared, upper);
    if (!isObjectType(upper) && saysMore) return wildcard("extends", upper);
  }
  const lower = downwardProjection(arg.kind === "wildcard" ? (arg.bound as Type) : arg);
  return lower ? wildcard("super", lower) : UNBOUNDED;
}

function downwardProjection(type: Type): Type | undefined {
  if (!hasCaptures(type)) return type;
  return type.kind === "variable" && type.lower ? downwardProjection(type.lower) : undefined;
}
