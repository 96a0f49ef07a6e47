import { setFlagsFromString } from "node:v8";

/** A changed flag also turns off the code cache of Node's own modules, which costs a small run more than it gains. */
const FEWEST_FILES = 50;
/** V8 complains of a flag that it does not know, so later versions are left as they are. */
const NEWEST_V8 = 13;

/**
 * A run spends its seconds in thousands of functions that each get warm and never hot. Inlining them takes the
 * optimising compiler a quarter of all the processor time, and the code is ready too late to pay that back.
 */
export function tuneEngine(fileCount: number): void {
  const { v8 } = process.versions;
  if (fileCount < FEWEST_FILES || parseInt(v8) > NEWEST_V8) return;
  setFlagsFromString("--no-turbo-inlining");
  // In Node 20, waiting three times as long before optimising saves an eighth of the processor time, and costs no speed.
  if (v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=200000");
}
