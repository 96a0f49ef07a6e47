/** The types of local variables, parameters and pattern variables (JLS 14.4.1, 14.14.2, 14.20, 14.30.1). */
import type { Expression, Node, Pattern, RecordPattern, Switch, Variable } from "../../syntax/nodes.js";
import { IllTyped, Undecided } from "../failures.js";
import { lombokLocal, requireDenotable } from "../lombok/locals.js";
import { resolveType } from "../scopes/type-scope.js";
import { capture, upwardProjection } from "../types/capture.js";
import { leastUpperBound } from "../types/lattice.js";
import { fieldTypeOn } from "../types/members.js";
import { objectType, platformType } from "../types/platform.js";
import { upperBoundOf } from "../types/subtyping.js";
import { asSuper, withoutCapture, withoutVariables } from "../types/supertypes.js";
import { isRaw, type Type } from "../types/types.js";
import type { Frame } from "./frame.js";
import { receiverSite } from "./names.js";
import { typeOf } from "./standalone.js";

export function variableType(variable: Variable, at: Frame): Type {
  const frame = at.around(variable);
  return (frame.of(variable).type ??= declaredOrInferred(variable, frame));
}

function declaredOrInferred(variable: Variable, frame: Frame): Type {
  if (lombokLocal(variable)) return requireDenotable(inferredType(variable, frame), variable);
  return variable.type ? resolveType(frame.table, variable.type, variable) : inferredType(variable, frame);
}

function inferredType(variable: Variable, frame: Frame): Type {
  const parent = variable.parent as Node;
  switch (parent.kind) {
    case "lambda":
      return frame.parameterType(variable);
    case "catch":
      return leastUpperBound(parent.types.map((type) => resolveType(frame.table, type, parent)));
    case "forEach":
      return upwardProjection(elementType(typeOf(parent.iterable, frame)));
    case "recordPattern":
      return matchedType(variable, frame);
    default:
      if (!variable.initializer) throw new IllTyped(`${variable.name} has neither a type nor an initializer`);
      return upwardProjection(typeOf(variable.initializer, frame));
  }
}

function elementType(iterable: Type): Type {
  const bound = withoutVariables(iterable);
  if (bound.kind === "array") return bound.element;
  const seen = asSuper(capture(withoutCapture(iterable)), platformType("java/lang/Iterable").symbol);
  if (!seen) throw new IllTyped("the loop's expression is not iterable");
  return seen.args[0] ? upperBoundOf(seen.args[0]) : objectType();
}

/** The type of the value that a pattern is matched against. */
function matchedType(pattern: Pattern, frame: Frame): Type {
  const parent = pattern.parent as Node;
  if (parent.kind !== "recordPattern") {
    const value: Expression = parent.kind === "instanceof" ? parent.operand : (parent.parent as Switch).selector;
    return typeOf(value, frame);
  }
  const record = recordType(parent, frame);
  const component = record.kind === "class" ? record.symbol.components[parent.components.indexOf(pattern)] : undefined;
  if (!component) throw new IllTyped("the pattern does not fit its record");
  return upwardProjection(fieldTypeOn(record, component));
}

function recordType(pattern: RecordPattern, frame: Frame): Type {
  const written = resolveType(frame.table, pattern.type, pattern);
  if (written.kind !== "class" || !isRaw(written)) return capture(written);
  // JLS 18.5.5, where the record passes its type parameters straight on to the type that is matched.
  const matched = receiverSite(matchedType(pattern, frame));
  const declared = matched.kind === "class" ? asSuper(written.symbol.thisType, matched.symbol) : undefined;
  const args = written.symbol.typeParameters.flatMap((parameter) => {
    return (matched.kind === "class" && matched.args[declared?.args.indexOf(parameter) ?? -1]) || [];
  });
  if (args.length === written.symbol.typeParameters.length) return { ...written, args };
  throw new Undecided(`the type arguments of the pattern ${written.symbol.name} are not inferred`);
}
