import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../run/scratch-folder.js";

/** In CI a missing JDK has to fail the tests. */
export const withoutJavac = process.env.CI !== "true" && spawnSync("javac", ["-version"]).status !== 0;
if (withoutJavac) console.warn("javac is not on PATH: skipping the tests that compile class files");

/** The class files for these sources, by names such as `p/A$B.class`. */
export function compileClasses(sources: Record<string, string>, options: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), "methodref-"));
  try {
    writeFiles(folder, sources);
    const args = ["-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", ...options, ...Object.keys(sources)];
    execFileSync("javac", args, { cwd: folder });
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".class"));
    return Object.fromEntries(names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name))]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
