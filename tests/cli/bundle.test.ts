import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { scratchFolder } from "../run/scratch-folder.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

test("the published files run by themselves, with nothing on the PATH", () => {
  execFileSync(process.execPath, [join(root, "scripts/build.js")]);
  const installed = scratchFolder();
  for (const name of ["package.json", ...manifest.files]) {
    cpSync(join(root, name), join(installed, name), { recursive: true });
  }
  const cwd = scratchFolder({ "A.java": "class A { java.util.function.Predicate<String> p = s -> s.isEmpty(); }" });
  const argv = [join(installed, manifest.bin.methodref), "--check", "--encoding=GBK", "--format=text"];
  expect(spawnSync(process.execPath, argv, { cwd, env: { PATH: "" }, encoding: "utf8" })).toMatchObject({
    status: 1,
    stdout: "A.java:1:52: s -> s.isEmpty() => String::isEmpty [lambda-to-ref]\n",
  });
  expect(readFileSync(join(installed, "dist/THIRD-PARTY-NOTICES.txt"), "utf8")).toMatch(/^java-parser .*Apache/m);
});
