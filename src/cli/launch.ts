/** The entry point of the command and of its worker threads. */
import { isMainThread } from "node:worker_threads";
import { loadBundle } from "./load-bundle.js";

/** Filled in by scripts/build.js. */
declare const BUNDLE_NAME: string;

const { main, work } = loadBundle(new URL(BUNDLE_NAME, import.meta.url)).exports;
if (isMainThread) process.exitCode = await main(process.argv.slice(2), process);
else await work();
