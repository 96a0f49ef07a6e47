/**
 * In the bundle this stands in for chevrotain, the library that java-parser's tokens and rules are written for. It has
 * only what those use, and builds the same trees. chevrotain analyses the whole grammar at each start, and is made for
 * long runs; this looks at a rule or a choice when the input first comes to it.
 */
export { CstParser, isRecognitionException } from "./parser.js";
export { createToken, EOF, Lexer, tokenMatcher } from "./tokens.js";

/** java-parser passes one of these from chevrotain-allstar. The parser here always decides as that does. */
export class LLStarLookaheadStrategy {}
