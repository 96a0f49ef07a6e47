import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CORPUS = fileURLToPath(new URL("../../.corpus", import.meta.url));
export const WORKSPACE = join(CORPUS, "speed");

export function emptyFolder(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** A fresh folder for the output and logs of one command. */
export function runFolder(...names) {
  return emptyFolder(join(WORKSPACE, "runs", ...names));
}

export function javaFilesIn(root) {
  return readdirSync(root, { recursive: true })
    .filter((path) => path.endsWith(".java"))
    .sort()
    .map((path) => join(root, path));
}
