import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../cli/run-cli.js";
import { scratchFolder } from "../run/scratch-folder.js";
import { compileClasses, withoutJavac } from "../symbols/compile-classes.js";

/** The type of the last parameter on each line depends on the release. */
const SOURCE = `import java.lang.invoke.MethodHandle;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.stream.Stream;

class Step {
  void run(Stream<ByteBuffer> buffers, MethodHandle handle, List<String> list, Deque<String> deque) {
    buffers.map(buffer -> buffer.flip()).map(flipped -> flipped.remaining());
    Stream.of("text", handle).map(constant -> constant.hashCode());
    Stream.of(list, deque).map(ordered -> ordered.size());
  }
}
`;

/** The source after each step of a round trip, in a project whose pom states the release. */
async function roundTrip(release) {
  const pom = `<project><properties><maven.compiler.release>${release}</maven.compiler.release></properties></project>`;
  const folder = scratchFolder({ "pom.xml": pom, "src/main/java/Step.java": SOURCE });
  const results = [];
  for (const command of ["to-ref", "to-lambda", "to-ref"]) {
    expect((await runCli(folder, [command, "--write"])).code).toBe(0);
    results.push(readFileSync(join(folder, "src/main/java/Step.java"), "utf8"));
  }
  return results;
}

test.each([
  [8, ["Buffer::remaining", "Object::hashCode", "Collection::size"]],
  [11, ["ByteBuffer::remaining", "Object::hashCode", "Collection::size"]],
  [17, ["ByteBuffer::remaining", "Constable::hashCode", "Collection::size"]],
  [21, ["ByteBuffer::remaining", "Constable::hashCode", "SequencedCollection::size"]],
])("names the types of release %i", async (release, expected) => {
  const [references, lambdas, again] = await roundTrip(release);
  expect(references.match(/\w+::\w+/g)).toEqual(["ByteBuffer::flip", ...expected]);
  expect(lambdas).not.toContain("::");
  expect(again).toBe(references);
});

test.skipIf(withoutJavac).each([8, 11, 17])(
  "code for release %i compiles for it after each direction",
  async (release) => {
    const [references, lambdas] = await roundTrip(release);
    const files = { "A.java": references.replace("Step", "A"), "B.java": lambdas.replace("Step", "B") };
    expect(Object.keys(compileClasses(files, ["--release", String(release)])).sort()).toEqual(["A.class", "B.class"]);
  },
);
