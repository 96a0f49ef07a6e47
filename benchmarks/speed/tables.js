import { markdown } from "../corpus/tables.js";
import { ratio } from "./figures.js";

export const COST_HEADER = ["Runs", "Median time", "Peak memory"];

export function costCells(result) {
  return result.failure ? ["-", `failed: ${result.failure}`, "-"] : [result.runs, time(result), memory(result.bytes)];
}

export function comparisonCells(result, methodref) {
  return [...costCells(result), times(ratio(result, methodref))];
}

export function time({ seconds, failure }) {
  if (failure) return `failed: ${failure}`;
  return seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`;
}

export function memory(bytes) {
  return bytes === undefined ? "-" : `${(bytes / 1e6).toFixed(0)} MB`;
}

export function times(value) {
  return value === undefined ? "-" : `${value.toFixed(2)}×`;
}

/** A target is `{ work, target, measured, met }`. */
export function targetTable(targets) {
  return markdown(
    ["Work", "Target", "Measured", "Met"],
    targets.map(({ work, target, measured, met }) => [work, target, measured, met ? "yes" : "**no**"]),
  );
}
