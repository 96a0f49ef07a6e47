import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../run/scratch-folder.js";
import { runCli } from "./run-cli.js";

const source = (member) => `class A {\n  Runnable r = () ->   System.gc();\n  ${member}\n}\n`;
const LONG_CHAIN = `long f(java.util.List<String> rows) {
    return rows.stream().map(row -> row.trim()).distinct().sorted().skip(1000000).limit(1000000).count(); // NOSONAR
  }`;

async function reprinted(member) {
  const folder = scratchFolder({ "A.java": source(member) });
  const { code, stderr } = await runCli(folder, ["--write", "--reprint", "always"]);
  expect(code).toBe(0);
  return { stderr, text: readFileSync(join(folder, "A.java"), "utf8") };
}

test.each([
  ["Long f(long i) { return (Long) (-i); }", "Prettier would change the code at line 3"],
  [LONG_CHAIN, "Prettier would part the site at line 4 from its suppression mark"],
])("keeps the layout where Prettier would do harm: %#", async (member, note) => {
  const { stderr, text } = await reprinted(member);
  expect(stderr).toContain(`not reprinting A.java: ${note}`);
  expect(text).toBe(source(member).replace("() ->   System.gc()", "System::gc"));
});

test("lets Prettier add and drop what means nothing", async () => {
  const { stderr, text } = await reprinted("int f(int a, int b) { ; return ((a % b + a << 2)); };");
  expect(stderr).not.toContain("not reprinting");
  expect(text).toContain("((a % b) + a) << 2");
});
