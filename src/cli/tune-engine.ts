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
  if (fileCount >= FEWEST_FILES && parseInt(process.versions.v8) <= NEWEST_V8)
    setFlagsFromString("--no-turbo-inlining");
}
