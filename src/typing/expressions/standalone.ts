/** The type of an expression where nothing is expected of it (JLS 15). */
import { resultsOf } from "../../syntax/completion.js";
import type { Binary, Expression, Literal } from "../../syntax/nodes.js";
import { IllTyped } from "../failures.js";
import { resolveType } from "../scopes/type-scope.js";
import { capture } from "../types/capture.js";
import { boxed, isString, promoted, unboxed } from "../types/conversions.js";
import { leastUpperBound } from "../types/lattice.js";
import { isObjectType, platformType } from "../types/platform.js";
import { erasure } from "../types/substitution.js";
import { isIdentical, isSubtype } from "../types/subtyping.js";
import { withoutVariables } from "../types/supertypes.js";
import { intersectionOf, NULL, PRIMITIVES, type Type } from "../types/types.js";
import { standaloneCallType } from "./calls.js";
import { fitsAsConstant } from "./constants.js";
import type { Frame } from "./frame.js";
import { typeOfName, typeOfSelf } from "./names.js";

/** After capture conversion. */
export function typeOf(expression: Expression, frame: Frame): Type {
  return (frame.of(expression).type ??= capture(uncapturedType(expression, frame)));
}

function uncapturedType(node: Expression, frame: Frame): Type {
  switch (node.kind) {
    case "literal":
      return literalType(node);
    case "name":
    case "select":
      return typeOfName(node, frame);
    case "this":
    case "super":
      return typeOfSelf(node, frame);
    case "classLiteral":
      return platformType("java/lang/Class", boxed(erasure(resolveType(frame.table, node.type, node))));
    case "call":
    case "new":
      return standaloneCallType(node, frame);
    case "newArray":
      return resolveType(frame.table, node.type, node);
    case "index": {
      const array = withoutVariables(typeOf(node.array, frame));
      if (array.kind !== "array") throw new IllTyped("only an array can be indexed");
      return array.element;
    }
    case "unary":
      if (node.operator === "!") return PRIMITIVES.boolean;
      return node.operator.length === 2 ? typeOf(node.operand, frame) : promoted(unboxed(typeOf(node.operand, frame)));
    case "binary":
      return binaryType(node, frame);
    case "assignment":
      return typeOf(node.left, frame);
    case "instanceof":
      return PRIMITIVES.boolean;
    case "cast":
      return castType(node, frame);
    case "parenthesized":
      return typeOf(node.expression, frame);
    case "conditional":
      return mergedType([node.then, node.otherwise], frame);
    case "switch":
      return mergedType(resultsOf(node), frame);
    case "type":
    case "arrayInitializer":
    case "lambda":
    case "reference":
      throw new IllTyped("an expression stands where it has no type");
  }
}

export function castType(cast: Extract<Expression, { kind: "cast" }>, frame: Frame): Type {
  const parts = cast.types.map((type) => resolveType(frame.table, type, cast));
  return intersectionOf(parts.length > 1 ? parts.filter((part) => !isObjectType(part)) : parts);
}

function literalType({ type }: Literal): Type {
  return type === "null" ? NULL : type === "string" ? platformType("java/lang/String") : PRIMITIVES[type];
}

const TESTS = new Set(["==", "!=", "<", ">", "<=", ">=", "&&", "||"]);

function binaryType(node: Binary, frame: Frame): Type {
  const { operator } = node;
  if (TESTS.has(operator)) return PRIMITIVES.boolean;
  // A string anywhere in a sum makes it a string, whatever the other operands are.
  for (let sum: Expression = node; sum.kind === "binary" && sum.operator === "+"; sum = sum.left) {
    const text = [sum.left, sum.right].find((operand) => operand.kind === "literal" && operand.type === "string");
    if (text) return typeOf(text, frame);
  }
  const left = typeOf(node.left, frame);
  if (operator.startsWith("<<") || operator.startsWith(">>")) return promoted(unboxed(left));
  const operands = isString(left) ? [] : [unboxed(left), unboxed(typeOf(node.right, frame))];
  if (operator === "+" && !(operands[0] && operands[1])) return platformType("java/lang/String");
  return operands[0] === PRIMITIVES.boolean ? PRIMITIVES.boolean : promoted(...operands);
}

const NUMERIC_ORDER = (["byte", "char", "short", "int", "long", "float", "double"] as const).map((n) => PRIMITIVES[n]);

/** The type of a conditional or switch expression with these results (JLS 15.25, 15.28.1). */
function mergedType(results: readonly Expression[], frame: Frame): Type {
  const types = results.map((result) => typeOf(result, frame));
  const [first] = types;
  if (!first) throw new IllTyped("a switch expression has no result");
  if (types.every((type) => isIdentical(type, first))) return first;
  const values = types.map(unboxed);
  if (values.every((value) => value !== undefined)) {
    const holdsAll = (candidate: Type): boolean =>
      values.every(
        (value, i) =>
          value === candidate ||
          (types[i] === PRIMITIVES.int && fitsAsConstant(results[i] as Expression, candidate, frame)),
      );
    const merged = values.find(holdsAll) ?? NUMERIC_ORDER.find((type) => values.every((v) => isSubtype(v, type)));
    if (merged) return merged;
  }
  const references = types.map(boxed);
  return references.find((type) => references.every((other) => isSubtype(other, type))) ?? leastUpperBound(references);
}
