import { applyEdits, sortEdits, type TextEdit } from "../edit/text-edit.js";

export interface Hunk {
  readonly header: string;
  /** Each starts with a space, `-` or `+`, and has the line end that it has in the file. */
  readonly lines: readonly string[];
}

/** Lines `from` up to `to`, counted from 0, give way to `added`. */
interface Change {
  readonly from: number;
  readonly to: number;
  readonly added: readonly string[];
}

const CONTEXT = 3;

/** The hunks of a unified diff, in linear time. As for git and patch, only LF ends a line. */
export function hunksOf(text: string, edits: readonly TextEdit[]): Hunk[] {
  const lines = splitLines(text);
  const groups: Change[][] = [];
  for (const change of changesOf(text, lines, edits)) {
    const group = groups.at(-1);
    if (group && change.from - (group.at(-1)?.to ?? 0) <= 2 * CONTEXT) group.push(change);
    else groups.push([change]);
  }
  let growth = 0;
  return groups.map((group) => {
    const first = Math.max(0, (group[0]?.from ?? 0) - CONTEXT);
    const body: string[] = [];
    const put = (mark: string, part: readonly string[]): void => part.forEach((line) => body.push(mark + line));
    const newFirst = first + growth;
    let at = first;
    for (const { from, to, added } of group) {
      put(" ", lines.slice(at, from));
      put("-", lines.slice(from, to));
      put("+", added);
      growth += added.length - (to - from);
      at = to;
    }
    const end = Math.min(lines.length, at + CONTEXT);
    put(" ", lines.slice(at, end));
    return { header: `@@ -${range(first, end)} +${range(newFirst, end + growth)} @@`, lines: body };
  });
}

/** Widens the edits to whole lines, joining those that share a line or lie on neighbouring ones. */
function changesOf(text: string, lines: readonly string[], edits: readonly TextEdit[]): Change[] {
  const blocks: { from: number; to: number; start: number; end: number; edits: TextEdit[] }[] = [];
  let line = 0;
  let lineStart = 0;
  const seek = (offset: number): void => {
    while (line < lines.length - 1 && lineStart + (lines[line]?.length ?? 0) <= offset) {
      lineStart += lines[line++]?.length ?? 0;
    }
  };
  for (const edit of sortEdits(edits)) {
    seek(edit.start);
    let block = blocks.at(-1);
    if (!block || line > block.to) blocks.push((block = { from: line, to: 0, start: lineStart, end: 0, edits: [] }));
    seek(edit.end);
    block.to = Math.min(line + 1, lines.length);
    block.end = lineStart + (lines[line]?.length ?? 0);
    block.edits.push({ start: edit.start - block.start, end: edit.end - block.start, text: edit.text });
  }
  return blocks.flatMap(({ from, to, start, end, edits }) => {
    const added = splitLines(applyEdits(text.slice(start, end), edits));
    let head = 0;
    let tail = 0;
    const shared = Math.min(to - from, added.length);
    while (head < shared && added[head] === lines[from + head]) head++;
    while (head + tail < shared && added.at(-1 - tail) === lines[to - 1 - tail]) tail++;
    const change = { from: from + head, to: to - tail, added: added.slice(head, added.length - tail) };
    return change.from === change.to && change.added.length === 0 ? [] : [change];
  });
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function range(first: number, end: number): string {
  return `${end === first ? first : first + 1},${end - first}`;
}
