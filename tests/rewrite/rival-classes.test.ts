import { expect, test } from "vitest";
import { rewriteProject } from "../../src/index.js";
import { fatesOf } from "./fates.js";
import { scratchFolder } from "../run/scratch-folder.js";
import { compileClasses, withoutJavac } from "../symbols/compile-classes.js";

async function outcome(path, files, options = {}) {
  const [report] = await rewriteProject([path], { cwd: scratchFolder(files), ...options });
  return { fates: fatesOf(report), output: report.output };
}

const MAIN = "a/src/main/java/demo/Main.java";
const SITE = "class Main { java.util.function.Function<Item, String> f = i -> i.label(); }";
const OTHER_MODULE = {
  "pom.xml": "<project/>",
  "b/src/main/java/demo/Item.java": "package demo; class Item { String label() { return null; } }",
};
/** `Item::label` is ambiguous. */
const MODEL = `package demo;
  class Model { String label() { return null; } static String label(Item item) { return null; } }
  class Item extends Model {}`;

test("a class in another class's file comes before another module's", async () => {
  const files = { ...OTHER_MODULE, [MAIN]: `package demo; ${SITE}`, "a/src/main/java/demo/Model.java": MODEL };
  expect((await outcome(MAIN, files)).fates).toEqual(["binding-changes"]);
});

test.skipIf(withoutJavac)("a class in another class's file comes before its own class file", async () => {
  const classes = compileClasses({ "demo/Model.java": MODEL });
  const files = {
    [MAIN]: `package demo; ${SITE}`,
    "a/src/main/java/demo/Model.java": MODEL,
    "classes/demo/Item.class": classes["demo/Item.class"],
  };
  expect((await outcome(MAIN, files, { classpath: ["classes"] })).fates).toEqual(["binding-changes"]);
});

test("another module's class is not taken where an unknown import may have the name", async () => {
  const fates = async (imports) =>
    (await outcome(MAIN, { ...OTHER_MODULE, [MAIN]: `package demo; ${imports} ${SITE}` })).fates;
  expect(await fates("")).toEqual(["Item::label"]);
  expect(await fates("import lib.*;")).toEqual(["unknown-type"]);
});

test("a name in main code does not mean a class of the tests", async () => {
  const path = "src/test/java/app/ShopTest.java";
  const files = {
    "src/main/java/app/Shop.java": "package app; import domain.*; class Shop { static java.util.List<Order> orders; }",
    "src/main/java/domain/Order.java": "package domain; public class Order { public void ship() {} }",
    "src/test/java/app/Order.java": "package app; class Order { void ship() {} }",
    [path]: "package app; class ShopTest { void run() { Shop.orders.forEach(o -> o.ship()); } }",
  };
  expect((await outcome(path, files)).fates).toEqual(["unknown-type"]);
});

test("a name that a later java.lang has is imported singly", async () => {
  const files = {
    "app/App.java": "package app; import db.*; class App { void run() { Table.rows.forEach(r -> r.save()); } }",
    "db/Table.java": "package db; public class Table { public static java.util.List<Record> rows; }",
    "db/Record.java": "package db; public class Record { public void save() {} }",
  };
  const { fates, output } = await outcome("app/App.java", files, { release: 8 });
  expect(fates).toEqual(["Record::save"]);
  expect(output).toContain("import db.Record;");
});
