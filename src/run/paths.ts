import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** The path from `folder` down to `path`, with forward slashes, or undefined if it lies elsewhere. */
export function pathWithin(folder: string, path: string): string | undefined {
  const inner = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path);
  return inner === ".." || inner.startsWith(`..${sep}`) || isAbsolute(inner) ? undefined : withSlashes(inner);
}

/** How reports name a file: from the working folder if it is in there, else absolutely. */
export function displayName(cwd: string, path: string): string {
  return pathWithin(cwd, path) ?? withSlashes(path);
}

export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** The folder itself, then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function repositoryRoot(folder: string): string | undefined {
  return foldersUpFrom(folder).find((candidate) => existsSync(join(candidate, ".git")));
}
