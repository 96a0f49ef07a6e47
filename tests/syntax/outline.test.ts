import fc from "fast-check";
import { parse } from "java-parser";
import { expect, test } from "vitest";
import { outline } from "../../src/syntax/outline.js";
import { ScannedFile } from "../../src/syntax/scan.js";

const noise = fc.constantFrom("", " ", "\n", "\r\n", "/* } -> */", "// { :: \n", "/** class X { */");
const name = fc.constantFrom("a", "b1", "$c", "record1", "open", "to", "größe");
const type = fc.constantFrom("int", "String[]", "Map<A, List<? extends B[]>>", "a.b.C<D>.E", "List<@A(x = {1}) B>");
const modifiers = fc.constantFrom("", "public ", "@A ", '@a.B(v = "}", w = {1, 2}) static final ');
const value = fc.constantFrom(
  '"}{"',
  "'{'",
  "'\\''",
  '"\\\\"',
  '"""\n  \\""" -> }\n  """',
  "new HashMap<A, B>()",
  "F.<A, B, C>f(1, 2)",
  "x -> { f(); }",
  "new I() { int inner; }",
  "a < b ? c : d",
  "Map<A, B>::get",
  "i-- > 0",
);
const parameters = fc.constantFrom("", "int a", "final Map<A, B> m, String... rest", "@A(1) int a[]");

const { member } = fc.letrec((tie) => ({
  member: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(modifiers, type, name, value, noise).map(([m, t, n, v, gap]) => `${m}${t} ${n} = ${v}${gap};`),
    fc.tuple(type, name, value, name).map(([t, n, v, other]) => `${t} ${n} = ${v}, ${other}[];`),
    fc
      .tuple(modifiers, type, name, parameters, value)
      .map(([m, t, n, p, v]) => `${m}<T extends A & B> ${t} ${n}(${p}) throws E { return ${v}; }`),
    fc.tuple(noise, value).map(([gap, v]) => `static ${gap} { f(${v}); }`),
    fc
      .tuple(
        fc.constantFrom("class N<T> extends A<T> {", "enum N { X(1) { }, Y;", "record N(int x) implements I {"),
        fc.array(tie("member"), { maxLength: 3 }),
        noise,
      )
      .map(([head, members, gap]) => `${head}${gap}${members.join(gap)}}`),
  ),
}));

const KINDS = {
  methodDeclaration: "method",
  variableDeclarator: "variable",
  enumConstant: "variable",
  staticInitializer: "initializer",
  classDeclaration: "class",
};

/** The members as java-parser sees them when it parses the whole text, each by its kind and its end. */
function parsedMembers(node, found = []) {
  const kind = KINDS[node.name];
  if (kind) found.push(`${kind} ${node.location.endOffset + 1}`);
  if (!kind || kind === "class")
    for (const child of Object.values(node.children ?? {}).flat()) parsedMembers(child, found);
  return found;
}

function outlinedMembers(node) {
  return [`${node.kind} ${node.end}`, ...(node.kind === "class" ? node.members.flatMap(outlinedMembers) : [])];
}

function tokenOffsets(node, image) {
  if (!node.children) return node.image === image ? [node.startOffset] : [];
  return Object.values(node.children)
    .flat()
    .flatMap((child) => tokenOffsets(child, image))
    .sort((a, b) => a - b);
}

test("the scan and the outline agree with a parse of the whole file", () => {
  const source = fc
    .tuple(noise, fc.array(member, { maxLength: 5 }))
    .map(([gap, members]) => `package p;${gap}class C {${members.join(gap)}}`);
  fc.assert(
    fc.property(source, (text) => {
      const file = new ScannedFile("C.java", text);
      const cst = parse(text);
      expect(outline(file).types.flatMap(outlinedMembers).sort()).toEqual(parsedMembers(cst).sort());
      expect(file.arrows).toEqual(tokenOffsets(cst, "->"));
      expect(file.doubleColons).toEqual(tokenOffsets(cst, "::"));
    }),
    { seed: 1612, numRuns: 150 },
  );
});

test("offsets in the code map back through Unicode escapes", () => {
  const file = new ScannedFile("C.java", 'class \\u0043 { String s = "\\\\u0022"; int \\uuu0078; }');
  const [declaration] = outline(file).types;
  expect([declaration.name, ...declaration.members.map((each) => each.name)]).toEqual(["C", "s", "x"]);
  expect(file.spelling(declaration.members[1])).toBe("int \\uuu0078");
});
