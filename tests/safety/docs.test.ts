import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXPLANATIONS } from "../../src/safety/explanations.js";
import { SKIP_REASONS } from "../../src/safety/skip-reasons.js";

test("the manual lists each skip reason as explain sums it up", () => {
  const manual = readFileSync(new URL("../../docs/safety.md", import.meta.url), "utf8");
  const section = manual.slice(manual.indexOf("## Skip reasons"), manual.indexOf("## Suppression"));
  const rows = Array.from(section.matchAll(/^\| `([\w-]+)` +\| (.*?) +\|$/gm), (row) => row.slice(1));
  expect(rows).toEqual(SKIP_REASONS.map((reason) => [reason, EXPLANATIONS[reason].summary]));
});
