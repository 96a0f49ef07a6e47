import { beforeAll, expect, test } from "vitest";
import { MAX_NESTING } from "../../src/syntax/limits.js";
import { outline } from "../../src/syntax/outline.js";
import { loadParser } from "../../src/syntax/parser-loader.js";
import { ScannedFile } from "../../src/syntax/scan.js";
import { children, textOf, walk } from "../../src/syntax/tree.js";

beforeAll(loadParser);

async function checkSyntax(path, text) {
  walk(outline(new ScannedFile(path, text)), () => true);
}

function shape(node) {
  const below = children(node);
  return below.length === 0 ? textOf(node) : `(${[node.operator ?? node.kind, ...below.map(shape)].join(" ")})`;
}

function shapeOfBody(code) {
  const [method] = outline(new ScannedFile("A.java", `class A { void f() { ${code} } }`)).types[0].members;
  return method.body.statements
    .map(shape)
    .join(" ")
    .replace(/^\(expressionStatement (.*)\)$/, "$1");
}

test.each([
  ["a = b + c * d >> 2 < e && !f;", "(= a (&& (< (>> (+ b (* c d)) 2) e) (! f)))"],
  ["a >>>= b - -c++;", "(>>>= a (- b (- (++ c))))"],
  ["a = (int) -b + (T) (c) - (d) - e;", "(= a (- (- (+ (cast (- b)) (cast (parenthesized c))) (parenthesized d)) e))"],
  ["a = (int) (byte) b.c();", "(= a (cast (cast (call b))))"],
  ["a = b instanceof C<?> d && e ? f : g -> h;", "(= a (conditional (&& (instanceof b C<?> d) e) f (lambda g h)))"],
  ["if (a) (b).c();", "(if a (expressionStatement (call (parenthesized b))))"],
  ["a = (F & G) () -> b[0].c;", "(= a (cast (lambda (select (index b 0)))))"],
  [
    "f(int[]::new, List<T>[]::clone, A.super::b, A[].class);",
    "(call (reference int[]) (reference List<T>[]) (reference A.super) A[].class)",
  ],
  ["<T>this(a);", "(call a)"],
  ["(a).super(b);", "(call (parenthesized a) b)"],
  [
    "a = switch (b) { case T t when c -> d; default -> { yield e; } };",
    "(= a (switch b (case T t c (yield d)) (case (block (yield e)))))",
  ],
  [
    "switch (a) { case R(var b, _) when c ? d : e: f(); }",
    "(switch a (case (recordPattern var b _) (conditional c d e) (expressionStatement f())))",
  ],
  ["yield = record.when;", "(= yield (select record))"],
  [
    "a(b(c(d(e(f(g, h), new int[] {i(j())})))));",
    "(call (call (call (call (call (call g h) (newArray (arrayInitializer (call j()))))))))",
  ],
])("%s", (code, expected) => {
  expect(shapeOfBody(code)).toBe(expected);
});

function nested(depth, wrap) {
  let code = "x";
  for (let i = 0; i < depth; i++) code = wrap.replace("_", code);
  return `class A { Object o = ${code}; }`;
}

test.each(["((T) _).f()", "(T) (_)", "(int) -(_)", "f(b, a = _)", "f(a -> _)", "new int[] {_}"])(
  "parses %s nested 100 deep",
  async (wrap) => {
    await expect(checkSyntax("A.java", nested(100, wrap))).resolves.toBeUndefined();
  },
);

test.each([
  ["class A {\n  void f() { int x = ; }\n}", "2:22 syntax error: unexpected ';'"],
  ["class A {\r\n  int f(int) {}\r\n}", "2:12 syntax error: expected a name but found ')'"],
  ["class A {\r  void f() { a + b; }\r}", "2:14 syntax error: not a statement"],
  ["\uFEFFclass A { (", "1:11 syntax error: '(' is never closed"],
  ['class A { String s = "a;\n}', "1:22 syntax error: unclosed string"],
  ["class A {\n<<<<<<< HEAD\n}", "2:1 unresolved merge conflict marker"],
  [nested(MAX_NESTING, "(_)"), `1:521 brackets are nested more than ${MAX_NESTING} deep`],
])("error %#", async (text, expected) => {
  const error = await checkSyntax("A.java", text).catch((thrown) => thrown);
  expect(`${error.line}:${error.column} ${error.message}`).toBe(expected);
});
