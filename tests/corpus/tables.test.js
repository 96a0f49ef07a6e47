import { expect, test } from "vitest";
import { missTable, recallTable } from "../../benchmarks/corpus/tables.js";
import { explainMisses, parseVerdict } from "../../benchmarks/corpus/verdict.js";

const OUTPUT = `missed p/A.java:3 UNBOUND x -> x.a()
missed p/A.java:3 BOUND x -> { r.b(x); }
missed p/B.java:9 STATIC x -> c(x)
missed p/C.java:1 STATIC x -> d(x)
STATIC 9996/9998
rewritten 9997, broken 1, unjudged 2, recall 9996/10000
`;
const REPORT = {
  skips: [
    { path: "src/p/A.java", line: 3, before: "x -> {\n  r.b(x);\n}", reason: "maybe-null-receiver" },
    { path: "src/p/A.java", line: 3, before: "x -> x.a()", reason: "unknown-type" },
  ],
  errors: [{ path: "src/p/B.java" }],
};

test("each miss gets the reason of its own site", () => {
  expect(explainMisses(parseVerdict(OUTPUT).misses, REPORT).map(({ reason }) => reason)).toEqual([
    "unknown-type",
    "maybe-null-receiver",
    "(file failed)",
    "(not reported)",
  ]);
});

test("output that breaks off is no verdict", () => {
  expect(parseVerdict(OUTPUT.slice(0, OUTPUT.indexOf("rewritten")))).toBeUndefined();
});

test("the tables add up projects and never round recall up", () => {
  const verdict = parseVerdict(OUTPUT);
  const results = ["development", "held-out"].map((set) => ({
    ...verdict,
    project: { name: "demo", set, artifact: "g:a:1.0" },
    pass: "to-ref",
    misses: explainMisses(verdict.misses, REPORT),
    failedFiles: 1,
  }));
  const passes = ["to-ref", "to-lambda"];
  expect(recallTable(results, passes)).toContain("| demo 1.0 | 9996/10000 (99.9%) | - | 1 | 2 | 1 |");
  expect(recallTable(results, passes)).toContain("| **all** | 19992/20000 (99.9%) | - | 2 | 4 | 2 |");
  expect(missTable(results, passes)).toContain("| unknown-type | 2 | 0 | 2 |");
});
