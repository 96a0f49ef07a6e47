/** Compares types from two runs of inference, each of which makes fresh type variables of its own. */
import { capturedWildcard } from "../typing/types/capture.js";
import { instantiated, mentions } from "../typing/types/substitution.js";
import { matches } from "../typing/types/subtyping.js";
import type { Type, TypeVariable } from "../typing/types/types.js";

export class Renaming {
  private readonly forward = new Map<Type, Type>();
  private readonly backward = new Map<Type, Type>();

  /** The variables in the `fixed` types come from outside both runs, and match only themselves. */
  constructor(fixed: readonly Type[]) {
    const keep = (variable: Type): boolean => {
      if (variable.kind === "variable" && variable.isFresh && !this.forward.has(variable)) {
        this.pair(variable, variable);
        for (const bound of [variable.upper, variable.lower]) if (bound) mentions(bound, keep);
      }
      return false;
    };
    for (const type of fixed) mentions(type, keep);
  }

  matchAll(before: readonly Type[], after: readonly Type[]): boolean {
    return before.length === after.length && before.every((type, i) => this.match(type, after[i] as Type));
  }

  private match(before: Type, after: Type): boolean {
    return matches(before, after, (a, b) => a.kind === "variable" && b.kind === "variable" && this.rename(a, b));
  }

  private rename(a: TypeVariable, b: TypeVariable): boolean {
    if (this.forward.has(a) || this.backward.has(b)) return this.forward.get(a) === b;
    if (!a.isFresh || !b.isFresh) return false;
    this.pair(a, b);
    const sameLower = a.lower && b.lower ? this.match(a.lower, b.lower) : a.lower === b.lower;
    if (sameLower && this.match(a.upper, b.upper)) return true;
    this.forward.delete(a);
    this.backward.delete(b);
    return false;
  }

  private pair(a: Type, b: Type): void {
    this.forward.set(a, b);
    this.backward.set(b, a);
  }
}

/** Whether the types are the same once each capture variable is put back as its wildcard: `List<?>` and its capture. */
export function differOnlyInCapture(before: Type, after: Type): boolean {
  const uncaptured = (type: Type): Type => {
    const original = capturedWildcard(type);
    return original ? instantiated(original) : type;
  };
  return matches(before, after, (a, b) => {
    return (uncaptured(a) !== a || uncaptured(b) !== b) && differOnlyInCapture(uncaptured(a), uncaptured(b));
  });
}
