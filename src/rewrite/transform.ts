import type { Skip } from "../safety/skip-reasons.js";
import type { Call, CompilationUnit, Lambda, MethodReference } from "../syntax/nodes.js";
import type { Java } from "./java.js";

/** New text for a range of the file, in the offsets of the syntax tree. */
export interface Edit {
  readonly kind: "edit";
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The classes that the text needs imported, by canonical name. */
  readonly imports: readonly string[];
}

/** Nothing, if the code is not this transform's business. */
export type Outcome = Edit | readonly Edit[] | Skip | undefined;

export interface Transform {
  /** Its name on the command line and in reports. */
  readonly name: string;
  readonly description?: string;
  /** @internal The command that a built-in transform belongs to. */
  readonly command?: "to-ref" | "to-lambda";
  /** @internal Set if it runs only through `--enable`. */
  readonly optIn?: boolean;
  /**
   * @internal Lets a run pass over other lambdas without parsing them. It is tested on `bodyShape`.
   */
  readonly lambdaShape?: RegExp;
  /** The names of the methods whose calls `call` is given. */
  readonly methodNames?: readonly string[];
  lambda?(lambda: Lambda, java: Java): Outcome;
  reference?(reference: MethodReference, java: Java): Outcome;
  call?(call: Call, java: Java): Outcome;
  /** Called once for each file, after the others. */
  file?(unit: CompilationUnit, java: Java): Outcome;
}

export function defineTransform<T extends Transform>(transform: T): T {
  return transform;
}

/** @internal A transform of the user's may be plain JavaScript. Throws if the value is not shaped like one. */
export function checkTransform(value: unknown): Transform {
  const transform = value as Partial<Transform> | null | undefined;
  if (typeof transform?.name !== "string" || typeof transform !== "object")
    throw new TypeError("a transform is an object with a name, and a module's default export");
  const handlers = (["lambda", "reference", "call", "file"] as const).filter((key) => transform[key] !== undefined);
  if (handlers.length === 0 || handlers.some((key) => typeof transform[key] !== "function")) {
    throw new TypeError(`${transform.name} needs a function named lambda, reference, call or file`);
  }
  const { call, methodNames } = transform;
  if (call && !(Array.isArray(methodNames) && methodNames.every((name) => typeof name === "string" && name !== ""))) {
    throw new TypeError(`${transform.name} has call, so it needs a list of methodNames`);
  }
  return transform as Transform;
}
