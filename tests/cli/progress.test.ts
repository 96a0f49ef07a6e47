import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { createOutput } from "../../src/cli/output.js";
import { trackProgress } from "../../src/cli/progress.js";

function shownAt(times, isTTY) {
  const stderr = Object.assign(new PassThrough(), { isTTY });
  const output = createOutput({ stdout: new PassThrough(), stderr, env: {} });
  const clock = { time: 0 };
  const progress = trackProgress(output, 10, () => clock.time);
  times.forEach((time, done) => {
    clock.time = time;
    progress(done);
  });
  output.message("done\n");
  return stderr.read().toString();
}

test("a long run shows progress on a terminal, and erases it before the next message", () => {
  expect(shownAt([0, 600, 610, 800], true)).toBe(
    "\r\x1B[K1 of 10 files (10%)\r\x1B[K3 of 10 files (30%)\r\x1B[Kdone\n",
  );
});

test("a short run shows none, and neither does one with no terminal", () => {
  expect(shownAt([0, 100, 400], true)).toBe("done\n");
  expect(shownAt([0, 600, 800], false)).toBe("done\n");
});
