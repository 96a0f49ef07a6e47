import { Writable } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const example = fileURLToPath(new URL("../examples/shop", import.meta.url));
const loader = fileURLToPath(new URL("../src/cli/load-bundle.ts", import.meta.url));

/** V8 compiles a function when it is first called, so the bundle makes dry runs of the example before it is saved. */
export async function warmedUpBytecode(bundlePath) {
  const { outputFiles } = await build({ entryPoints: [loader], format: "esm", write: false });
  const { loadBundle, CACHE_SUFFIX } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const { exports, script } = loadBundle(pathToFileURL(bundlePath));
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done() });
  const streams = { stdin: undefined, stdout, stderr: process.stderr, env: {}, cwd: () => example };
  for (const command of ["to-ref", "to-lambda"]) {
    const code = await exports.main([command, "--assume=non-null", "--reprint=never", "--quiet"], streams);
    if (code !== 0) throw new Error(`the built command failed to run ${command} on the example`);
  }
  return { suffix: CACHE_SUFFIX, bytes: script.createCachedData() };
}
