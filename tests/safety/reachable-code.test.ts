import { beforeAll, expect, test } from "vitest";
import { initializersOf, namedCode, reachableCode } from "../../src/safety/reachable-code.js";
import { outline } from "../../src/syntax/outline.js";
import { loadParser } from "../../src/syntax/parser-loader.js";
import { ScannedFile } from "../../src/syntax/scan.js";

beforeAll(loadParser);

function reachedBy(initializer) {
  const source = `class A {
    static Object early = ${initializer};
    static <T> Object make() { return more(); }
    static Object more() { return null; }
    static Object idle() { return null; }
    static class Base { Object made = more(); }
    static class Box<T> extends Base { Box() {} }
  }`;
  const unit = outline(new ScannedFile("A.java", source));
  const starts = initializersOf(unit.types[0], true);
  const names = (code) => [...code].map(({ name }) => name).sort();
  return { byTree: names(reachableCode(starts, [unit], "names")), byTokens: names(namedCode(starts, unit)) };
}

test.each([
  "make()",
  "make /* now */ ()",
  String.raw`m\u0061ke()`,
  "A.<List<String>>make()",
  "A::make",
  "A::<List<String>>make",
  "() -> { return make(); }",
  "new Object() { Object o = make(); }",
  "new Box()",
  "new Box<>()",
  "new @Fresh A.Box<String>() {}",
  "Box::new",
  "Box<String>::new",
])("tokens alone find the code that %s runs", (initializer) => {
  const { byTree, byTokens } = reachedBy(initializer);
  expect(byTree).toContain("more");
  expect(byTokens).toEqual(byTree);
});

test.each(['"make()"', "make + 1", "null /* make() */"])("%s runs no method", (initializer) => {
  expect(reachedBy(initializer)).toEqual({ byTree: ["early"], byTokens: ["early"] });
});
