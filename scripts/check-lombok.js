// Compares the model of Lombok with what Lombok compiles. Run it from the package's folder, as `npm run check:lombok`.
//   (no arguments)               checks tests/lombok/members.txt, which the tests hold the model to
//   --update                     rewrites that file
//   SOURCES CLASSES [JARS…]      compares the model of any source root with its compiled classes
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createTwoFilesPatch } from "diff";
import { compiledMembers, javaFilesIn, modelledMembers } from "../tests/lombok/member-lists.ts";

const VERSION = process.env.LOMBOK_VERSION ?? "1.18.42";
const FIXTURES = resolve("tests/lombok/fixtures");
const EXPECTED = resolve("tests/lombok/members.txt");

const args = process.argv.slice(2);
if (args[0] === "--update") writeFileSync(EXPECTED, compileFixtures());
else if (args.length === 0) compare(compileFixtures(), readFileSync(EXPECTED, "utf8"));
else {
  const [root, classes, ...jars] = args.map((path) => resolve(path));
  const files = javaFilesIn(root).filter((file) => readFileSync(join(root, file), "utf8").includes("lombok"));
  compare(compiledMembers(files, [classes, ...jars]), modelledMembers(root, files, [...jars, classes]));
}

function compileFixtures() {
  const folder = mkdtempSync(join(tmpdir(), "methodref-lombok-"));
  try {
    const fetch = ["-q", "-B", "dependency:copy", `-Dartifact=org.projectlombok:lombok:${VERSION}`];
    execFileSync("mvn", [...fetch, `-DoutputDirectory=${folder}`], { cwd: folder, stdio: "inherit" });
    const jar = join(folder, `lombok-${VERSION}.jar`);
    const classes = join(folder, "classes");
    const files = javaFilesIn(FIXTURES);
    const options = ["-nowarn", "-cp", jar, "-processorpath", jar, "-d", classes];
    const javac = spawnSync("javac", [...options, ...files], { cwd: FIXTURES, encoding: "utf8" });
    if (javac.status !== 0) throw new Error(`javac failed:\n${javac.error?.message ?? javac.stderr}`);
    return compiledMembers(files, [classes]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare(compiled, modelled) {
  const lines = compiled.trimEnd().split("\n");
  const members = lines.filter((line) => line.startsWith(" ")).length;
  if (compiled === modelled) console.log(`${lines.length - members} classes and their ${members} members agree`);
  else {
    console.log(createTwoFilesPatch("Lombok", "methodref", compiled, modelled));
    process.exitCode = 1;
  }
}
