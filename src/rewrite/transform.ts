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
  /** The command that a built-in transform belongs to. */
  readonly command?: "to-ref" | "to-lambda";
  /** Set if it runs only through `--enable`. */
  readonly optIn?: boolean;
  /**
   * Lets a run pass over other lambdas without parsing them. It is tested on the tokens of a body that is one
   * expression, with `a` for each name, `0` for each literal and spaces around keywords only: `a.a(a)`, `a!= null `.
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
