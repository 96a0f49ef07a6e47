import type { SourceError } from "./source-error.js";
import type { SourceFile } from "./source-file.js";

export type TokenKind = "word" | "number" | "string" | "char" | "symbol" | "end";

export const KEYWORDS: ReadonlySet<string> = new Set(
  (
    "abstract assert boolean break byte case catch char class const continue default do double else enum extends " +
    "final finally float for goto if implements import instanceof int interface long native new package private " +
    "protected public return short static strictfp super switch synchronized this throw throws transient try void " +
    "volatile while true false null _"
  ).split(" "),
);

export const PRIMITIVE_NAMES: ReadonlySet<string> = new Set(
  "boolean byte char short int long float double void".split(" "),
);

const [LETTER, DIGIT] = [1, 2];
const WORD_PARTS = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const char = String.fromCharCode(code);
  return /\d/.test(char) ? DIGIT : /[\w$]/.test(char) ? LETTER : 0;
});

const REST_OF_LINE = /[^\r\n]*/y;
const NUMBER = /0[xX](?:[pP][+-]|[\w.])*|(?:[eE][+-]|[\w.])+/y;
const IGNORABLE_IN_NAME = /\p{Cf}/gu;
const NAME = /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u;

/** The ASCII pattern comes first because `NAME` takes milliseconds to compile. */
export function isIdentifier(text: string): boolean {
  return (/^[a-zA-Z$_][\w$]*$/.test(text) || NAME.test(text)) && !KEYWORDS.has(text);
}

/** Reads tokens one at a time. Symbols are single characters, but for `->`, `::` and `...`. */
export class Lexer {
  kind: TokenKind = "end";
  /** The text of a word, number or symbol; for a string or character literal, its opening quote. */
  value = "";
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** Whether a comment has been passed over. */
  passedComment = false;
  private readonly code: string;

  constructor(
    readonly file: SourceFile,
    from = 0,
    private readonly limit = file.code.length,
  ) {
    this.code = file.code;
    this.jumpTo(from);
  }

  /** Reads the first token at or after the offset. */
  jumpTo(offset: number): void {
    this.end = offset;
    this.advance();
  }

  advance(): void {
    const { code } = this;
    let start = (this.previousEnd = this.end);
    let char = start < code.length ? code.charCodeAt(start) : 0;
    if (char <= 0x20 || char === 0x2f || char === 0xfeff) {
      start = this.skipBlanks(start);
      char = start < code.length ? code.charCodeAt(start) : 0;
    }
    this.start = start;
    if (start >= this.limit) this.set("end", "", start);
    else if (char > 0x7f || WORD_PARTS[char] === LETTER) this.readWord();
    else if (WORD_PARTS[char] === DIGIT || (char === 0x2e && WORD_PARTS[code.charCodeAt(start + 1)] === DIGIT))
      this.readNumber();
    else if (char === 0x22) this.set("string", '"', literalEnd(this.file, start));
    else if (char === 0x27) this.set("char", "'", literalEnd(this.file, start));
    else if (char === 0x2d && code[start + 1] === ">" && code[start - 1] !== "-") this.set("symbol", "->", start + 2);
    else if (char === 0x3a && code[start + 1] === ":") this.set("symbol", "::", start + 2);
    else if (char === 0x2e && code.startsWith("..", start + 1)) this.set("symbol", "...", start + 3);
    else this.set("symbol", code.charAt(start), start + 1);
  }

  at(value: string): boolean {
    return this.value === value;
  }

  atEnd(): boolean {
    return this.kind === "end";
  }

  atName(): boolean {
    return this.kind === "word" && !KEYWORDS.has(this.value);
  }

  /** Passes the token if it is this one. */
  accept(value: string): boolean {
    if (this.value !== value) return false;
    this.advance();
    return true;
  }

  expect(value: string): void {
    if (!this.accept(value)) throw this.unexpected(`'${value}'`);
  }

  name(): string {
    const { value } = this;
    if (!this.atName() && value !== "_") throw this.unexpected("a name");
    this.advance();
    return value;
  }

  /** A lexer at the next token, which leaves this one where it is. */
  ahead(): Lexer {
    return new Lexer(this.file, this.end, this.limit);
  }

  unexpected(expected?: string): SourceError {
    const found = this.atEnd()
      ? "end of text"
      : `'${this.code.slice(this.start, Math.min(this.end, this.start + 30))}'`;
    const cause = expected ? `expected ${expected} but found ${found}` : `unexpected ${found}`;
    return this.file.error(`syntax error: ${cause.replace(/\s+/g, " ")}`, this.start);
  }

  private set(kind: TokenKind, value: string, end: number): void {
    this.kind = kind;
    this.value = value;
    this.end = end;
  }

  private readNumber(): void {
    NUMBER.lastIndex = this.start;
    NUMBER.test(this.code);
    this.set("number", this.code.slice(this.start, NUMBER.lastIndex), NUMBER.lastIndex);
  }

  private readWord(): void {
    const { code, start } = this;
    let end = start;
    let bits = 0;
    for (; end < code.length; end++) {
      const char = code.charCodeAt(end);
      if (char <= 0x7f && WORD_PARTS[char] === 0) break;
      bits |= char;
    }
    let word = code.slice(start, end);
    if (bits > 0x7f) {
      word = word.replace(IGNORABLE_IN_NAME, "");
      if (!NAME.test(word)) throw this.file.error("syntax error: illegal character in a name", start);
    }
    this.set("word", word, end);
  }

  private skipBlanks(from: number): number {
    const { code } = this;
    let at = from;
    while (at < code.length) {
      const char = code.charCodeAt(at);
      if (char <= 0x20 || (char === 0xfeff && at === 0)) at++;
      else if (char !== 0x2f || at >= this.limit) return at;
      else {
        const end = commentEnd(this.file, at);
        if (end === at) return at;
        this.passedComment = true;
        at = end;
      }
    }
    return at;
  }
}

export function isWordPart(char: number): boolean {
  return char > 0x7f || (char >= 0 && WORD_PARTS[char] !== 0);
}

/** The end of the comment that starts with the slash at `start`, or `start` itself if that is a division. */
export function commentEnd(file: SourceFile, start: number): number {
  const { code } = file;
  const second = code.charCodeAt(start + 1);
  if (second === 0x2a) {
    const close = code.indexOf("*/", start + 2);
    if (close < 0) throw file.error("syntax error: unclosed comment", start);
    return close + 2;
  }
  if (second !== 0x2f) return start;
  REST_OF_LINE.lastIndex = start;
  REST_OF_LINE.test(code);
  return REST_OF_LINE.lastIndex;
}

/** The end of the string, text block or character literal that starts at `start`. */
export function literalEnd(file: SourceFile, start: number): number {
  const { code } = file;
  const quote = code.charCodeAt(start);
  const isTextBlock = quote === 0x22 && code.charCodeAt(start + 1) === quote && code.charCodeAt(start + 2) === quote;
  for (let at = start + (isTextBlock ? 3 : 1); at < code.length; at++) {
    const char = code.charCodeAt(at);
    if (char === 0x5c) at++;
    else if (isTextBlock) {
      if (char === quote && code.startsWith('""', at + 1)) return at + 3;
    } else if (char === quote) return at + 1;
    else if (char === 0x0a || char === 0x0d) break;
  }
  throw file.error(`syntax error: unclosed ${quote === 0x22 ? "string" : "character literal"}`, start);
}
