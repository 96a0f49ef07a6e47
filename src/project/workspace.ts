import { existsSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { ancestorsOf } from "./file-system.js";

export const GRADLE_SCRIPTS = ["build.gradle", "build.gradle.kts"];
export const GRADLE_SETTINGS = ["settings.gradle", "settings.gradle.kts"];
export const BUILD_FILES = ["pom.xml", ...GRADLE_SCRIPTS, ...GRADLE_SETTINGS];

export function holdsAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

/** Folders whose children have nothing to do with each other, even if the home folder is under version control. */
export function isSharedFolder(folder: string): boolean {
  return folder === dirname(folder) || folder === homedir() || folder === tmpdir() || folder === "/tmp";
}

/** Caches, vendored packages and the like: what lies in them is no part of the project around them. */
export function isForeignFolder(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/**
 * The folder and those above it, up to the top of its repository or else of its build. Empty for a folder that is in
 * neither.
 */
export function workspaceFolders(start: string): string[] {
  const folders = ancestorsOf(start);
  let count = 0;
  for (const [index, folder] of folders.entries()) {
    if (isSharedFolder(folder)) break;
    if (holdsAny(folder, [".git"])) return folders.slice(0, index + 1);
    if (holdsAny(folder, BUILD_FILES)) count = index + 1;
    if (isForeignFolder(basename(folder))) break;
  }
  return folders.slice(0, count);
}
