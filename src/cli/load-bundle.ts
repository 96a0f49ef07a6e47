/**
 * Loads the command's bundle with the bytecode that its build left beside it. Node 20 keeps such a cache for scripts
 * alone, so the bundle is a script whose value is a function, and that is handed what a module would have.
 */
import { isAscii } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

type Exports = typeof import("./bundle.js");
type Factory = (require: NodeJS.Require, importModule: (name: string) => Promise<unknown>, url: string) => Exports;

/** V8 does not check bytecode against the text of its source, so the bundle's name must hold a hash of that. */
export function loadBundle(url: URL): { exports: Exports; script: Script } {
  const filename = fileURLToPath(url);
  const cache = filename + CACHE_SUFFIX;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const bytes = readFileSync(filename);
  const text = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const script = new Script(text, { filename, cachedData });
  const factory = script.runInThisContext() as Factory;
  return { exports: factory(createRequire(url), (name) => import(name), url.href), script };
}

/** Any other Node compiles the bundle as it goes. */
export const CACHE_SUFFIX = `.${process.version}-${process.platform}-${process.arch}.cache`;
