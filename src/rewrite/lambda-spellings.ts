/** The ways to write a lambda with a given body, plainest first. */
import type { Call, Expression, MethodReference, Node } from "../syntax/nodes.js";
import { upwardProjection } from "../typing/types/capture.js";
import { instantiated } from "../typing/types/substitution.js";
import { type Type, VOID } from "../typing/types/types.js";
import type { Java } from "./java.js";

/** Parameter types are written only where inference needs them, and braces only where they choose an overload. */
export function* lambdasFor(
  site: MethodReference | Call,
  names: readonly string[],
  bodies: readonly string[],
  java: Java,
): Generator<string | undefined> {
  const functionType = java.functionTypeOf(site);
  const statements = bodies.filter((body) => body.endsWith(")"));
  const blocks =
    functionType.returnType === VOID
      ? statements.map((body) => `{ ${body}; }`)
      : bodies.map((body) => `{ return ${body}; }`);
  const write = (head: string, body: string): string =>
    needsParentheses(site) ? `(${head} -> ${body})` : `${head} -> ${body}`;
  for (const forms of [bodies, blocks]) {
    for (const body of forms) yield write(names.length === 1 ? (names[0] as string) : `(${names.join(", ")})`, body);
    for (const types of parameterTypeChoices(site, functionType.parameters, java)) {
      const spelled = types.map((type) => java.nameOf(upwardProjection(instantiated(type)), site));
      if (spelled.includes(undefined)) continue;
      for (const body of forms) yield write(`(${spelled.map((type, i) => `${type} ${names[i]}`).join(", ")})`, body);
    }
  }
}

/** Those that were inferred, and then those that the method itself takes. */
function parameterTypeChoices(site: Expression, inferred: readonly Type[], java: Java): (readonly Type[])[] {
  const call = site.kind === "reference" ? java.callOf(site) : undefined;
  if (call?.kind !== "call" || call.invocation.selection.phase === "varargs") return [inferred];
  return [
    inferred,
    [...(call.form === "unbound" ? inferred.slice(0, 1) : []), ...call.invocation.signature.parameters],
  ];
}

/** A lambda's body takes in all that follows, so `(F) X::m == y` needs them. */
function needsParentheses(site: Expression): boolean {
  let outer = site.parent as Node;
  while (outer.kind === "cast") outer = outer.parent as Node;
  return outer.kind === "binary" || outer.kind === "instanceof" || outer.kind === "unary";
}
