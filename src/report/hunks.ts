import { applyEdits, sortEdits, type TextEdit } from "../edit/text-edit.js";
import { countUpTo } from "../syntax/source-file.js";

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
  const lines = new Lines(text);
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
function changesOf(text: string, lines: Lines, edits: readonly TextEdit[]): Change[] {
  const blocks: { from: number; to: number; start: number; end: number; edits: TextEdit[] }[] = [];
  for (const edit of sortEdits(edits)) {
    const [first, last] = [lines.indexAt(edit.start), lines.indexAt(edit.end)];
    let block = blocks.at(-1);
    if (!block || first > block.to)
      blocks.push((block = { from: first, to: 0, start: lines.startOf(first), end: 0, edits: [] }));
    block.to = Math.min(last + 1, lines.length);
    block.end = lines.startOf(block.to);
    block.edits.push({ start: edit.start - block.start, end: edit.end - block.start, text: edit.text });
  }
  return blocks.flatMap(({ from, to, start, end, edits }) => {
    const added = new Lines(applyEdits(text.slice(start, end), edits)).slice();
    let head = 0;
    let tail = 0;
    const shared = Math.min(to - from, added.length);
    while (head < shared && added[head] === lines.at(from + head)) head++;
    while (head + tail < shared && added.at(-1 - tail) === lines.at(to - 1 - tail)) tail++;
    const change = { from: from + head, to: to - tail, added: added.slice(head, added.length - tail) };
    return change.from === change.to && change.added.length === 0 ? [] : [change];
  });
}

/** The lines of a text, each with its end. Only the few that are shown become strings. */
class Lines {
  readonly length: number;
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    this.length = this.starts.length - (this.starts.at(-1) === text.length ? 1 : 0);
  }

  startOf(index: number): number {
    return this.starts[index] ?? this.text.length;
  }

  /** The end of the text belongs to its last line. */
  indexAt(offset: number): number {
    return Math.max(0, Math.min(countUpTo(this.starts, offset), this.length) - 1);
  }

  at(index: number): string {
    return this.text.slice(this.startOf(index), this.startOf(index + 1));
  }

  slice(from = 0, to = this.length): string[] {
    const lines: string[] = [];
    for (let index = from; index < to; index++) lines.push(this.at(index));
    return lines;
  }
}

function range(first: number, end: number): string {
  return `${end === first ? first : first + 1},${end - first}`;
}
