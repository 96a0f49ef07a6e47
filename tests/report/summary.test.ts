import { expect, test } from "vitest";
import { addToTotals, emptyTotals, summaryOf } from "../../src/report/summary.js";
import { changedFile } from "./changed-file.js";

function summarize(outcomes, options = {}) {
  const totals = emptyTotals();
  for (const outcome of outcomes) addToTotals(totals, outcome);
  return summaryOf(totals, { written: false, suggestsWriting: true, showSkipped: false, assume: [], ...options });
}

const skipping = (...skips) => ({ kind: "unchanged", name: "A.java", skips });
const missing = (missingPackage) => ({ reason: "unknown-type", missingPackage });

test("counts skips by reason and names what would unlock them", () => {
  const outcomes = [
    changedFile("B.java", "a b", { a: "c", b: "d" }),
    skipping(missing("org.b"), missing("org.a"), missing("org.b"), { reason: "has-comment" }),
    skipping({ reason: "changing-receiver", unlockedBy: "stable" }, { reason: "changing-receiver" }),
    { kind: "generated", name: "G.java" },
    { kind: "failed", name: "F.java", problem: { message: "no" } },
  ];
  expect(summarize(outcomes, { assume: ["non-null"] }).split("\n")).toEqual([
    "Would rewrite 2 sites in 1 of 4 files. Pass --write to change them.",
    'Skipped 6 sites (--show-skipped lists them; "methodref explain REASON" says why):',
    "  3 unknown-type       try --classpath-from maven|gradle or --classpath for org.b, org.a",
    "  2 changing-receiver  --assume non-null,stable may unlock 1",
    "  1 has-comment",
    "Left 1 generated file alone; --include-generated takes such files in.",
    "1 file failed.",
    "",
  ]);
});

test("does not suggest the build tool again, and cuts a long list of packages", () => {
  const summary = summarize([skipping(...[..."abcdefg"].map(missing))], { classpathFrom: "maven" });
  expect(summary).toContain("add --classpath or --source-path for a, b, c, d, e and 2 more");
});

test("is one line when there is nothing to say", () => {
  expect(summarize([skipping()])).toBe("Nothing to rewrite in 1 file.\n");
});
