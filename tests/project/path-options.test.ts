import { expect, test } from "vitest";
import { ProjectError } from "../../src/project/project-error.js";
import { scratchFolder } from "../run/scratch-folder.js";
import { buildZip } from "../symbols/build-zip.js";
import { projectIn } from "./scratch-project.js";

const jarWith = (packageName: string) => buildZip({ [`${packageName}/A.class`]: "" });

test("the classpath takes jars, class folders and dir/*, and passes over other files", () => {
  const folder = scratchFolder({
    "one.jar": jarWith("one"),
    "classes/two/A.class": "",
    "lib/three.jar": jarWith("three"),
    "lib/notes.txt": "",
    "lib/deep/four.jar": jarWith("four"),
    "bom.pom": "<project/>",
  });
  const { sourcesFor } = projectIn(folder, { classpath: ["one.jar", "classes", "lib/*", "bom.pom", ""] });
  const [library] = sourcesFor("src/p/A.java").libraries;
  expect(["one", "two", "three", "four"].filter((name) => library.hasPackage(name))).toEqual(["one", "two", "three"]);
});

test("there is no library without a classpath", () => {
  expect(projectIn(scratchFolder()).sourcesFor("src/p/A.java").libraries).toEqual([]);
});

test.each([
  [{ classpath: ["gone.jar"] }, "--classpath: gone.jar does not exist"],
  [{ classpath: ["gone/*"] }, "--classpath: gone is not a folder"],
  [{ classpath: ["*"] }, "bad.jar: it is not a jar"],
  [{ sourcePath: ["gone"] }, "--source-path: gone does not exist"],
  [{ sourcePath: ["bad.jar"] }, "--source-path: bad.jar is not a folder"],
])("%j fails on opening", (options, message) => {
  const open = () => projectIn(scratchFolder({ "bad.jar": "text" }), options);
  expect(open).toThrow(ProjectError);
  expect(open).toThrow(message);
});
