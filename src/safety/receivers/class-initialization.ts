/** Reading a static field initializes its class (JLS 12.4.1). A reference does so when it is made, a lambda when it is run. */
import type { ClassDeclaration, Expression, Node } from "../../syntax/nodes.js";
import { collect, enclosingClass, enclosingMember, unitOf } from "../../syntax/tree.js";
import type { ClassTable } from "../../typing/classes/class-table.js";
import { isStaticMember } from "../../typing/classes/modifiers.js";
import { selectionOf } from "../../typing/expressions/calls.js";
import { isPoly } from "../../typing/expressions/poly.js";
import { frameAt } from "../../typing/expressions/resolution.js";
import { typeOf } from "../../typing/expressions/standalone.js";
import { enclosingClasses } from "../../typing/types/access.js";
import { isSubclass } from "../../typing/types/supertypes.js";
import { type ClassSymbol, type FieldSymbol, has, isRootClass } from "../../typing/types/symbols.js";
import { initializersOf, type Reach, reachableCode } from "../reachable-code.js";
import { variableAt } from "./access-path.js";
import { isConstantVariable } from "./assignments.js";

const PLAIN_PACKAGE = /^java\.(util(\.regex|\.concurrent\.atomic)?|math)$/;
/** The classes there that read the clock, a default or a file, or start a thread. */
const WORLDLY_CLASS =
  /^(Timer|ServiceLoader|Locale|\w*TimeZone|\w*ResourceBundle|\w*Calendar|Date|Currency|Scanner|Formatter)$/;

/** `harmless` if it is initialized already or nothing could tell, `telling` if the class plainly counts on its timing. */
export function earlyInitialization(
  table: ClassTable,
  field: FieldSymbol,
  site: Expression,
): "harmless" | "unknown" | "telling" {
  const { owner } = field;
  if (isConstantVariable(field) || isInitializedAt(table, site, owner) || (table.isJdk(owner) && has(owner, "public")))
    return "harmless";
  const { declaration } = owner;
  if (!declaration) return "unknown";
  if (isInert(table, owner, declaration)) return "harmless";
  if (enclosingClasses(frameAt(table, site).classAt(site)).includes(owner)) return "unknown";
  const isHolder =
    has(owner, "private") &&
    !has(owner, "enum") &&
    !declaration.members.some((member) => member.kind === "method" && member.name !== "<init>");
  return isHolder || declaration.members.some((member) => member.kind === "initializer" && member.isStatic)
    ? "telling"
    : "unknown";
}

/** Code runs only once its class is initialized, and with it the superclasses and the classes of enclosing instances. */
function isInitializedAt(table: ClassTable, at: Node, owner: ClassSymbol): boolean {
  const declaration = enclosingClass(at);
  if (!declaration) return false;
  const from = table.symbolOf(declaration);
  if (from === owner || (!has(owner, "interface") && isSubclass(from, owner))) return true;
  const isMadeByOuter =
    from.canonicalName === undefined || !(has(from, "static") || isStaticMember(enclosingMember(at)));
  return isMadeByOuter && isInitializedAt(table, declaration, owner);
}

/** Whether initializing the class only stores values and makes objects of its own or of the JDK's collections. */
function isInert(table: ClassTable, owner: ClassSymbol, declaration: ClassDeclaration): boolean {
  const isQuiet = (parent: ClassSymbol): boolean => has(parent, "interface") || isPlain(parent) || isRootClass(parent);
  if (!owner.superSymbols.every((parent) => table.isJdk(parent) && isQuiet(parent))) return false;
  const reaches = (reach: Reach, test: (node: Node) => boolean): boolean =>
    [...reachableCode(initializersOf(declaration, true), [unitOf(declaration)], reach)].some(
      (code) => collect(code, (node): node is Node => test(node)).length > 0,
    );
  if (reaches("calls", (node) => mayShow(table, owner, node))) return false;
  if (!reaches("calls", (node) => mayDispatch(table, owner, node))) return true;
  return !reaches(
    "anything",
    (node) => node.kind === "reference" || node.kind === "lambda" || mayShow(table, owner, node),
  );
}

function mayShow(table: ClassTable, owner: ClassSymbol, node: Node): boolean {
  if (node.kind === "throw") return true;
  if (node.kind === "name" || node.kind === "select") {
    const use = variableAt(table, node);
    return (
      use?.kind === "field" && use.field.owner !== owner && !(table.isJdk(use.field.owner) && has(use.field, "final"))
    );
  }
  if (node.kind !== "call" && node.kind !== "new") return false;
  const called = selectionOf(node, frameAt(table, node)).method.owner;
  return called !== owner && !isPlain(called);
}

function isPlain({ packageName, name }: ClassSymbol): boolean {
  return PLAIN_PACKAGE.test(packageName) && !WORLDLY_CLASS.test(name);
}

/** Whether the node may run a method that it does not name, as `"" + x` runs `toString` and `Set.of(x)` `hashCode`. */
function mayDispatch(table: ClassTable, owner: ClassSymbol, node: Node): boolean {
  const mayHoldCode = (value: Expression): boolean => {
    const frame = frameAt(table, value);
    if (isPoly(value, frame)) return true;
    const type = typeOf(value, frame);
    if (type.kind === "class") return !(table.isJdk(type.symbol) && has(type.symbol, "final"));
    return type.kind !== "primitive" && type.kind !== "null";
  };
  switch (node.kind) {
    case "binary":
    case "assignment":
      return node.operator.startsWith("+") && [node.left, node.right].some(mayHoldCode);
    case "call":
    case "new": {
      const { method } = selectionOf(node, frameAt(table, node));
      if (node.kind === "call" && !has(method, "static")) return true;
      return (node.kind === "new" && !!node.body) || (method.owner !== owner && node.arguments.some(mayHoldCode));
    }
    default:
      return node.kind === "forEach" || node.kind === "try";
  }
}
