import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { openProject, type ProjectOptions } from "../../src/project/project.js";

/** Opens the project in a folder, and answers in paths relative to it. */
export function projectIn(folder: string, options: Partial<ProjectOptions> = {}) {
  const notices: string[] = [];
  const project = openProject({
    cwd: folder,
    sourcePath: [],
    classpath: [],
    readSource: (path) => readFileSync(path, "utf8"),
    notify: (message) => notices.push(message),
    ...options,
  });
  const sourcesFor = (file: string, packageName = "p") => project.typeSourcesFor(join(folder, file), packageName);
  return {
    notices,
    sourcesFor,
    /** A guessed root ends in `?`, and a package prefix follows a colon. */
    rootsFor: (file: string, packageName = "p") =>
      sourcesFor(file, packageName).roots.map(
        (root) =>
          `${relative(folder, root.folder)}${root.packagePrefix && `:${root.packagePrefix}`}${root.guessed ? "?" : ""}`,
      ),
  };
}

/** A class `p.A` in each of these roots. */
export function classesIn(...roots: string[]) {
  return Object.fromEntries(roots.map((root) => [`${root}/p/A.java`, "/* package no; */ package p; class A {}"]));
}
