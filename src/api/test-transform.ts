import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createTwoFilesPatch } from "diff";
import type { Transform } from "../rewrite/transform.js";
import type { RewriteOptions } from "./options.js";
import { rewriteString } from "./rewrite-string.js";

const INPUT = ".input.java";

/**
 * Runs a transform on each `NAME.input.java` in a folder. The result must equal `NAME.output.java` exactly, and a
 * second run must change nothing. Resolves to the names, or rejects with a diff for each that fails.
 */
export async function testTransform(
  transform: Transform,
  folder: string,
  options: RewriteOptions = {},
): Promise<string[]> {
  const at = (file: string): string => resolve(options.cwd ?? "", join(folder, file));
  const inputs = readdirSync(at("")).filter((file) => file.endsWith(INPUT));
  const names = inputs.map((file) => file.slice(0, -INPUT.length)).sort();
  if (names.length === 0) throw new Error(`${folder} has no file whose name ends with ${INPUT}`);
  const rewrite = async (source: string): Promise<string> =>
    (await rewriteString(source, { ...options, transforms: [transform, ...(options.transforms ?? [])] })).output;
  const failures: string[] = [];
  for (const name of names) {
    const expected = readFileSync(at(`${name}.output.java`), "utf8");
    const first = await rewrite(readFileSync(at(name + INPUT), "utf8"));
    const [actual, label] = first === expected ? [await rewrite(first), "a second run"] : [first, "the result"];
    if (actual !== expected) failures.push(createTwoFilesPatch(`${name}.output.java`, label, expected, actual));
  }
  if (failures.length > 0)
    throw new Error(`${transform.name} fails ${failures.length} of ${names.length} fixtures\n${failures.join("")}`);
  return names;
}
