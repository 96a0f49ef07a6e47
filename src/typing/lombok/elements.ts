/** The elements of an annotation. Lombok runs before constants are evaluated, so it accepts literals only. */
import { Lexer } from "../../syntax/lexer.js";
import type { Annotation } from "../../syntax/nodes.js";
import { SourceFile } from "../../syntax/source-file.js";

/** The tokens of an element's value, or undefined if it is not given. */
function tokensOf(annotation: Annotation | undefined, element: string): string[] | undefined {
  if (!annotation?.arguments) return undefined;
  const file = new SourceFile("", annotation.arguments);
  const pairs: string[][] = [[]];
  let depth = 0;
  for (const lexer = new Lexer(file); !lexer.atEnd(); lexer.advance()) {
    if (lexer.at("(") || lexer.at("{")) depth++;
    if (lexer.at(")") || lexer.at("}")) depth--;
    if (lexer.at(",") && depth === 0) pairs.push([]);
    else pairs.at(-1)?.push(file.code.slice(lexer.start, lexer.end));
  }
  const named = pairs.map((tokens) => (tokens[1] === "=" || tokens.length === 0 ? tokens : ["value", "=", ...tokens]));
  return named.find((tokens) => tokens[0] === element)?.slice(2);
}

export function stringsElement(annotation: Annotation | undefined, element: string): string[] | undefined {
  return tokensOf(annotation, element)?.flatMap((token) => (token.startsWith('"') ? token.slice(1, -1) : []));
}

export function stringElement(annotation: Annotation | undefined, element: string): string | undefined {
  return stringsElement(annotation, element)?.join("");
}

export function booleanElement(annotation: Annotation | undefined, element: string): boolean | undefined {
  return tokensOf(annotation, element)?.includes("true");
}

/** An `AccessLevel` as a Java modifier, which is empty for package access. */
export type Access = "public" | "protected" | "private" | "" | "none";

export function accessElement(annotation: Annotation | undefined, element: string): Access | undefined {
  const level = tokensOf(annotation, element)?.findLast((token) => /^\w/.test(token));
  return level === "PACKAGE" || level === "MODULE" ? "" : (level?.toLowerCase() as Access | undefined);
}
