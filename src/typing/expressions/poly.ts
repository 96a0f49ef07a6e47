/** Checks an expression against the type that is expected of it (JLS 15.2, 18.2.1). */
import { resultsOf } from "../../syntax/completion.js";
import type { Conditional, Expression } from "../../syntax/nodes.js";
import { spendSteps } from "../failures.js";
import type { Inference } from "../inference/inference.js";
import { constrain } from "../types/bounds.js";
import { capture } from "../types/capture.js";
import { type Conversions, isCompatible, unboxed } from "../types/conversions.js";
import { instantiated, isProper } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { withoutCapture } from "../types/supertypes.js";
import { current, isPrimitive, PRIMITIVES, type Type } from "../types/types.js";
import { checkPolyCall, isPolyCall, selectionOf } from "./calls.js";
import { fitsAsConstant } from "./constants.js";
import type { Frame } from "./frame.js";
import { checkLambda } from "./lambdas.js";
import { checkReference } from "./references.js";
import { typeOf } from "./standalone.js";

export interface Target {
  readonly type: Type;
  readonly context: "strict" | "loose" | "assignment";
  /** The problem that the inference variables in `type` belong to. */
  readonly inference: Inference | undefined;
  /** True while an overload is only being tried. Nothing is recorded then. */
  readonly isTrial: boolean;
  readonly conversions: Conversions;
}

export function assignmentTo(type: Type): Target {
  return { type, context: "assignment", inference: undefined, isTrial: false, conversions: { unchecked: false } };
}

/** The target of what a lambda or reference returns. */
export function resultTarget({ inference, isTrial, conversions }: Target, type: Type): Target {
  return { type, context: "assignment", inference, isTrial, conversions };
}

export function checkExpression(node: Expression, target: Target, frame: Frame): boolean {
  spendSteps(5);
  switch (node.kind) {
    case "parenthesized":
      return checkExpression(node.expression, target, frame);
    case "lambda":
      return checkLambda(node, target, frame);
    case "reference":
      return checkReference(node, target, frame);
    case "switch":
      return resultsOf(node).every((result) => checkExpression(result, target, frame));
    case "conditional":
      if (!isPolyConditional(node, frame)) break;
      return checkExpression(node.then, target, frame) && checkExpression(node.otherwise, target, frame);
    case "call":
    case "new":
      if (isPolyCall(node, frame)) return checkPolyCall(node, target, frame);
      break;
    default:
  }
  const type = typeOf(node, frame);
  return checkValue(type, target) || (target.context === "assignment" && narrows(node, type, target.type, frame));
}

/** javac widens an argument whose type is a capture variable to its bound. */
export function checkValue(type: Type, target: Target): boolean {
  const widens = target.context !== "assignment" && current(type) !== current(target.type);
  return checkType(widens ? capture(withoutCapture(type)) : type, target);
}

export function checkType(type: Type, target: Target): boolean {
  const { conversions } = target;
  if (!isProper(target.type)) checkAgainWhenInferred(type, target);
  return constrain(() => isCompatible(type, target.type, target.context !== "strict", conversions), conversions);
}

/** javac checks once more with the inferred types, and only then sees some unchecked conversions. */
export function checkAgainWhenInferred(type: Type, target: Target): void {
  if (target.isTrial) return;
  target.inference?.afterwards(() =>
    isCompatible(instantiated(type), instantiated(target.type), true, target.conversions),
  );
}

function narrows(node: Expression, type: Type, target: Type, frame: Frame): boolean {
  const narrow = current(target).kind === "inference" ? undefined : unboxed(target);
  return !!narrow && isPrimitive(type) && isSubtype(type, PRIMITIVES.int) && fitsAsConstant(node, narrow, frame);
}

export function isPoly(node: Expression, frame: Frame): boolean {
  switch (node.kind) {
    case "parenthesized":
      return isPoly(node.expression, frame);
    case "conditional":
      return isPolyConditional(node, frame);
    case "call":
    case "new":
      return isPolyCall(node, frame);
    default:
      return node.kind === "lambda" || node.kind === "reference" || node.kind === "switch";
  }
}

/** JLS 15.25: a boolean or numeric conditional stands alone. */
function isPolyConditional(node: Conditional, frame: Frame): boolean {
  return !isBooleanOrNumeric(node.then, frame) || !isBooleanOrNumeric(node.otherwise, frame);
}

function isBooleanOrNumeric(node: Expression, frame: Frame): boolean {
  const isValue = (type: Type): boolean => type.kind !== "variable" && unboxed(type) !== undefined;
  switch (node.kind) {
    case "literal":
      return node.type !== "string";
    case "lambda":
    case "reference":
      return false;
    case "parenthesized":
      return isBooleanOrNumeric(node.expression, frame);
    case "conditional":
      return !isPolyConditional(node, frame);
    case "switch":
      return resultsOf(node).every((result) => isBooleanOrNumeric(result, frame));
    case "call":
    case "new":
      return isValue(selectionOf(node, frame).signature.returnType);
    default:
      return isValue(typeOf(node, frame));
  }
}
