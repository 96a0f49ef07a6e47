import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../run/scratch-folder.js";
import { classesIn, projectIn } from "./scratch-project.js";

const REPOSITORY = { ".git/HEAD": "" };

describe("a file's own root", () => {
  test.each([
    ["code/a/b/C.java", "a.b", "code"],
    ["code/C.java", "", "code"],
    ["code/b/C.java", "org.a.b", "code:org.a"],
    ["code/x/C.java", "a.b", "code/x:a.b"],
  ])("of %s in package '%s' is %s", (file, packageName, root) => {
    expect(projectIn(scratchFolder()).rootsFor(file, packageName)).toEqual([root]);
  });

  test("gives all its files the same object", () => {
    const { sourcesFor } = projectIn(scratchFolder());
    expect(sourcesFor("code/a/b/C.java", "a.b")).toBe(sourcesFor("code/z/D.java", "z"));
    expect(sourcesFor("code/a/b/C.java", "a.b")).not.toBe(sourcesFor("more/z/D.java", "z"));
  });

  test("is followed by the conventional root if the file is misplaced", () => {
    const { rootsFor } = projectIn(scratchFolder(classesIn("src/main/java")));
    expect(rootsFor("src/main/java/wrong/B.java")).toEqual(["src/main/java/wrong:p", "src/main/java"]);
  });
});

describe("the same module", () => {
  test("shows main to tests, and not tests to main", () => {
    const { rootsFor } = projectIn(
      scratchFolder({ ...REPOSITORY, ...classesIn("src/main/java", "src/test/java", "src/testFixtures/java") }),
    );
    expect(rootsFor("src/main/java/p/A.java")).toEqual(["src/main/java"]);
    expect(rootsFor("src/test/java/p/A.java")).toEqual(["src/test/java", "src/testFixtures/java", "src/main/java"]);
    expect(rootsFor("src/main/java11/p/A.java")).toEqual(["src/main/java11", "src/main/java"]);
  });

  test.each([
    ["test", "src"],
    ["src/test", "src/java"],
    ["test/unit", "src/java"],
    ["javatests", "java"],
  ])("pairs %s with %s", (tests, main) => {
    const { rootsFor } = projectIn(scratchFolder({ ...REPOSITORY, ...classesIn(tests, main) }));
    expect(rootsFor(`${tests}/p/A.java`)).toEqual([tests, main]);
    expect(rootsFor(`${main}/p/A.java`)).toEqual([main]);
  });

  test("includes generated sources at any depth, those for tests only in tests", () => {
    const main = [
      "target/generated-sources/annotations",
      "target/generated-sources/protobuf/java",
      "build/generated/sources/annotationProcessor/java/main",
    ];
    const tests = ["target/generated-test-sources/test-annotations", "build/generated/source/proto/test/java"];
    const { rootsFor } = projectIn(
      scratchFolder(classesIn("src/main/java", "target/generated-sources/delombok", ...main, ...tests)),
    );
    expect(rootsFor("src/main/java/p/A.java")).toEqual(["src/main/java", ...main]);
    expect(rootsFor("src/test/java/p/A.java").sort()).toEqual(
      ["src/test/java", "src/main/java", ...main, ...tests].sort(),
    );
  });
});

describe("other modules", () => {
  const modules = classesIn("app/src/main/java", "libs/core/src/main/java", "libs/core/src/test/java", "old/src");

  test.each([".git/HEAD", "pom.xml", "settings.gradle.kts"])("are guessed below a %s", (marker) => {
    const { rootsFor } = projectIn(scratchFolder({ [marker]: "", ...modules }));
    expect(rootsFor("app/src/main/java/p/A.java")).toEqual([
      "app/src/main/java",
      "libs/core/src/main/java?",
      "old/src?",
    ]);
  });

  test("are not looked for outside a repository or build", () => {
    expect(projectIn(scratchFolder(modules)).rootsFor("app/src/main/java/p/A.java")).toEqual(["app/src/main/java"]);
    const { rootsFor } = projectIn(scratchFolder({ "pom.xml": "", "app/.git": "", ...modules }));
    expect(rootsFor("app/src/main/java/p/A.java")).toEqual(["app/src/main/java"]);
  });

  test("leave out copies, hidden folders, links and nested checkouts", () => {
    const strays = ["app/target/copy", "app/src/test/resources/demo", ".cache/m", "node_modules/m", "checkout"];
    const folder = scratchFolder({
      ...REPOSITORY,
      "checkout/.git": "",
      ...classesIn(...["app", ...strays].map((module) => `${module}/src/main/java`)),
    });
    symlinkSync(scratchFolder(classesIn("src/main/java")), join(folder, "linked"));
    expect(projectIn(folder).rootsFor("app/src/main/java/p/A.java")).toEqual(["app/src/main/java"]);
    expect(projectIn(folder).rootsFor(".cache/m/src/main/java/p/A.java")).toEqual([".cache/m/src/main/java"]);
  });

  test("come from the nearest folders only in a huge repository", () => {
    const folder = scratchFolder({
      ...REPOSITORY,
      ...classesIn("far/src/main/java", "team/app/src/main/java", "team/lib/src/main/java"),
    });
    for (let i = 0; i < 5001; i++) mkdirSync(join(folder, "web", String(i)), { recursive: true });
    expect(projectIn(folder).rootsFor("team/app/src/main/java/p/A.java")).toEqual([
      "team/app/src/main/java",
      "team/lib/src/main/java?",
    ]);
  });

  test.each(["", "/share/classes"])("are guessed among Java modules laid out as <module>%s", (inside) => {
    const [a, b, plain] = ["m.a", "m.b", "plain"].map((name) => name + inside);
    const { rootsFor } = projectIn(
      scratchFolder({ [`${a}/module-info.java`]: "", [`${b}/module-info.java`]: "", ...classesIn(plain) }),
    );
    expect(rootsFor(`${a}/p/A.java`)).toEqual([a, `${b}?`]);
    expect(rootsFor(`${plain}/p/A.java`)).toEqual([plain]);
  });

  test("are certain once they are on the source path", () => {
    const { rootsFor } = projectIn(scratchFolder({ ...REPOSITORY, ...modules }), { sourcePath: ["old/src", ""] });
    expect(rootsFor("app/src/main/java/p/A.java")).toEqual([
      "app/src/main/java",
      "old/src",
      "libs/core/src/main/java?",
    ]);
  });
});
