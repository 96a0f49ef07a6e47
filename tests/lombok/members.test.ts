import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../run/scratch-folder.js";
import { javaFilesIn, modelledMembers } from "./member-lists.js";

// `npm run check:lombok` holds members.txt to what Lombok compiles.
test("gives classes the members that Lombok compiles", () => {
  const root = join(import.meta.dirname, "fixtures");
  const expected = readFileSync(join(import.meta.dirname, "members.txt"), "utf8");
  expect(modelledMembers(root, javaFilesIn(root))).toBe(expected);
});

function membersOf(body, config = "") {
  const source = `package p; import java.util.*; import lombok.*; import lombok.experimental.*; ${body}`;
  const root = scratchFolder({ "p/A.java": source, "lombok.config": `${config}\nconfig.stopBubbling = true` });
  return modelledMembers(root, ["p/A.java"]);
}

describe("members are unknown", () => {
  test.each([
    ["@Delegate", "class A { @lombok.experimental.Delegate List<String> all; }"],
    ["@ExtensionMethod", "@ExtensionMethod(Arrays.class) class A {}"],
    ["@StandardException", "@StandardException class A extends Exception {}"],
    ["@WithBy", "class A { @WithBy int a; }"],
    ["an annotation of a later Lombok", "@lombok.Novel class A {}"],
    ["an extension of Lombok", "import org.other.lombok.Extra; @Extra class A {}"],
    ["Manifold", "import manifold.ext.props.rt.api.var; class A { @var int a; }"],
    ["a partly written @SuperBuilder", "@SuperBuilder class A { abstract static class ABuilder<C, B> {} }"],
    ["a non-null mark that Lombok may not know", "import q.NotNull; @Data class A { @NotNull String a; }"],
    ["a name that is no identifier", '@Builder(builderMethodName = "a b") class A {}'],
  ])("under %s", (_, body) => {
    expect(membersOf(body)).toMatch(/^p\.A is unknown/);
  });

  test.each(["lombok.accessors.novel = true", "import missing.config"])("with %s in lombok.config", (line) => {
    expect(membersOf("@Getter class A { int a; }", line)).toMatch(/^p\.A is unknown/);
  });

  test("only in the builder, where a plural is irregular", () => {
    const members = membersOf("@Builder @Getter class A { @Singular List<String> indices; }");
    expect(members).toContain("List<String> getIndices()");
    expect(members).toContain("p.A.ABuilder is unknown");
  });
});

describe("a class stays as written", () => {
  const plain = "class p.A extends Object\n  void <init>()\n  int a\n";

  test.each([
    ["beside one that is unknown", "class A { int a; } class B { @WithBy int b; }"],
    ["with another annotation of Lombok's name", "import q.Data; @Data class A { int a; }"],
    ["with an annotation of that name from its own file", "@Data class A { int a; } @interface Data {}"],
  ])("%s", (_, body) => {
    expect(membersOf(body)).toBe(plain);
  });
});

test("Bean Validation's NotNull makes no required argument", () => {
  const body = "import jakarta.validation.constraints.*; @RequiredArgsConstructor class A { @NotNull String a; }";
  expect(membersOf(body)).toContain("public void <init>()");
});

test("configs that import each other are read once each", () => {
  const config = "import lombok.config\nlombok.accessors.fluent = true";
  expect(membersOf("@Getter class A { int size; }", config)).toContain("public int size()");
});
