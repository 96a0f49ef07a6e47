import { memory, times } from "./tables.js";

// A value is undefined when a run failed. No comparison holds for it, so its target is not met.

export function timesFaster(work, value, least, rival) {
  return { work, target: `at least ${least}× as fast as ${rival}`, measured: times(value), met: value >= least };
}

export function timesAsLong(work, value, most, base) {
  return { work, target: `at most ${most}× the time of ${base}`, measured: times(value), met: value <= most };
}

export function memoryUnder(work, bytes, limit) {
  return { work, target: `under ${memory(limit)}`, measured: memory(bytes), met: bytes < limit };
}
