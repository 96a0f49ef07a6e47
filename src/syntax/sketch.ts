/** A look at a lambda's tokens, to rule it out without parsing the code around it. */
import { Lexer } from "./lexer.js";
import type { ScannedFile } from "./scan.js";

const ENDS_BODY = new Set([",", ";", ")", "]", "}", ":", ""]);
const LOOK_BACK = 200;
const RULE_LABELS = /[\r\n][ \t]*(?:default[ \t]*|case (?:[\w\s,.-]|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\]|\\.)')+)$/;

/** The names of the parameters before an arrow. Undefined unless they are plain to see: no comment, annotation or array. */
export function parameterNamesBefore(file: ScannedFile, arrow: number): string[] | undefined {
  const before = file.code.slice(Math.max(0, arrow - LOOK_BACK), arrow);
  const head = /(?:[\s(,=?:)>{]([\w$]+)|\(([\w$\s,.<>?]*)\))[ \t]*$/.exec(before);
  // A parenthesis on an earlier line could be in a comment.
  if (!head || before.includes("//", before.lastIndexOf("\n", head.index) + 1)) return undefined;
  let list = head[1] ?? head[2] ?? "";
  while (/<[^<>]*>/.test(list)) list = list.replace(/<[^<>]*>/g, " ");
  return list.match(/[\w$]+(?=\s*(?:,|$))/g) ?? [];
}

/**
 * The shape of the body after an arrow, with `$` for a parameter, `a` for another name and `0` for a literal: `a.a($,$)`.
 * The braces and `return` around a lone expression are taken off.
 * Undefined unless the body is one expression, without braces or a lambda, that has each parameter once and in order.
 */
export function bodyShape(file: ScannedFile, arrow: number, parameters: readonly string[]): string | undefined {
  const lexer = new Lexer(file, arrow + 2);
  const isBlock = lexer.accept("{");
  if (isBlock) lexer.accept("return");
  let shape = "";
  let angles = 0;
  let used = 0;
  for (let depth = 0; depth > 0 || !ENDS_BODY.has(lexer.value) || (angles > 0 && lexer.at(",")); lexer.advance()) {
    const { kind, value } = lexer;
    if (value === "->" || value === "{") return undefined;
    if (value === "(" || value === "[") depth++;
    else if (value === ")" || value === "]") depth--;
    else if (depth === 0 && value === "<") angles++;
    else if (depth === 0 && value === ">") angles--;
    if (!lexer.atName()) shape += kind === "symbol" ? value : kind === "word" ? ` ${value} ` : "0";
    else if (value !== parameters[used] || !standsForVariable(lexer, shape)) shape += "a";
    else {
      shape += "$";
      used++;
    }
  }
  const isAlone = !isBlock || (lexer.accept(";") && lexer.at("}"));
  return isAlone && used === parameters.length ? shape : undefined;
}

/** A method, a field or a type may be called what a parameter is. */
function standsForVariable(lexer: Lexer, shapeBefore: string): boolean {
  return !shapeBefore.endsWith(".") && !shapeBefore.endsWith(" new ") && !lexer.ahead().at("(");
}

/** Whether the arrow plainly belongs to a switch rule: only `default`, or `case` and names or literals, lead up to it. */
export function isRuleArrow(file: ScannedFile, arrow: number): boolean {
  const before = file.code.slice(Math.max(0, arrow - LOOK_BACK), arrow);
  return RULE_LABELS.test(before);
}
