import { expect, test } from "vitest";
import { rewriteProject } from "../../src/index.js";
import { fatesOf } from "../rewrite/fates.js";
import { scratchFolder } from "../run/scratch-folder.js";
import { compileClasses, withoutJavac } from "../symbols/compile-classes.js";

const HEAD = "package p; import java.util.*; import java.util.concurrent.*; import java.util.function.*;";

async function fates(command, main, others, options = {}) {
  const cwd = scratchFolder({ ...others, "p/Main.java": `${HEAD} ${main}` });
  const [report] = await rewriteProject(["p/Main.java"], { cwd, command, ...options });
  return fatesOf(report);
}

test.each([
  ["await", "initializer-thread"],
  ["viaThird", "initializer-thread"],
  ["now", "() -> System.lineSeparator()"],
])("a static initializer that gives a reference to Pool.%s: %s", async (method, fate) => {
  const pool = `${HEAD} class Pool {
    static <T> T await(Supplier<T> task) { return CompletableFuture.supplyAsync(task).join(); }
    static <T> T viaThird(Supplier<T> task) { return Third.run(task); }
    static <T> T now(Supplier<T> task) { return task.get(); }
  }`;
  const third = `${HEAD} class Third { static <T> T run(Supplier<T> task) { return Pool.await(task); } }`;
  const main = `class Main { static final String END = Pool.${method}(System::lineSeparator); }`;
  expect(await fates("to-lambda", main, { "p/Pool.java": pool, "p/Third.java": third })).toEqual([fate]);
});

test.each(["ONE.register", "closeLater"])("a Cleaner is found behind Shared.%s", async (method) => {
  const shared = `package p; class Shared {
    static final java.lang.ref.Cleaner ONE = java.lang.ref.Cleaner.create();
    static void closeLater(Object owner, AutoCloseable action) {}
  }`;
  const main = `class Main {
    final CountDownLatch closed = new CountDownLatch(1);
    Main() { Shared.${method}(this, closed::countDown); }
  }`;
  expect(await fates("to-lambda", main, { "p/Shared.java": shared })).toEqual(["cleaner-action"]);
});

const NONNULL = {
  "javax/annotation/Nonnull.java": `package javax.annotation;
    public @interface Nonnull { When when() default When.ALWAYS; enum When { ALWAYS, MAYBE } }`,
};
const store = (mark) => `package p; import javax.annotation.Nonnull;
  class Store { static ${mark} String find() { return null; } }`;
const FINDER = "class Main { IntSupplier size() { String text = Store.find(); return () -> text.length(); } }";
const MARKS = [
  ["@Nonnull", "text::length"],
  ["@Nonnull(when = Nonnull.When.MAYBE)", expect.stringMatching(/null.*-receiver/)],
];

test.each(MARKS)("a result marked %s in source", async (mark, fate) => {
  expect(await fates("to-ref", FINDER, { ...NONNULL, "p/Store.java": store(mark) })).toEqual([fate]);
});

test.skipIf(withoutJavac).each(MARKS)("a result marked %s in a class file", async (mark, fate) => {
  const classes = compileClasses({ ...NONNULL, "p/Store.java": store(mark) });
  const files = { "classes/p/Store.class": classes["p/Store.class"] };
  expect(await fates("to-ref", FINDER, files, { classpath: ["classes"] })).toEqual([fate]);
});

test("one run settles a class whose initializer holds a reference", async () => {
  const main = `class Main {
    void run() { List.of("a").forEach(Names.ALL::add); }
    static class Names { static final Set<String> ALL = new TreeSet<>(Comparator.comparing(Names::key)); static String key(String s) { return s; } }
  }`;
  const options = { cwd: scratchFolder({ "p/Main.java": `${HEAD} ${main}` }), command: "to-lambda", write: true };
  const counts = async () => (await rewriteProject(["p"], options)).flatMap(({ rewrites }) => rewrites).length;
  expect([await counts(), await counts()]).toEqual([1, 0]);
});
