const TOTALS = /^rewritten (\d+), broken (\d+), unjudged (\d+), recall (\d+)\/(\d+)$/m;
const MISS = /^missed (.+?\.java):(\d+) \w+ (.*)$/gm;

/** Reads the judge's output. Undefined if it breaks off before the totals. */
export function parseVerdict(output) {
  const totals = TOTALS.exec(output);
  if (!totals) return undefined;
  const [rewritten, broken, unjudged, done, possible] = totals.slice(1).map(Number);
  const misses = [...output.matchAll(MISS)].map(([, path, line, text]) => ({ path, line: Number(line), text }));
  return { rewritten, broken, unjudged, done, possible, misses };
}

/** Gives each miss the reason that methodref's report has for the same site. */
export function explainMisses(misses, { skips, errors }) {
  return misses.map((miss) => {
    const inFile = ({ path }) => path === `src/${miss.path}`;
    const skip = skips.find(
      (one) => one.line === miss.line && inFile(one) && one.before.replace(/\s+/g, " ") === miss.text,
    );
    return {
      ...miss,
      reason: skip?.reason ?? (errors.some(inFile) ? "(file failed)" : "(not reported)"),
      detail: skip?.detail,
    };
  });
}
