import { fileURLToPath } from "node:url";

export const METHODREF = [process.execPath, fileURLToPath(new URL("../../bin/methodref.js", import.meta.url))];

/** A dry run, unless `more` says otherwise. Naming a folder is enough to have it read, although git ignores it. */
export function methodrefArgv(direction, path, ...more) {
  return [...METHODREF, direction, path, "--assume", "non-null", "--reprint", "never", ...more];
}
