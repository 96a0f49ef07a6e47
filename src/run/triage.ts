/** The first look at a file, which settles most of them from their bytes. */
import { mayHoldCandidates, triggersOf } from "../rewrite/candidates.js";
import type { Transform } from "../rewrite/transform.js";
import type { Charset } from "./charset.js";
import { decodeSource, mayContain, type Source } from "./decode.js";
import { isInBuildOutput, isMarkedGenerated } from "./generated.js";
import { withSourceBytes } from "./read-file.js";

export interface TriageOptions {
  readonly transforms: readonly Transform[];
  readonly charset: Charset | undefined;
  readonly includeGenerated: boolean;
}

type Verdict = Source | "unchanged" | "generated";

/** Gives the source if it needs a closer look. `given` stands in for what is on disk. Throws for an unreadable file. */
export type Triage = (path: string, given?: Uint8Array) => Verdict;

export function createTriage({ transforms, charset, includeGenerated }: TriageOptions): Triage {
  const needles = needlesFor(transforms);

  function look(path: string, bytes: Buffer): Verdict {
    if (needles && !mayContain(bytes, needles)) return "unchanged";
    if (!includeGenerated && isInBuildOutput(path)) return "generated";
    const source = decodeSource(bytes, charset);
    if (!mayHoldCandidates(source.text, transforms)) return "unchanged";
    if (!includeGenerated && isMarkedGenerated(source.text)) return "generated";
    return { ...source, bytes: Buffer.from(bytes) };
  }

  return (path, given) =>
    given ? look(path, Buffer.from(given)) : withSourceBytes(path, (bytes) => look(path, bytes));
}

/** Strings of which a file must hold one for the transforms to have work in it, or undefined if any file may do. */
function needlesFor(transforms: readonly Transform[]): Buffer[] | undefined {
  if (transforms.some((transform) => transform.file)) return undefined;
  return [...new Set(transforms.flatMap(triggersOf))].map((trigger) => Buffer.from(trigger));
}
