/** A look at a lambda's tokens, to rule it out without parsing the code around it. */
import { Lexer } from "./lexer.js";
import type { ScannedFile } from "./scan.js";

const ENDS_BODY = new Set([",", ";", ")", "]", "}", ":", ""]);

/**
 * The shape of the body after an arrow, with `a` for a name and `0` for a literal: `a.a(a,a)`. The braces and `return`
 * around a lone expression are taken off.
 * Undefined for a body with several statements, or with braces or a lambda inside.
 */
export function bodyShape(file: ScannedFile, arrow: number): string | undefined {
  const lexer = new Lexer(file, arrow + 2);
  const isBlock = lexer.accept("{");
  if (isBlock) lexer.accept("return");
  let shape = "";
  let angles = 0;
  for (let depth = 0; depth > 0 || !ENDS_BODY.has(lexer.value) || (angles > 0 && lexer.at(","));) {
    const { kind, value } = lexer;
    if (value === "->" || value === "{") return undefined;
    if (value === "(" || value === "[") depth++;
    else if (value === ")" || value === "]") depth--;
    else if (depth === 0 && value === "<") angles++;
    else if (depth === 0 && value === ">") angles--;
    shape += kind === "symbol" ? value : lexer.atName() ? "a" : kind === "word" ? ` ${value} ` : "0";
    lexer.advance();
  }
  return !isBlock || (lexer.accept(";") && lexer.at("}")) ? shape : undefined;
}

/** Whether the arrow plainly belongs to a switch rule: its line starts with `case` or `default`, and has no other. */
export function isRuleArrow(file: ScannedFile, arrow: number): boolean {
  const before = file.code.slice(Math.max(0, arrow - 200), arrow);
  return /[;{}]\s*[\r\n][ \t]*(?:default|case [\w \t,.]+)[ \t]*$/.test(before);
}
