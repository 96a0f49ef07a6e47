/** Replaces the UTF-16 code units from `start` up to `end`. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies edits given in any order. Insertions at one offset keep their order. Throws if two edits overlap. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let output = "";
  let done = 0;
  for (const edit of sortEdits(edits)) {
    if (edit.start < done) throw new RangeError(`two edits overlap at offset ${edit.start}`);
    output += source.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return output + source.slice(done);
}

export function sortEdits(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}
