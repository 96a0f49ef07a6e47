import { basename, dirname, join, sep } from "node:path";
import { readIfPresent, type Listing } from "./file-system.js";

/** A folder of sources, and the package of the files directly in it. */
export interface PackageRoot {
  readonly folder: string;
  readonly packagePrefix: string;
}

/** Climbs from a file's folder for as long as the folders spell the end of its package. */
export function rootOfPackage(folderOfFile: string, packageName: string): PackageRoot {
  const segments = packageName === "" ? [] : packageName.split(".");
  let folder = folderOfFile;
  // macOS hands out decomposed file names, while sources are composed.
  while (segments.length > 0 && basename(folder).normalize() === segments.at(-1)?.normalize()) {
    segments.pop();
    folder = dirname(folder);
  }
  return { folder, packagePrefix: segments.join(".") };
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The roots at or below a folder that follows no convention, each told by the first source file found in it. */
export function sampleRoots(top: string, list: (folder: string) => Listing): string[] {
  const roots: string[] = [];
  function visit(folder: string): void {
    if (roots.some((root) => isWithin(folder, root))) return;
    const { files, folders } = list(folder);
    const sample = files.find((name) => name.endsWith(".java"));
    const source = sample && readIfPresent(join(folder, sample));
    const root = source ? rootOfPackage(folder, declaredPackage(source)) : undefined;
    if (root?.packagePrefix === "" && isWithin(root.folder, top)) roots.push(root.folder);
    for (const name of folders) visit(join(folder, name));
  }
  visit(top);
  return roots;
}

function declaredPackage(source: string): string {
  for (const [, name] of source.matchAll(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|\bpackage\s+([^;]+);/g)) {
    if (name !== undefined) return name.replace(/\s/g, "");
  }
  return "";
}
