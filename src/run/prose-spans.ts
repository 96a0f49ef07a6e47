export interface ProseSpan {
  readonly kind: "comment" | "literal";
  readonly start: number;
  readonly end: number;
}

const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?(?:\*/|$)`;
const TEXT_BLOCK = String.raw`"""(?:[^\\]|\\[^])*?(?:"""|\\?$)`;
const QUOTED = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'?`;
const PROSE = new RegExp(`${COMMENT}|${TEXT_BLOCK}|${QUOTED}`, "g");

/** The comments and the string and character literals of a text that may not be valid Java. */
export function* proseSpans(text: string): Generator<ProseSpan> {
  for (const { 0: match, index } of text.matchAll(PROSE)) {
    yield { kind: match.startsWith("/") ? "comment" : "literal", start: index, end: index + match.length };
  }
}
