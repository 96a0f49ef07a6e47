// Usage: npm run jdk-index -- JDK [OLDER_JDK...]
//
// Writes data/jdk-index.bin from the first JDK, which has to be 22 or later so that its ct.sym covers its own release.
// The older ones add what has since been removed: parameter names, and the marks of caller-sensitive methods.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readReleases } from "./jdk-index/ct-sym.js";
import { encodeIndex } from "./jdk-index/encode-index.js";
import { extractRuntimeImage } from "./jdk-index/runtime-image.js";
import { selectApi } from "./jdk-index/select-api.js";

const jdks = process.argv.slice(2);
if (jdks.length === 0) {
  console.error("usage: npm run jdk-index -- JDK [OLDER_JDK...]");
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "jdk-index-"));
try {
  const images = jdks.map((jdk, position) => extractRuntimeImage(jdk, join(scratch, String(position))));
  const releases = readReleases(jdks[0]).map((release) => ({ ...release, classes: selectApi(release, images) }));
  const index = encodeIndex(releases, images);
  writeFileSync("data/jdk-index.bin", index);
  const newest = releases.at(-1);
  console.log(`${index.length} bytes; release ${newest.number} has ${newest.classes.size} classes`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
