import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { rewriteString } from "../../src/index.js";
import { BUILT_IN_TRANSFORMS } from "../../transforms/index.js";
import { scratchFolder } from "../run/scratch-folder.js";
import { lacksJdk, runJdk } from "../typing/javac/newest-jdk.js";
import { FIXTURES } from "./fixtures.js";

describe.each(FIXTURES)("$name", ({ input, output, options }) => {
  test("gives its output, and skips for the reasons that it states", async () => {
    const result = await rewriteString(input, options);
    const stated = input.split("\n").flatMap((line, i) => {
      const reason = /\/\/.*\bskip: (\S+)/.exec(line)?.[1];
      return reason ? [`${i + 1} ${reason}`] : [];
    });
    const details = result.skips.map(({ line, detail }) => `${line}: ${detail}`).join("\n");
    expect(
      result.skips.map(({ line, reason }) => `${line} ${reason}`),
      details,
    ).toEqual(stated);
    expect(result.output).toBe(output);
  });

  test("settles", async () => {
    expect((await rewriteString(output, options)).rewrites).toEqual([]);
  });

  test.each(["\r\n", "\r"])("keeps the line end %j", async (eol) => {
    const result = await rewriteString(input.replaceAll("\n", eol), options);
    expect(result.output).toBe(output.replaceAll("\n", eol));
  });
});

test("every transform has fixtures", () => {
  const folders = new Set(FIXTURES.map(({ name }) => name.split("/")[0]));
  expect(folders).toEqual(new Set(BUILT_IN_TRANSFORMS.map(({ name }) => name)));
});

for (const release of new Set(FIXTURES.map(({ needs }) => needs))) {
  test.skipIf(lacksJdk(release, "compiling fixtures"))(`the fixtures for Java ${release} compile`, () => {
    const fixtures = FIXTURES.filter(({ needs }) => needs === release);
    const files = {};
    for (const fixture of fixtures) {
      for (const side of ["input", "output"]) {
        const name = `${fixture.name}_${side}`.replace(/\W/g, "_");
        // A compact source file has no package. Its class is named after the file, and so is already unique.
        const isCompact = /^void main/m.test(fixture[side]);
        files[`${name}.java`] = isCompact
          ? fixture[side]
          : `package ${name}; ${fixture[side].replace(/^package .*/m, "")}`;
      }
    }
    const folder = scratchFolder(files);
    const paths = Object.keys(files).map((name) => join(folder, name));
    const { status, stderr } = runJdk("javac", ["--release", String(release), "-d", join(folder, "out"), ...paths]);
    expect(status, stderr).toBe(0);
  });
}
