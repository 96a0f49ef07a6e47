import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createClasspathOpener } from "../../src/symbols/binary/classpath.js";
import { scratchFolder, type Files } from "../run/scratch-folder.js";
import { buildZip } from "./build-zip.js";
import { compileClasses, withoutJavac } from "./compile-classes.js";

describe.skipIf(withoutJavac)("a classpath", () => {
  /** Three versions of p.A, told apart by the name of their field. */
  const versions: Record<string, Buffer> = {};
  let unnamed: Buffer;
  beforeAll(() => {
    for (const field of ["one", "two", "three"]) {
      const classes = compileClasses({
        "p/A.java": `package p; class A { int ${field}; }`,
        "Top.java": "class Top {}",
      });
      versions[field] = classes["p/A.class"];
      unnamed = classes["Top.class"];
    }
  });

  function open(files: Files, entries: string[], release?: number) {
    const folder = scratchFolder(files);
    return createClasspathOpener()(
      entries.map((entry) => join(folder, entry)),
      release,
    );
  }
  const versionIn = (...args: Parameters<typeof open>) => open(...args).find("p/A")?.fields[0].name;

  test("takes a class from the first jar or folder that has it", () => {
    const files = { "a.jar": buildZip({ "p/A.class": versions.one }), "classes/p/A.class": versions.two };
    expect(versionIn(files, ["a.jar", "classes"])).toBe("one");
    expect(versionIn(files, ["classes", "a.jar"])).toBe("two");
  });

  test.each(["made.jar", "classes"])("knows the classes and packages of %s", (entry) => {
    const folder = scratchFolder({
      "classes/p/A.class": versions.one,
      "classes/Top.class": unnamed,
      "classes/q/a.txt": "",
    });
    execFileSync("jar", ["cf", "made.jar", "-C", "classes", "."], { cwd: folder });
    const library = createClasspathOpener()([join(folder, entry)], undefined);
    expect(["p/A", "Top", "p/a", "p/A/B", "r/A"].map((name) => library.find(name)?.name)).toEqual([
      "p/A",
      "Top",
      undefined,
      undefined,
      undefined,
    ]);
    expect(["p", "q", "P", "p/A", "q/a.txt"].filter((name) => library.hasPackage(name))).toEqual(["p"]);
    expect(library.find("p/A")).toBe(library.find("p/A"));
  });

  test("picks the layer of a multi-release jar by the release", () => {
    const layers = {
      "META-INF/versions/17/p/A.class": versions.three,
      "META-INF/versions/9/p/A.class": versions.two,
      "p/A.class": versions.one,
    };
    const files = {
      "multi.jar": buildZip({ "META-INF/MANIFEST.MF": "Multi-Release: true\r\n\r\n", ...layers }),
      "plain.jar": buildZip(layers),
    };
    const picked = [8, 11, 17, undefined].map((release) => versionIn(files, ["multi.jar"], release));
    expect(picked).toEqual(["one", "two", "three", "three"]);
    expect(versionIn(files, ["plain.jar"], 17)).toBe("one");
  });

  test("follows Class-Path right after its jar, past missing jars and circles", () => {
    const files = {
      "app.jar": buildZip({ "META-INF/MANIFEST.MF": "Class-Path: gone.jar app.jar my%20l\r\n ib/linked.jar\r\n\r\n" }),
      "my lib/linked.jar": buildZip({ "p/A.class": versions.one }),
      "later.jar": buildZip({ "p/A.class": versions.two }),
    };
    expect(versionIn(files, ["app.jar", "later.jar"])).toBe("one");
  });

  test("does not take a class file in the wrong place for the class of that name", () => {
    expect(open({ "a.jar": buildZip({ "q/A.class": versions.one }) }, ["a.jar"]).find("q/A")).toBeUndefined();
  });

  test("names the jar of a corrupt class", () => {
    const library = open({ "a.jar": buildZip({ "p/A.class": versions.one.subarray(0, 40) }) }, ["a.jar"]);
    expect(() => library.find("p/A")).toThrow(/^cannot read p\/A\.class in .*a\.jar: it is truncated or corrupt$/);
  });
});
