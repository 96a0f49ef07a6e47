import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import fc from "fast-check";
import { parse as publishedParse } from "java-parser";
import { beforeAll, expect, test } from "vitest";
import { leanParser } from "../../scripts/lean-parser.js";
import { Mask } from "../../src/syntax/cst/mask.js";
import { outline } from "../../src/syntax/outline.js";
import { loadParser } from "../../src/syntax/parser-loader.js";
import { ScannedFile } from "../../src/syntax/scan.js";
import { collect } from "../../src/syntax/tree.js";
import { FIXTURES } from "../transforms/fixtures.js";

const RARE_CODE = `class A { void f() {
  a >>>= b >> c << d >>> e >= f <= g > h; a = 0x1.8p1f + 0b1L + 017 + 1e3 + .5d + 1_0 + 'c' + 0xF;
  l: for (int i = 0, j[] = {1,}; i < j.length; i++, --i) do continue l; while (!a && ~b != -c);
  try (var r = f(); a.b;) {} catch (final A | @N B e) {} finally {}
  f(List<T>[]::new, A<T>.B<? extends C>::<U>g, int[][].class, A.this.new B<>() {}, (A & B) (final int... x) -> x);
  switch (a) { case null, default: assert b : c; case R(int _, S(var x)) when x: throw e; }
  synchronized (a) { enum E {} record R(int x) {} interface I {} ; }
  int @N [] a = new int[b][], c = a instanceof final B<C>[] d ? (char) +e : switch (f) { case 1, 2 -> 3; };
} }`;

let bundledParse;
let masks;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { parse } from "java-parser";',
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    format: "esm",
    plugins: [leanParser],
    write: false,
  });
  ({ parse: bundledParse } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`));
  await loadParser();
  masks = [...new Set([RARE_CODE, ...FIXTURES.map(({ input }) => input)].flatMap(masksOf))];
});

function masksOf(text) {
  const file = new ScannedFile("A.java", text);
  return collect(outline(file), (node) => node.kind === "block").map((block) => new Mask(file, block, true).text);
}

function plain(element) {
  if ("image" in element) return `${element.tokenType.name} ${element.image} ${element.startOffset}`;
  const children = Object.entries(element.children).map(([name, list]) => [name, list.map(plain)]);
  const { startOffset, endOffset } = element.location;
  return [element.name, children.length > 0 && [startOffset, endOffset], children];
}

/** The tree, or the column of the error if that lies before the end. */
function outcome(parse, mask) {
  try {
    return JSON.stringify(plain(parse(mask, "block")));
  } catch (error) {
    const column = /errors detected in line: \w+, column: (\w+)/.exec(error.message)[1];
    return Number(column) || "end";
  }
}

test("the bundle's engine builds the trees that chevrotain does", () => {
  expect(masks.length).toBeGreaterThan(100);
  for (const mask of masks) expect(outcome(bundledParse, mask), mask).toBe(outcome(publishedParse, mask));
});

test("it refuses broken code at the token where chevrotain does", () => {
  const pieces = ["", ..."a . , ; < > :: -> ? : = @ # () [] new int instanceof final case 1".split(" ")];
  let refused = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...masks),
      fc.nat(),
      fc.constantFrom(...pieces),
      fc.boolean(),
      (mask, n, piece, keep) => {
        const tokens = mask.match(/\w+|""|'a'|[^\w\s]\s*|\s+/g);
        const at = n % tokens.length;
        const broken = tokens.toSpliced(at, keep || /[{}]/.test(tokens[at]) ? 0 : 1, ` ${piece} `).join("");
        const expected = outcome(publishedParse, broken);
        if (typeof expected === "number") refused++;
        expect(outcome(bundledParse, broken), broken).toBe(expected);
      },
    ),
    { seed: 5, numRuns: 400 },
  );
  expect(refused).toBeGreaterThan(150);
});
