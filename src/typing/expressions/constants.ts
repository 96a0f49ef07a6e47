/** Constant expressions of type int or narrower, which an assignment may narrow (JLS 15.29, 5.2). */
import type { Binary, Expression, Literal, Name, Select, Variable } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/tree.js";
import { Undecided } from "../failures.js";
import { has } from "../types/symbols.js";
import type { Type } from "../types/types.js";
import { type Frame, rootFrame } from "./frame.js";
import { meaningOf } from "./names.js";

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  byte: [-128, 127],
  short: [-32768, 32767],
  char: [0, 65535],
};

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => (a + b) | 0,
  "-": (a, b) => (a - b) | 0,
  "*": Math.imul,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

/** For an expression of type int or narrower: whether it is a constant that the narrower type can hold. */
export function fitsAsConstant(expression: Expression, type: Type, frame: Frame): boolean {
  const range = type.kind === "primitive" ? RANGES[type.name] : undefined;
  const value = range && valueOf(expression, frame);
  if (Number.isNaN(value)) throw new Undecided("the value of a constant is not worked out");
  return range !== undefined && value !== undefined && range[0] <= value && value <= range[1];
}

/** Undefined for what is no constant, and NaN for what may be one. */
function valueOf(node: Expression, frame: Frame): number | undefined {
  const unlessVariable = (...operands: Expression[]): number | undefined =>
    operands.every((operand) => valueOf(operand, frame) !== undefined) ? NaN : undefined;
  switch (node.kind) {
    case "literal":
      return literalValue(node);
    case "parenthesized":
      return valueOf(node.expression, frame);
    case "name":
    case "select":
      return variableValue(node, frame);
    case "unary": {
      const value = node.operator.length === 1 ? valueOf(node.operand, frame) : undefined;
      return value === undefined || node.operator === "+" ? value : node.operator === "-" ? -value : -value - 1;
    }
    case "binary":
      return binaryValue(node, frame);
    case "cast":
      return unlessVariable(node.operand);
    case "conditional":
      return unlessVariable(node.condition, node.then, node.otherwise);
    default:
      return undefined;
  }
}

function literalValue({ type, text }: Literal): number | undefined {
  if (type === "char") return text.length === 3 ? text.charCodeAt(1) : NaN;
  if (type !== "int") return type === "null" ? undefined : NaN;
  return Number(text.replaceAll("_", "").replace(/^0(?=\d)/, "0o")) | 0;
}

function binaryValue(node: Binary, frame: Frame): number | undefined {
  const left = valueOf(node.left, frame);
  const right = left === undefined ? undefined : valueOf(node.right, frame);
  if (left === undefined || right === undefined) return undefined;
  return Number.isNaN(left + right) ? NaN : (OPERATIONS[node.operator]?.(left, right) ?? NaN);
}

function variableValue(node: Name | Select, frame: Frame): number | undefined {
  const meaning = meaningOf(node, frame);
  const initial = (variable: Variable, at: Frame): number | undefined =>
    variable.initializer && variable.type?.kind !== "array" ? valueOf(variable.initializer, at) : undefined;
  if (meaning.kind === "local") {
    const { variable } = meaning;
    return variable.modifiers.keywords.includes("final") ? initial(variable, frame.around(variable)) : undefined;
  }
  if (meaning.kind !== "field" || !has(meaning.field, "final")) return undefined;
  const { declaration, constant } = meaning.field;
  if (!declaration) return constant === "other" ? NaN : constant;
  return initial(declaration, rootFrame(frame.table, unitOf(declaration)));
}
