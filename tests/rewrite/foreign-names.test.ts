import { beforeAll, describe, expect, test } from "vitest";
import { rewriteProject } from "../../src/index.js";
import { scratchFolder } from "../run/scratch-folder.js";
import { buildZip } from "../symbols/build-zip.js";
import { compileClasses, withoutJavac } from "../symbols/compile-classes.js";
import { fatesOf } from "./fates.js";

describe.skipIf(withoutJavac)("a class file may have a name that Java source cannot", () => {
  let classes;
  beforeAll(() => {
    classes = compileClasses({
      "lib/Api.java":
        "package lib; public class Api { public static java.util.Optional<lib.qqqq.Zzzzzz> find() { return null; } }",
      "lib/qqqq/Zzzzzz.java": "package lib.qqqq; public class Zzzzzz { public String name() { return null; } }",
    });
  });

  test.each([
    ["part", "Widget", "Widget::name"],
    ["enum", "Widget", "unnameable-type"],
    ["a-bc", "Widget", "unnameable-type"],
    ["part", "assert", "unnameable-type"],
    ["part", "record", "unnameable-type"],
  ])("lib.%s.%s gives %s", async (packageName, className, fate) => {
    // The new names are as long as the old, so the constant pools stay valid.
    const renamed = (text) => text.replaceAll("qqqq", packageName).replaceAll("Zzzzzz", className);
    const entries = Object.entries(classes).map(([name, bytes]) => [
      renamed(name),
      Buffer.from(renamed(bytes.toString("latin1")), "latin1"),
    ]);
    const cwd = scratchFolder({
      "lib.jar": buildZip(Object.fromEntries(entries)),
      "A.java": "class A { Object name = lib.Api.find().map(each -> each.name()); }",
    });
    const [report] = await rewriteProject(["A.java"], { cwd, classpath: ["lib.jar"] });
    expect(report.error).toBeUndefined();
    expect(fatesOf(report)).toEqual([fate]);
  });
});
