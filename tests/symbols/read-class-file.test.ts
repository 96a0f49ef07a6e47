import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { readClassFile } from "../../src/symbols/binary/read-class-file.js";
import { Flag } from "../../src/symbols/class-file.js";
import { LibraryError } from "../../src/symbols/library-error.js";
import { compileClasses, withoutJavac } from "./compile-classes.js";

const SOURCE = `
package p;
import java.lang.annotation.*;
import java.util.*;

@Target(ElementType.TYPE_USE) @interface Null {}
@Retention(RetentionPolicy.RUNTIME) @interface Rich { String[] names(); ElementType kind(); Deprecated nested(); }
class Hidden { public void inherited() {} }

@Rich(names = {"a", "b"}, kind = ElementType.TYPE, nested = @Deprecated) @Deprecated
public class Box<T extends Number> extends Hidden implements Comparable<Box<T>> {
  static final long WIDE = 1L << 40;
  static final int NEGATIVE = -3;
  static final char LETTER = 'a';
  static final Runnable TASK = () -> { assert WIDE > 0; };
  @Null String maybe;
  @Null String[] maybeElements;
  String @Null [] maybeArray;
  List<@Null T> maybeItems;
  int größe日本𝒳;

  public int compareTo(Box<T> other) { return new Object() { int zero; }.zero; }
  static void widths(long first, double second, int... rest) { int local = 0; }
  @Null T read(List<T> from, @Null String key) throws java.io.IOException { return null; }
  <X extends Exception> void raise() throws X, InterruptedException {}

  protected class Inner { Inner(long size, String label) {} Inner(List<T> items) {} Inner() {} }
  private static class Nested { Nested(Box<?> box) {} }
  enum Level { LOW(1); Level(int weight) {} }
}`;

describe.skipIf(withoutJavac)("readClassFile", () => {
  const variants: Record<string, Record<string, Buffer>> = {};
  beforeAll(() => {
    for (const flag of ["-g", "-parameters", "-g:none"])
      variants[flag] = compileClasses({ "p/Box.java": SOURCE }, [flag]);
  });
  const read = (name: string, flag = "-g") => readClassFile(variants[flag][`p/${name}.class`], name);
  const member = (name: string, flag = "-g") =>
    [...read("Box", flag).fields, ...read("Box", flag).methods].find((one) => one.name === name)!;

  test("reads the header", () => {
    expect(read("Box")).toMatchObject({
      name: "p/Box",
      flags: Flag.public,
      signature: "<T:Ljava/lang/Number;>Lp/Hidden;Ljava/lang/Comparable<Lp/Box<TT;>;>;",
      annotations: ["p/Rich", "java/lang/Deprecated"],
    });
    expect(read("Null").signature).toBe("Ljava/lang/Object;Ljava/lang/annotation/Annotation;");
  });

  test("knows member classes and their declared flags, but not anonymous classes", () => {
    expect([...read("Box").memberClasses.keys()].sort()).toEqual(["Inner", "Level", "Nested"]);
    expect(read("Box$Inner")).toMatchObject({
      flags: Flag.protected,
      memberOf: { outer: "p/Box", simpleName: "Inner" },
    });
    expect(read("Box$Nested").flags).toBe(Flag.private | Flag.static);
    expect(read("Box$1").memberOf).toBeUndefined();
  });

  test("leaves out bridges, lambda bodies, the static initialiser and synthetic fields", () => {
    expect(read("Box").methods.map(({ name }) => name)).toEqual(["<init>", "compareTo", "widths", "read", "raise"]);
    expect(read("Box$Level").fields.map(({ name }) => name)).toEqual(["LOW"]);
  });

  test("ends a method's signature with its thrown types", () => {
    expect(member("read").signature).toBe("(Ljava/util/List<TT;>;Ljava/lang/String;)TT;^Ljava/io/IOException;");
    expect(member("raise").signature).toBe("<X:Ljava/lang/Exception;>()V^TX;^Ljava/lang/InterruptedException;");
    expect(member("widths")).toMatchObject({ signature: "(JD[I)V", flags: Flag.static | Flag.varargs });
  });

  test.each(["-g", "-parameters"])("gives only the declared parameters, with the names from %s", (flag) => {
    const constructors = (name: string) =>
      read(name, flag)
        .methods.filter((method) => method.name === "<init>")
        .map(({ signature, parameterNames }) => [signature, parameterNames]);
    expect(constructors("Box$Inner")).toEqual([
      ["(JLjava/lang/String;)V", ["size", "label"]],
      ["(Ljava/util/List<TT;>;)V", ["items"]],
      ["()V", undefined],
    ]);
    expect(constructors("Box$Nested")).toEqual([["(Lp/Box<*>;)V", ["box"]]]);
    expect(constructors("Box$Level")).toEqual([["(I)V", ["weight"]]]);
    expect(member("widths", flag).parameterNames).toEqual(["first", "second", "rest"]);
  });

  test("has no parameter names where the compiler kept none", () => {
    expect(member("widths", "-g:none").parameterNames).toBeUndefined();
    expect(read("Box$Inner", "-g:none").methods[0].parameterNames).toBeUndefined();
  });

  test("reads constants", () => {
    const constants = ["NEGATIVE", "LETTER", "WIDE", "TASK"].map((name) => member(name).constant);
    expect(constants).toEqual([-3, 97, "other", undefined]);
  });

  test("counts a type annotation only if it is on the whole type", () => {
    const { fields, methods } = read("Box");
    const annotated = [...fields, ...methods].filter(({ annotations }) => annotations.includes("p/Null"));
    expect(annotated.map(({ name }) => name)).toEqual(["maybe", "maybeArray", "read"]);
  });

  test("decodes names outside ASCII", () => {
    expect(read("Box").fields.at(-1)?.name).toBe("größe日本𝒳");
  });

  test("names the origin of bytes that are no class or are cut short", () => {
    const bytes = variants["-g"]["p/Box.class"];
    expect(() => readClassFile(Buffer.from("plain text"), "A.class")).toThrow("A.class: it is not a class file");
    for (let length = 0; length < bytes.length; length += 7) {
      expect(() => readClassFile(bytes.subarray(0, length), "Box.class")).toThrow(/^cannot read Box.class: /);
    }
  });

  test("fails with nothing but a LibraryError, whichever byte is damaged", () => {
    const bytes = variants["-g"]["p/Box.class"];
    const survives = fc.property(fc.nat(bytes.length - 1), fc.nat(255), (position, value) => {
      const damaged = Buffer.from(bytes);
      damaged[position] = value;
      try {
        const { fields, methods } = readClassFile(damaged, "Box.class");
        return Array.isArray(fields) && Array.isArray(methods);
      } catch (error) {
        return error instanceof LibraryError;
      }
    });
    fc.assert(survives, { seed: 1, numRuns: 2000 });
  });
});
