/** What became of a file's sites: the new text of those rewritten, then the reasons of those left. */
export function fatesOf({ rewrites, skips }) {
  return [...rewrites.map(({ after }) => after), ...skips.map(({ reason }) => reason)];
}
