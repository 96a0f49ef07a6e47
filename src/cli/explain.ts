import { EXPLANATIONS } from "../safety/explanations.js";
import { SKIP_REASONS, type SkipReason } from "../safety/skip-reasons.js";
import { UsageError } from "./usage-error.js";

const WIDTH = 80;

/** The named reasons in full, or a list of all. */
export function explain(names: readonly string[]): string {
  if (names.length > 0) return names.map((name) => describe(reasonNamed(name))).join("\n");
  const width = Math.max(...SKIP_REASONS.map((reason) => reason.length));
  return SKIP_REASONS.map((reason) => `${reason.padEnd(width)}  ${EXPLANATIONS[reason].summary}\n`).join("");
}

function reasonNamed(name: string): SkipReason {
  const reason = SKIP_REASONS.find((known) => known === name);
  if (!reason) throw new UsageError(`unknown skip reason "${name}"; "methodref explain" lists them`);
  return reason;
}

function describe(reason: SkipReason): string {
  const { summary, why, example, remedy } = EXPLANATIONS[reason];
  const code = example.trimEnd().replace(/^(?=.)/gm, "    ");
  return `${[wrap(`${reason}: ${summary}`), wrap(why), code, wrap(`What to do: ${remedy}`)].join("\n\n")}\n`;
}

function wrap(text: string): string {
  return text.replace(new RegExp(`(.{1,${WIDTH}})(?: +|$\\n?)`, "gm"), "$1\n").trimEnd();
}
