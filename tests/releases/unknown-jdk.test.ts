import { expect, test } from "vitest";
import { rewriteProject } from "../../src/index.js";
import { fatesOf } from "../rewrite/fates.js";
import { scratchFolder } from "../run/scratch-folder.js";

const SOURCE_8 = "<project><properties><maven.compiler.source>1.8</maven.compiler.source></properties></project>";

async function fates(body, pom, options = {}) {
  const source = `import java.util.*; import java.util.concurrent.*; import java.util.stream.*; class Main { ${body} }`;
  const cwd = scratchFolder({ "pom.xml": pom, "src/main/java/Main.java": source });
  const [report] = await rewriteProject(["src"], { cwd, assume: ["non-null"], ...options });
  return fatesOf(report);
}

test("a later JDK may make a reference inexact", async () => {
  const body = `void f(ExecutorService pool, Random random) {
    pool.submit(() -> random.nextBoolean());
    pool.submit(() -> random.nextLong());
  }`;
  expect(await fates(body, SOURCE_8)).toEqual(["random::nextBoolean", "too-complex"]);
  expect(await fates(body, SOURCE_8, { release: 8 })).toEqual(["random::nextBoolean", "random::nextLong"]);
});

test("a later JDK may give an inner class a method of the outer one's name", async () => {
  const body = `boolean isEmpty() { return true; }
    abstract class Text implements CharSequence { Callable<Boolean> empty = () -> isEmpty(); }`;
  expect(await fates(body, SOURCE_8)).toEqual(["too-complex"]);
  expect(await fates(body, SOURCE_8, { release: 8 })).toEqual(["Main.this::isEmpty"]);
});

test("an earlier JDK may lack the method that hides an outer one", async () => {
  const pool = "class Pool extends ForkJoinPool { Runnable closer = () -> close(); }";
  expect(await fates(`void close() {} ${pool}`, "<project/>")).toEqual(["too-complex"]);
  expect(await fates(`void close() {} ${pool}`, "<project/>", { release: 21 })).toEqual(["this::close"]);
  expect(await fates(pool, "<project/>")).toEqual(["this::close"]);
});

test("an earlier JDK may lack the interface that two types have in common", async () => {
  const body = "void f(List<String> list, Deque<String> deque) { Stream.of(list, deque).forEach(c -> c.clear()); }";
  expect(await fates(body, "<project/>")).toEqual(["Collection::clear"]);
  expect(await fates(`SequencedCollection<?> used; ${body}`, "<project/>")).toEqual(["SequencedCollection::clear"]);
});
