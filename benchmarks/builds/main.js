// Rewrites a Maven and a Gradle project in each direction, and has each build and pass its tests after every step.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
const METHODREF = join(here, "../../bin/methodref.js");

/** `least` is how many sites each step has to rewrite. */
const PROJECTS = {
  maven: { build: ["mvn", "-q", "-B", "clean", "test"], tests: 5, least: [20, 25, 25] },
  gradle: { build: ["gradle", "-q", "--no-daemon", "clean", "test"], tests: 3, least: [15, 15, 15] },
};
const STEPS = ["to-ref", "to-lambda", "to-ref"];

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROJECTS);
for (const name of names) {
  if (!Object.hasOwn(PROJECTS, name)) throw new Error(`${name} is none of ${Object.keys(PROJECTS).join(", ")}`);
  const scratch = mkdtempSync(join(tmpdir(), "methodref-builds-"));
  try {
    check(name, scratch);
    rmSync(scratch, { recursive: true });
  } catch (error) {
    console.error(`${name}: ${error.message}\nThe project is left in ${scratch}.`);
    process.exitCode = 1;
  }
}

function check(name, scratch) {
  const { build, tests, least } = PROJECTS[name];
  const folder = join(scratch, name);
  cpSync(join(here, name), folder, { recursive: true });
  const run = ([command, ...args]) => {
    const env = { ...process.env, XDG_CACHE_HOME: join(scratch, "cache") };
    const { status, error, stdout, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: "utf8" });
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
    return stdout;
  };
  const methodref = (...args) =>
    JSON.parse(
      run([process.execPath, METHODREF, ...args, "--classpath-from", name, "--format", "json", "--show-skipped"]),
    );

  STEPS.forEach((step, index) => {
    const verified = methodref(step, "--verify");
    const { rewrites, skips } = methodref(step, "--write");
    if (rewrites.length < least[index]) throw new Error(`${step} rewrote only ${rewrites.length} sites`);
    const doubted = verified.skips.filter(({ reason }) =>
      ["unknown-type", "unverified", "not-confirmed"].includes(reason),
    );
    if (doubted.length > 0) throw new Error(`${step} left sites in doubt:\n${JSON.stringify(doubted, null, 2)}`);
    run(build);
    const passed = testsRun(folder);
    if (passed !== tests) throw new Error(`${passed} tests ran after ${step}, not ${tests}`);
    console.log(`${name} ${step}: ${rewrites.length} sites rewritten, ${skips.length} skipped, ${passed} tests pass`);
  });
}

/** Both tools write their results in JUnit's XML. */
function testsRun(folder) {
  const reports = readdirSync(folder, { recursive: true }).filter((path) => /\bTEST-.*\.xml$/.test(path));
  return reports.flatMap((path) => readFileSync(join(folder, path), "utf8").match(/<testcase\b/g) ?? []).length;
}
