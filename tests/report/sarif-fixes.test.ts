import { expect, test } from "vitest";
import { runCli } from "../cli/run-cli.js";
import { scratchFolder } from "../run/scratch-folder.js";

test("each SARIF fix brings its own imports alone", async () => {
  const body = "Object f(B b) { return b.all.stream().filter(d -> d != null).map(d -> d.negated()); }";
  const folder = scratchFolder({
    "p/A.java": `package p;\n\nclass A { ${body} }\n`,
    "p/B.java": "package p; class B { java.util.List<java.time.Duration> all; }",
  });
  const { results } = JSON.parse((await runCli(folder, ["--format", "sarif"])).stdout).runs[0];
  expect(results.map(({ fixes }) => fixes[0].artifactChanges[0].replacements[0].insertedContent.text)).toEqual([
    "\n\nimport java.util.Objects;",
    "\n\nimport java.time.Duration;",
  ]);
});
