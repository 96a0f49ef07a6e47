import { chmodSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ProjectError } from "../../src/project/project-error.js";
import { scratchFolder, writeFiles } from "../run/scratch-folder.js";
import { buildZip } from "../symbols/build-zip.js";
import { classesIn, projectIn } from "./scratch-project.js";

const MAIN = "app/src/main/java/p/A.java";
const TEST = "app/src/test/java/p/A.java";
const SOURCES = classesIn(
  ...["app", "core", "other"].flatMap((name) => [`${name}/src/main/java`, `${name}/src/test/java`]),
);

let cache: string;
let downloads: string;
beforeEach(() => {
  cache = scratchFolder();
  downloads = scratchFolder({
    ...Object.fromEntries(
      ["api", "driver", "junit"].map((name) => [`my repo/${name}.jar`, buildZip({ [`${name}/A.class`]: "" })]),
    ),
    calls: "",
  });
  vi.stubEnv("XDG_CACHE_HOME", cache);
});
afterEach(() => void vi.unstubAllEnvs());

/** A stand-in for the tool that notes each call, with `$out` set to the value of the given option. */
const script = (option: string, body: string) => `#!/bin/sh
echo "$*" >> "${downloads}/calls"
for argument; do case "$argument" in ${option}=*) out=\${argument#*=};; esac; done
repo="${downloads}/my repo"
here=$(pwd -P)
${body}
`;
const calls = () => readFileSync(join(downloads, "calls"), "utf8").split("\n").filter(Boolean);
const jarsFor = (project: ReturnType<typeof projectIn>, file: string) =>
  ["api", "driver", "junit"].filter((name) => project.sourcesFor(file).libraries[0]?.hasPackage(name));

describe("--classpath-from maven", () => {
  const LISTS = `
out=$(dirname "$(dirname "$out")")/ex; mkdir -p "$out"
echo "   none" > "$out/core"
cat > "$out/app" <<END

The following files have been resolved:
   ex:core:jar:1:compile:$here/core/target/classes
   ex:core:test-jar:tests:1:test:$here/core/target/test-classes
   lib:api:jar:2.0:provided:$repo/api.jar (optional)\u001b[36m -- module api\u001b[m
   lib:driver:jar:linux:2.0:runtime:$repo/driver.jar
   ex:other:jar:0.9:test:$repo/junit.jar -- module junit [auto]
END`;
  const module = (name: string) =>
    `<project><parent><groupId>ex</groupId><artifactId>top</artifactId></parent><artifactId>${name}</artifactId></project>`;
  const build = (body = LISTS) =>
    scratchFolder({
      ...SOURCES,
      mvnw: script("-DoutputFile", body),
      "pom.xml": `<project><groupId>ex</groupId><artifactId>top</artifactId>
        <modules><module>app</module><module>core</module><module>other</module></modules></project>`,
      ...Object.fromEntries(["app", "core", "other"].map((name) => [`${name}/pom.xml`, module(name)])),
    });
  const open = (folder: string) => projectIn(folder, { classpathFrom: "maven" });

  test("gives main and tests their own jars and modules, and guesses none", () => {
    const project = open(build());
    expect(project.rootsFor(MAIN)).toEqual(["app/src/main/java", "core/src/main/java"]);
    expect(project.rootsFor(TEST)).toEqual([
      "app/src/test/java",
      "app/src/main/java",
      "core/src/main/java",
      "core/src/test/java",
    ]);
    expect(jarsFor(project, MAIN)).toEqual(["api"]);
    expect(jarsFor(project, TEST)).toEqual(["api", "driver", "junit"]);
    expect(calls()).toEqual([expect.stringContaining("-Dmaven.main.skip=true")]);
    expect(project.notices).toEqual([expect.stringMatching(/^asking Maven/)]);
  });

  test("is never run without the option", () => {
    expect(projectIn(build()).rootsFor(MAIN)).toContain("other/src/main/java?");
    expect(calls()).toEqual([]);
  });

  test("remembers the answer outside the project until a pom changes, a jar goes or the cache is damaged", () => {
    const folder = build();
    const before = readdirSync(folder, { recursive: true });
    const callsAfter = (change: () => void) => {
      change();
      expect(jarsFor(open(folder), MAIN)).toEqual(["api"]);
      return calls().length;
    };
    expect(callsAfter(() => {})).toBe(1);
    expect(callsAfter(() => writeFiles(folder, { "core/pom.xml": module("core") }))).toBe(1);
    expect(callsAfter(() => writeFiles(folder, { "core/pom.xml": `${module("core")}\n` }))).toBe(2);
    expect(callsAfter(() => rmSync(join(downloads, "my repo/driver.jar")))).toBe(3);
    const [entry] = readdirSync(join(cache, "methodref"));
    expect(callsAfter(() => writeFileSync(join(cache, "methodref", entry), "{"))).toBe(4);
    expect(readdirSync(folder, { recursive: true })).toEqual(before);
  });

  test("works through a link to the project", () => {
    const link = join(scratchFolder(), "link");
    symlinkSync(build(), link);
    expect(open(link).rootsFor(MAIN)).toEqual(["app/src/main/java", "core/src/main/java"]);
  });

  test("fails only the modules that Maven cannot resolve, and does not remember that", () => {
    const folder = build(`${LISTS}\necho "[ERROR] Failed to execute goal on project other: no lib:gone -> [Help 1]"`);
    const project = open(folder);
    expect(() => project.sourcesFor("other/src/main/java/p/A.java")).toThrow(
      new ProjectError(`Maven failed in ${folder}: Failed to execute goal on project other: no lib:gone`),
    );
    expect(jarsFor(project, MAIN)).toEqual(["api"]);
    expect(calls()).toHaveLength(1);
    open(folder).sourcesFor(MAIN);
    expect(calls()).toHaveLength(2);
  });

  test("compiles after all if a plugin needs the classes", () => {
    const needsClasses = `case "$*" in *main.skip*) echo "[ERROR] Failed to execute goal a:b:1:run"; exit;; esac`;
    expect(jarsFor(open(build(needsClasses + LISTS)), MAIN)).toEqual(["api"]);
    expect(calls()).toHaveLength(2);
  });

  test("falls back on mvn from PATH, and says so if there is none", () => {
    const folder = build();
    const bin = scratchFolder({ mvn: readFileSync(join(folder, "mvnw")) });
    const path = process.env.PATH;
    chmodSync(join(bin, "mvn"), 0o755);
    rmSync(join(folder, "mvnw"));
    vi.stubEnv("PATH", scratchFolder());
    expect(() => open(folder).sourcesFor(MAIN)).toThrow("has no mvnw, and mvn is not on PATH");
    vi.stubEnv("PATH", `${bin}:${path}`);
    expect(jarsFor(open(folder), MAIN)).toEqual(["api"]);
  });

  test("refuses sources outside any Maven build", () => {
    expect(() => open(scratchFolder(SOURCES)).sourcesFor(MAIN)).toThrow("is in no Maven build");
  });
});

describe("--classpath-from gradle", () => {
  const REPORTS = `
report() { file=$1; shift; printf '%s\\n' "$@" > "$out/$file.txt"; }
report 1 "script $here/app/build.gradle"
report 2 "module $here/core" "name main" "source $here/core/src/main/java" "output $here/core/build/libs/core.jar"
report 3 "module $here/app" "name main" "source $here/app/src/main/java" "source $here/app/extra" "release 1.8" \\
  "classpath $here/core/build/libs/core.jar" "classpath $repo/api.jar" "output $here/app/build/classes"
report 4 "module $here/app" "name test" "source $here/app/src/test/java" "release 17" \\
  "classpath $here/app/build/classes" "classpath $repo/junit.jar"`;
  const build = (body = REPORTS) =>
    scratchFolder({
      ...SOURCES,
      ...classesIn("app/extra"),
      gradlew: script("-PmethodrefReports", body),
      "settings.gradle": "",
      "app/build.gradle": "",
    });
  const open = (folder: string) => projectIn(folder, { classpathFrom: "gradle" });

  test("gives each source set its folders, projects, jars and release", () => {
    const project = open(build());
    expect(project.rootsFor(MAIN)).toEqual(["app/src/main/java", "app/extra", "core/src/main/java"]);
    expect(project.rootsFor(TEST)).toEqual(["app/src/test/java", "app/src/main/java", "app/extra"]);
    expect([jarsFor(project, MAIN), jarsFor(project, TEST)]).toEqual([["api"], ["junit"]]);
    expect([MAIN, TEST].map((file) => project.sourcesFor(file).release)).toEqual([8, 17]);
    expect(calls()).toHaveLength(1);
  });

  test.each(["app/build.gradle", "settings.gradle", "gradle.properties", "gradle/libs.versions.toml"])(
    "asks again once %s changes",
    (file) => {
      const folder = build();
      open(folder).sourcesFor(MAIN);
      open(folder).sourcesFor(MAIN);
      expect(calls()).toHaveLength(1);
      writeFiles(folder, { [file]: "changed" });
      open(folder).sourcesFor(MAIN);
      expect(calls()).toHaveLength(2);
    },
  );

  test("goes back to guessing for a project without Java source sets", () => {
    const project = open(build());
    expect(project.rootsFor("other/src/main/java/p/A.java")).toContain("core/src/main/java?");
    expect(project.notices.at(-1)).toMatch(/^Gradle gives no classpath for .*other/);
  });

  test("reports a failure in one line", () => {
    const folder = build(
      `printf 'FAILURE\\n\\n* What went wrong:\\nTask failed.\\n> Could not find a:b:1.\\n  Searched in:\\n\\n* Try:\\n> Run again' >&2; exit 1`,
    );
    expect(() => open(folder).sourcesFor(MAIN)).toThrow(
      new ProjectError(`Gradle failed in ${folder}: Task failed. Could not find a:b:1.`),
    );
  });
});
