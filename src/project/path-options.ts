import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { holdsClasses } from "../symbols/binary/classpath.js";
import { isFolder, list } from "./file-system.js";
import { ProjectError } from "./project-error.js";

export function resolveSourcePath(entries: readonly string[], cwd: string): string[] {
  return entries.filter(Boolean).map((entry) => {
    const folder = resolve(cwd, entry);
    if (isFolder(folder)) return folder;
    throw new ProjectError(`--source-path: ${entry} ${existsSync(folder) ? "is not a folder" : "does not exist"}`);
  });
}

/** Gives the jars and class folders, with `lib/*` standing for the jars directly in `lib`. */
export function resolveClasspath(entries: readonly string[], cwd: string): string[] {
  return entries.filter(Boolean).flatMap((entry) => {
    const path = resolve(cwd, entry);
    if (basename(path) === "*") {
      if (!isFolder(dirname(path))) throw new ProjectError(`--classpath: ${dirname(entry)} is not a folder`);
      return list(dirname(path))
        .files.filter((name) => /\.(jar|JAR)$/.test(name))
        .map((name) => existing(join(dirname(path), name), join(dirname(entry), name)));
    }
    return holdsClasses(existing(path, entry)) ? [path] : [];
  });
}

function existing(path: string, spelling: string): string {
  if (!existsSync(path)) throw new ProjectError(`--classpath: ${spelling} does not exist`);
  return path;
}
