/** Reads `17`, `1.8` and `1_8`. */
export function parseRelease(text: string | undefined): number | undefined {
  const digits = text && /^(?:1[._])?(\d+)$/.exec(text)?.[1];
  return digits ? Number(digits) : undefined;
}

/** Where a build states several releases and it is unclear which applies, the code has to suit the lowest. */
export function lowestRelease(releases: readonly (number | undefined)[]): number | undefined {
  const stated = releases.filter((release) => release !== undefined);
  return stated.length === 0 ? undefined : Math.min(...stated);
}
