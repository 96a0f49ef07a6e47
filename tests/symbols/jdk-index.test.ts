import { expect, test } from "vitest";
import { openJdkIndex } from "../../src/symbols/binary/jdk-index.js";
import { Flag } from "../../src/symbols/class-file.js";

const methods = (release: number | undefined, owner: string, name: string) =>
  openJdkIndex(release)
    .find(owner)!
    .methods.filter((method) => method.name === name);

test("shows each release its own members", () => {
  expect(methods(8, "java/util/List", "of")).toEqual([]);
  expect(methods(9, "java/util/List", "of")).toHaveLength(12);
  expect(methods(8, "java/nio/ByteBuffer", "flip")).toEqual([]);
  expect(methods(8, "java/nio/Buffer", "flip")).toMatchObject([{ signature: "()Ljava/nio/Buffer;" }]);
  expect(methods(11, "java/nio/ByteBuffer", "flip")).toMatchObject([{ signature: "()Ljava/nio/ByteBuffer;" }]);
});

test("shows each release its own classes, supertypes and packages", () => {
  expect(openJdkIndex(11).find("java/lang/Record")).toBeUndefined();
  expect(openJdkIndex(17).find("java/util/List")?.signature).not.toContain("SequencedCollection");
  expect(openJdkIndex(21).find("java/util/List")?.signature).toContain("SequencedCollection");
  expect([8, 11].map((release) => openJdkIndex(release).hasPackage("javax/xml/bind"))).toEqual([true, false]);
  expect([8, 11].map((release) => openJdkIndex(release).hasPackage("java/net/http"))).toEqual([false, true]);
});

test("takes the nearest release that it has, and the newest by default", () => {
  expect(openJdkIndex(7)).toBe(openJdkIndex(8));
  expect(openJdkIndex(99)).toBe(openJdkIndex());
  expect(methods(undefined, "java/lang/IO", "readln")).toHaveLength(2);
});

test("tells when a class first appeared, whichever release is open", () => {
  const names = ["java/lang/Object", "java/lang/Module", "java/util/SequencedMap", "java/util/Nothing"];
  expect(names.map((name) => openJdkIndex(11).firstRelease(name))).toEqual([8, 9, 21, undefined]);
});

test("links member classes both ways", () => {
  expect(openJdkIndex().find("java/util/Map")?.memberClasses.get("Entry")).toBe("java/util/Map$Entry");
  expect(openJdkIndex().find("java/util/Map$Entry")).toMatchObject({
    flags: Flag.public | Flag.static | Flag.interface | Flag.abstract,
    memberOf: { outer: "java/util/Map", simpleName: "Entry" },
  });
});

test("has the hidden classes that affect the API, and no others", () => {
  const jdk = openJdkIndex();
  expect(jdk.find("java/lang/AbstractStringBuilder")?.flags).toBe(Flag.abstract);
  expect(methods(undefined, "java/lang/AbstractStringBuilder", "length")).toHaveLength(1);
  expect(methods(undefined, "java/lang/StringBuilder", "length")).toEqual([]);
  expect(jdk.find("java/util/LinkedHashMap$Entry")?.flags).toBe(Flag.static);

  expect(jdk.find("java/util/stream/ReferencePipeline")).toBeUndefined();
  expect(jdk.find("jdk/internal/event/Event")).toBeDefined();
  expect(jdk.hasPackage("jdk/internal/event")).toBe(false);
});

test.each([8, 17, 25])("marks caller-sensitive and signature-polymorphic methods in release %i", (release) => {
  const marks = (owner: string, name: string) => methods(release, owner, name)[0].annotations;
  expect(marks("java/lang/invoke/MethodHandles", "lookup")).toContain("jdk/internal/reflect/CallerSensitive");
  // No longer marked in 25, which has no security manager.
  expect(marks("java/lang/Class", "getClassLoader")).toContain("jdk/internal/reflect/CallerSensitive");
  expect(marks("java/lang/invoke/MethodHandle", "invoke")).toEqual([
    "java/lang/invoke/MethodHandle$PolymorphicSignature",
  ]);
  expect(marks("java/lang/String", "length")).toEqual([]);
});

test("keeps parameter names, thrown types, constants and sun.misc", () => {
  expect(methods(8, "java/lang/Thread", "join")).toContainEqual(
    expect.objectContaining({
      signature: "(JI)V^Ljava/lang/InterruptedException;",
      parameterNames: ["millis", "nanos"],
    }),
  );
  const fields = openJdkIndex().find("java/lang/Byte")!.fields;
  expect(fields.find(({ name }) => name === "MIN_VALUE")?.constant).toBe(-128);
  expect(methods(8, "sun/misc/Unsafe", "pageSize")).toHaveLength(1);
});

test("lists what a module import brings in", () => {
  const sql = openJdkIndex().packagesOfModule("java.sql");
  expect(sql).toEqual(expect.arrayContaining(["java/sql", "java/util/logging"]));
  expect(sql).not.toContain("java/util");
  expect(openJdkIndex().packagesOfModule("java.se")).toContain("java/util");
  expect(openJdkIndex().packagesOfModule("java.base")).not.toContain("jdk/internal/misc");
  expect(openJdkIndex().packagesOfModule("constructor")).toBeUndefined();
});
