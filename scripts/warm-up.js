import { readdirSync } from "node:fs";
import { Writable } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const loader = fileURLToPath(new URL("../src/cli/load-bundle.ts", import.meta.url));
/** With more, src/cli/tune-engine.ts would set a flag, and V8 refuses bytecode that was saved under other flags. */
const FILES_PER_RUN = 40;

/** V8 compiles a function when it is first called, so the bundle makes dry runs of the fixtures before it is saved. */
export async function warmedUpBytecode(bundlePath) {
  const { outputFiles } = await build({ entryPoints: [loader], format: "esm", write: false });
  const { loadBundle, CACHE_SUFFIX } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const { exports, script } = loadBundle(pathToFileURL(bundlePath));
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done() });
  const streams = { stdin: undefined, stdout, stderr: process.stderr, env: {}, cwd: () => root };
  const inputs = readdirSync(`${root}/__testfixtures__`, { recursive: true })
    .filter((name) => name.endsWith(".input.java"))
    .map((name) => `__testfixtures__/${name}`);
  const batches = [["examples/shop"]];
  while (inputs.length > 0) batches.push(inputs.splice(0, FILES_PER_RUN));
  for (const paths of batches) {
    for (const command of ["to-ref", "to-lambda"]) {
      const code = await exports.main([command, ...paths, "--assume=non-null", "--reprint=never", "--quiet"], streams);
      if (code !== 0) throw new Error(`the built command failed to run ${command} on the fixtures`);
    }
  }
  return { suffix: CACHE_SUFFIX, bytes: script.createCachedData() };
}
