import { Readable, Writable } from "node:stream";
import { main } from "../../src/cli/main.js";

function sink(isTTY) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs the command in this process. `stdout` replaces the stream that collects the output. */
export async function runCli(cwd, argv, { input = "", isTTY = false, env = {}, stdout = undefined } = {}) {
  const [out, err] = [sink(isTTY), sink(isTTY)];
  const stdin = Readable.from([Buffer.from(input)]);
  const code = await main(argv, { stdin, stdout: stdout ?? out, stderr: err, env, cwd: () => cwd });
  return { code, stdout: out.bytes().toString(), stderr: err.bytes().toString(), bytes: out.bytes() };
}
