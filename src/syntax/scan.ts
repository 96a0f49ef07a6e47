import { commentEnd, literalEnd } from "./lexer.js";
import { MAX_NESTING } from "./limits.js";
import { countUpTo, SourceFile } from "./source-file.js";

/** A file after one quick pass, which pairs its brackets and finds each `->` and `::` outside comments and literals. */
export class ScannedFile extends SourceFile {
  readonly arrows: number[] = [];
  readonly doubleColons: number[] = [];
  private readonly opens: number[] = [];
  private readonly closes: number[] = [];

  constructor(path: string, text: string) {
    super(path, text);
    this.scan();
  }

  /** The offset just after the bracket that closes the one at `open`. */
  bracketEnd(open: number): number {
    return (this.closes[countUpTo(this.opens, open) - 1] as number) + 1;
  }

  private scan(): void {
    const { code, opens, closes } = this;
    const pending: number[] = [];
    for (let at = 0; at < code.length; at++) {
      const char = code.charCodeAt(at);
      if (char === 0x20 || (char >= 0x61 && char <= 0x7a)) continue;
      switch (char) {
        case 0x2f: // slash
          at = Math.max(at, commentEnd(this, at) - 1);
          break;
        case 0x22: // "
        case 0x27: // '
          at = literalEnd(this, at) - 1;
          break;
        case 0x28: // (
        case 0x5b: // [
        case 0x7b: // {
          if (pending.push(opens.length) > MAX_NESTING) {
            throw this.error(`brackets are nested more than ${MAX_NESTING} deep`, at);
          }
          opens.push(at);
          closes.push(at);
          break;
        case 0x29: // )
        case 0x5d: // ]
        case 0x7d: {
          const index = pending.pop();
          const opener = index === undefined ? 0 : code.charCodeAt(opens[index] as number);
          if (index === undefined || opener !== (char === 0x29 ? 0x28 : char - 2)) {
            throw this.error(`syntax error: unexpected '${code.charAt(at)}'`, at);
          }
          closes[index] = at;
          break;
        }
        case 0x2d: // -
          if (code.charCodeAt(at + 1) === 0x3e) this.arrows.push(at);
          else if (code.charCodeAt(at + 1) === 0x2d) at++;
          break;
        case 0x3a: // :
          if (code.charCodeAt(at + 1) === 0x3a) this.doubleColons.push(at++);
          break;
        case 0x3c: // <
        case 0x3d: // =
          if (code.charCodeAt(at + 2) === char && code.startsWith(code.charAt(at).repeat(7), at)) {
            throw this.error("unresolved merge conflict marker", at);
          }
          break;
      }
    }
    const unclosed = opens[pending.pop() ?? -1];
    if (unclosed !== undefined) throw this.error(`syntax error: '${code.charAt(unclosed)}' is never closed`, unclosed);
  }
}
