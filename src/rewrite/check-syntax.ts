import type { TextEdit } from "../edit/text-edit.js";
import type { Node } from "../syntax/nodes.js";
import { outline } from "../syntax/outline.js";
import { loadParser } from "../syntax/parser-loader.js";
import { ScannedFile } from "../syntax/scan.js";
import { countUpTo } from "../syntax/source-file.js";
import { walk } from "../syntax/tree.js";

/** Parses all of a text. Throws a `SourceError` if it is not Java. */
export async function checkSyntax(path: string, text: string): Promise<void> {
  await loadParser();
  walk(outline(new ScannedFile(path, text)), () => true);
}

/** Parses the parts of an edited text that hold the edits, which are sorted. The parser must be loaded. */
export function checkEditedSyntax(path: string, output: string, edits: readonly TextEdit[]): void {
  const file = new ScannedFile(path, output);
  const starts: number[] = [];
  const ends: number[] = [];
  let shift = 0;
  for (const { start, end, text } of edits) {
    starts.push(start + shift);
    ends.push(start + shift + text.length);
    shift += text.length - (end - start);
  }
  const isTouched = (node: Node): boolean =>
    countUpTo(starts, file.textOffset(node.end)) > countUpTo(ends, file.textOffset(node.start) - 1);
  walk(outline(file), isTouched);
}
