import type { SkippedSite } from "../rewrite/file-result.js";
import { type Assumption, ASSUMPTIONS } from "../safety/skip-reasons.js";
import type { FileOutcome } from "../run/outcome.js";
import { rewritesOf, skipsOf } from "./findings.js";
import { printable } from "./printable.js";

export interface Totals {
  readonly files: Record<FileOutcome["kind"], number>;
  rewrites: number;
  readonly skips: Pick<SkippedSite, "reason" | "unlockedBy" | "missingPackage">[];
}

export interface SummaryOptions {
  readonly written: boolean;
  /** Whether to point at `--write`. */
  readonly suggestsWriting: boolean;
  readonly showSkipped: boolean;
  readonly assume: readonly Assumption[];
  readonly classpathFrom: string | undefined;
}

const PACKAGES_SHOWN = 5;

export function emptyTotals(): Totals {
  return { files: { changed: 0, unchanged: 0, generated: 0, failed: 0 }, rewrites: 0, skips: [] };
}

export function addToTotals(totals: Totals, outcome: FileOutcome): void {
  totals.files[outcome.kind]++;
  totals.rewrites += rewritesOf(outcome).length;
  // Not the whole site, whose text would keep its file's text in memory.
  for (const { reason, unlockedBy, missingPackage } of skipsOf(outcome)) {
    totals.skips.push({ reason, unlockedBy, missingPackage });
  }
}

export function summaryOf(totals: Totals, options: SummaryOptions): string {
  const { generated, failed } = totals.files;
  const lines = [
    headline(totals, options),
    ...skipLines(totals.skips, options),
    generated > 0 ? `Left ${count(generated, "generated file")} alone; --include-generated takes such files in.` : "",
    failed > 0 ? `${count(failed, "file")} failed.` : "",
  ];
  return lines.map((line) => line && `${printable(line)}\n`).join("");
}

function headline({ files, rewrites }: Totals, { written, suggestsWriting }: SummaryOptions): string {
  const checked = count(files.changed + files.unchanged + files.generated, "file");
  if (rewrites === 0) return `${written ? "Rewrote nothing" : "Nothing to rewrite"} in ${checked}.`;
  const work = `${count(rewrites, "site")} in ${files.changed} of ${checked}`;
  if (written) return `Rewrote ${work}.`;
  return `Would rewrite ${work}.${suggestsWriting ? " Pass --write to change them." : ""}`;
}

function skipLines(skips: Totals["skips"], options: SummaryOptions): string[] {
  if (skips.length === 0) return [];
  const reasons = tally(skips.map((skip) => skip.reason));
  const countWidth = String(reasons[0]?.[1]).length;
  const reasonWidth = Math.max(...reasons.map(([reason]) => reason.length));
  const rows = reasons.map(([reason, times]) => {
    const ofReason = skips.filter((skip) => skip.reason === reason);
    const remedy = reason === "unknown-type" ? classpathRemedy(ofReason, options) : assumeRemedy(ofReason, options);
    return `  ${String(times).padStart(countWidth)} ${reason.padEnd(reasonWidth)}  ${remedy}`.trimEnd();
  });
  const pointers = `${options.showSkipped ? "" : "--show-skipped lists them; "}"methodref explain REASON" says why`;
  return [`Skipped ${count(skips.length, "site")} (${pointers}):`, ...rows];
}

function assumeRemedy(skips: Totals["skips"], { assume }: SummaryOptions): string {
  return tally(skips.flatMap((skip) => skip.unlockedBy ?? []))
    .map(([assumption, times]) => {
      const needed = ASSUMPTIONS.filter((known) => known === assumption || assume.includes(known));
      return `--assume ${needed.join(",")} may unlock ${times}`;
    })
    .join("; ");
}

function classpathRemedy(skips: Totals["skips"], { classpathFrom }: SummaryOptions): string {
  const packages = tally(skips.flatMap((skip) => skip.missingPackage ?? [])).map(([name]) => name);
  const advice = classpathFrom
    ? "add --classpath or --source-path"
    : "try --classpath-from maven|gradle or --classpath";
  if (packages.length === 0) return advice;
  const more = packages.length > PACKAGES_SHOWN ? ` and ${packages.length - PACKAGES_SHOWN} more` : "";
  return `${advice} for ${packages.slice(0, PACKAGES_SHOWN).join(", ")}${more}`;
}

/** Most frequent first. */
function tally<T extends string>(values: readonly T[]): [T, number][] {
  const times = new Map<T, number>();
  for (const value of values) times.set(value, (times.get(value) ?? 0) + 1);
  return [...times].sort(([a, timesA], [b, timesB]) => timesB - timesA || (a < b ? -1 : 1));
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
