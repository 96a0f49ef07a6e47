import { expect, test } from "vitest";
import { rewriteProject } from "../../src/index.js";
import { fatesOf } from "../rewrite/fates.js";
import { type Files, scratchFolder } from "../run/scratch-folder.js";

const HEAD = "package p; import java.util.function.*;";

async function outcomeOf(files: Files) {
  const [report] = await rewriteProject(["p/Owner.java"], { cwd: scratchFolder(files) });
  return fatesOf(report);
}

const owner = (imports: string, initializer: string) => `${HEAD} ${imports}
  class Owner {
    static final IntSupplier EARLY = ${initializer};
    static final String TEXT = new String("a");
    static IntSupplier length() { return () -> TEXT.length(); }
  }`;

const passingOn = (name: string, value: string) =>
  `${HEAD} class ${name} { static IntSupplier make() { return ${value}; } }`;

test("a static initializer can come back through a static import", async () => {
  const files = {
    "p/Owner.java": owner("import static p.First.make;", "make()"),
    "p/First.java": passingOn("First", "Owner.length()"),
  };
  expect(await outcomeOf(files)).toEqual(["maybe-null-receiver"]);
});

test.each([
  ["Owner.length()", "maybe-null-receiver"],
  ["null", "TEXT::length"],
])("a chain of calls that ends in %s gives %s", async (end, outcome) => {
  const files = {
    "p/Owner.java": owner("", "First.make()"),
    "p/First.java": passingOn("First", "Second.make()"),
    "p/Second.java": passingOn("Second", end),
  };
  expect(await outcomeOf(files)).toEqual([outcome]);
});

test("the constructor of a final class can come back through a default method", async () => {
  const files = {
    "p/Owner.java": `${HEAD}
      final class Owner implements Measured {
        final IntSupplier early = make();
        final String text = new String("a");
        public IntSupplier length() { return () -> text.length(); }
      }`,
    "p/Measured.java": `${HEAD}
      interface Measured { IntSupplier length(); default IntSupplier make() { return length(); } }`,
  };
  expect(await outcomeOf(files)).toEqual(["maybe-null-receiver"]);
});

test("a static initializer can come back through a method of an object", async () => {
  const files = {
    "p/Owner.java": owner("", "First.next().make()"),
    "p/First.java": `${HEAD} class First { static Second next() { return new Second(); } }`,
    "p/Second.java": `${HEAD} class Second { IntSupplier make() { return Third.make(); } }`,
    "p/Third.java": passingOn("Third", "Owner.length()"),
  };
  expect(await outcomeOf(files)).toEqual(["maybe-null-receiver"]);
});

test("a static initializer can come round to a subclass", async () => {
  const files = {
    "p/Owner.java": `${HEAD} class Owner extends Base { IntSupplier length = () -> TEXT.length(); }`,
    "p/Base.java": `${HEAD} class Base { static final Object UNIT = Maker.make(); static final String TEXT = new String(); }`,
    "p/Maker.java": `${HEAD} class Maker { static Object make() { return new Owner(); } }`,
  };
  expect(await outcomeOf(files)).toEqual(["maybe-null-receiver"]);
});

test("a static initializer can come back through a qualified name", async () => {
  const files = {
    "p/Owner.java": owner("", "q.Far.make()"),
    "q/Far.java":
      "package q; public class Far { public static java.util.function.IntSupplier make() { return p.Owner.length(); } }",
  };
  expect(await outcomeOf(files)).toEqual(["maybe-null-receiver"]);
});

test("a static initializer can come back through an abstract method", async () => {
  const files = {
    "p/Owner.java": owner("", "Plugins.first.make()"),
    "p/Plugins.java": `${HEAD} class Plugins { static Plugin first; interface Plugin { IntSupplier make(); } }`,
  };
  expect(await outcomeOf(files)).toEqual(["maybe-null-receiver"]);
});
