import type { Output } from "./output.js";

const SILENT_MS = 500;
const REDRAW_MS = 100;

/** Returns a function to call with the number of files done. A short run shows nothing. */
export function trackProgress(
  output: Pick<Output, "progress">,
  total: number,
  now: () => number = Date.now,
): (done: number) => void {
  let due = now() + SILENT_MS;
  return (done) => {
    if (now() < due) return;
    due = now() + REDRAW_MS;
    output.progress(`${done} of ${total} files (${Math.floor((100 * done) / total)}%)`);
  };
}
