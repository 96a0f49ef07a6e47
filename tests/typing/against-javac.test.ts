import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { openProject } from "../../src/project/project.js";
import { tableFor } from "../../src/rewrite/class-tables.js";
import { loadParser } from "../../src/syntax/parser-loader.js";
import { ScannedFile } from "../../src/syntax/scan.js";
import { textOf } from "../../src/syntax/tree.js";
import { usePlatform } from "../../src/typing/types/platform.js";
import { answerFor, questionsIn } from "./javac/answers.js";
import { jdk, lacksJdk, runJdk } from "./javac/newest-jdk.js";

const folder = fileURLToPath(new URL("javac", import.meta.url));
const paths = readdirSync(join(folder, "questions")).map((name) => join(folder, "questions", name));
const readSource = (path) => readFileSync(path, "utf8");

test.skipIf(lacksJdk(17, "the comparison with javac"))(
  "each call, lambda and reference resolves as for javac",
  async () => {
    await loadParser();
    const { stdout, stderr } = runJdk("java", [join(folder, "Answers.java"), ...paths]);
    expect(stderr).not.toContain("error");
    const rows = stdout
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split("\t"));
    const release = Math.min(jdk.release, 25);
    const project = openProject({ cwd: folder, sourcePath: [], classpath: [], release, readSource, notify() {} });
    const [expected, actual] = [[], []];
    for (const path of paths) {
      const { table, unit } = tableFor(project.typeSourcesFor(path, ""), new ScannedFile(path, readSource(path)));
      usePlatform(table);
      const questions = questionsIn(unit);
      for (const [, end, kind, method, type] of rows.filter(([file]) => file === path)) {
        const node = questions.get(`${end} ${kind}`).shift();
        expected.push({ code: textOf(node), method, type });
        actual.push({ code: textOf(node), ...answerFor(table, node) });
      }
    }
    expect(actual).toEqual(expected);
    expect(actual.length).toBeGreaterThan(100);
  },
);
