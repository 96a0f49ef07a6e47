import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createReprinter, editsBetween } from "../../src/edit/reprint.js";
import { applyEdits } from "../../src/edit/text-edit.js";
import { scratchFolder } from "./scratch-folder.js";

const CLEAN = "class A {\n\n  int a;\n}\n";
const REWRITTEN = "class A {\n\n  int   b;\n}\n";
const REPRINTED = "class A {\n\n  int b;\n}\n";

async function reprint({ mode = "auto", files = {}, before = CLEAN, after = REWRITTEN, runsConfigCode = false }) {
  const cwd = scratchFolder(files);
  const notes = [];
  const reprinter = createReprinter({ mode, cwd, runsConfigCode, notify: (note) => notes.push(note) });
  return { text: await reprinter(join(cwd, "src/A.java"), before, after), notes, cwd };
}

test.each([
  { ".prettierrc": "# Ours\nprintWidth: 100\n" },
  { ".prettierrc.json": '{ "plugins": ["a-plugin-that-is-not-installed"] }' },
  { "package.json": '{ "prettier": {} }' },
])("auto keeps a clean file clean under %j", async (files) => {
  expect((await reprint({ files })).text).toBe(REPRINTED);
});

test.each([
  ["there is no config", { files: { "package.json": "{}" } }],
  ["the file was not clean", { files: { ".prettierrc": "{}" }, before: "class A {int a;}" }],
  ["Prettier ignores the file", { files: { ".prettierrc": "{}", ".prettierignore": "*.java" } }],
  ["told never to", { files: { ".prettierrc": "{}" }, mode: "never" }],
])("does not reprint when %s", async (_, options) => {
  expect((await reprint(options)).text).toBeUndefined();
});

test("always follows the config's overrides, and keeps the mark and the line ends", async () => {
  const files = { ".prettierrc": '{ "overrides": [{ "files": "*.java", "options": { "tabWidth": 4 } }] }' };
  const { text } = await reprint({ mode: "always", files, after: "\uFEFFclass A {\r\nint b;}" });
  expect(text).toBe("\uFEFFclass A {\r\n\r\n    int b;\r\n}\r\n");
});

const SCRIPT = 'require("fs").writeFileSync(__dirname + "/ran", ""); module.exports = {};';

test.each([
  { "prettier.config.cjs": SCRIPT },
  { ".prettierrc": '"./shared.cjs"', "shared.cjs": SCRIPT },
  { "package.json": '{ "prettier": "./shared.cjs" }', "shared.cjs": SCRIPT },
])("loads a config that is code only when allowed to: %j", async (files) => {
  const refused = await reprint({ files });
  expect(refused).toMatchObject({ text: undefined, notes: [expect.stringContaining("--reprint auto")] });
  expect(existsSync(join(refused.cwd, "ran"))).toBe(false);
  expect((await reprint({ files, runsConfigCode: true })).text).toBe(REPRINTED);
});

test("names a config that cannot be read", async () => {
  await expect(reprint({ files: { ".prettierrc.json": "{ nope" } })).rejects.toThrow(/config .*\.prettierrc\.json/);
});

test("the edits between two texts leave shared lines out", async () => {
  const [before, after] = ["a\r\nb\nc\nd", "a\r\nB\nc\nd\ne"];
  const edits = await editsBetween(before, after);
  expect(applyEdits(before, edits)).toBe(after);
  expect(edits.map((edit) => before.slice(edit.start, edit.end)).join("")).toBe("b\nd");
});
