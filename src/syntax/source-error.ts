/** Source that cannot be read: a syntax error, a merge marker, or nesting beyond the limit. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly path: string,
    /** From 1. */
    readonly line: number,
    /** From 1, in UTF-16 code units. */
    readonly column: number,
  ) {
    super(message);
  }
}
