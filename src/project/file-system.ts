// Discovery probes many places that may be missing or closed to the user. Either way there is nothing to read.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";

export interface Listing {
  /** Sorted, and without symbolic links, which may lead out of the project or in a circle. */
  readonly folders: readonly string[];
  readonly files: readonly string[];
}

export function list(folder: string): Listing {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    const names = (isFolder: boolean): string[] =>
      entries.flatMap((entry) => (entry.isDirectory() === isFolder ? entry.name : [])).sort();
    return { folders: names(true), files: names(false) };
  } catch {
    return { folders: [], files: [] };
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}

export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** The folder itself and then each one above it. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}
