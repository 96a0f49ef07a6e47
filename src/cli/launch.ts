/** The entry point of the command and of its worker threads. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";
import { ExitCode } from "./exit-code.js";
import { loadBundle } from "./load-bundle.js";

/** Filled in by scripts/build.js. */
declare const BUNDLE_NAME: string;

const { main, work } = loadBundle(pathToFileURL(join(__dirname, BUNDLE_NAME))).exports;
if (isMainThread) {
  // Node exits when nothing is left to do, even if a transform's module still waits for a promise.
  process.exitCode = ExitCode.failed;
  void main(process.argv.slice(2), process).then((code) => (process.exitCode = code));
} else void work();
