/** Whether a final field has its value by the time that some code runs. Until then it reads as null (JLS 12.4, 12.5). */
import type { ClassDeclaration, CompilationUnit, Node, Variable } from "../../syntax/nodes.js";
import { collect, enclosingMember, isWithin, unitOf } from "../../syntax/tree.js";
import type { ClassTable } from "../../typing/classes/class-table.js";
import { isStaticMember } from "../../typing/classes/modifiers.js";
import { isLogger } from "../../typing/lombok/null-guarantees.js";
import { methodsNamed } from "../../typing/types/members.js";
import { ancestry } from "../../typing/types/supertypes.js";
import { type ClassSymbol, type FieldSymbol, has, isRootClass } from "../../typing/types/symbols.js";
import {
  constructionOf,
  constructorsOf,
  initializersOf,
  isReached,
  methodNamesIn,
  methodsCalled,
  type Reach,
  reachableCode,
  reachableWithInitializers,
} from "../reachable-code.js";
import type { AccessPath } from "./access-path.js";
import { isConstantVariable, writesTo } from "./assignments.js";
import { mayCallBack } from "./call-backs.js";

interface EarlyCode {
  /** What runs before the assignment, in the files that were looked at. */
  readonly code: ReadonlySet<Node>;
  /** Whether code in other files gets a chance to call in. */
  readonly escapes: boolean;
}

const known = new WeakMap<FieldSymbol, Map<string, EarlyCode>>();

/**
 * For the field at the end of the path. With `calls` the answer is no only if a chain of plain calls shows it; with
 * `anything`, yes only if nothing could.
 */
export function isAssignedAt(table: ClassTable, path: AccessPath, at: Node, reach: Reach): boolean {
  const field = path.at(-1) as FieldSymbol;
  const { declaration, owner } = field;
  if (!declaration || !owner.declaration || isConstantVariable(field)) return true;
  const byFile = known.get(field) ?? new Map<string, EarlyCode>();
  known.set(field, byFile);
  const key = `${reach} ${unitOf(at).file.path}`;
  const early = byFile.get(key) ?? earlyCode(table, field, unitOf(at), reach);
  byFile.set(key, early);
  if (isReached(at, early.code)) return false;
  // Nothing can call into an initializer or a constructor of the object that is being built.
  const member = enclosingMember(at);
  const isOwn = path.slice(0, -1).every((step) => typeof step === "string" || "thisType" in step);
  const runsOnce = isOwn && (member.kind !== "method" || member.name === "<init>");
  return (
    !early.escapes ||
    (runsOnce && member.parent === owner.declaration && isStaticMember(member) === has(field, "static"))
  );
}

function earlyCode(table: ClassTable, field: FieldSymbol, user: CompilationUnit, reach: Reach): EarlyCode {
  const isStatic = has(field, "static");
  const lineage = superclasses(field.owner);
  const interfaces = isStatic && reach === "anything" ? interfacesInitializedWith(field.owner) : [];
  const sources = [...lineage, ...interfaces].flatMap((symbol) => symbol.declaration ?? []);
  const units = [...new Set([user, ...sources.map(unitOf)])];
  const inherited = sources
    .slice(1)
    .flatMap((parent) => (isStatic ? initializersOf(parent, true) : constructionOf(parent)));
  const overriding = isStatic || reach === "calls" ? [] : callableByLibrary(lineage, units);
  const starts = [...inherited, ...overriding, ...ownCodeBefore(table, field)];
  const code =
    isStatic && reach === "anything"
      ? reachableWithInitializers(starts, units, sources)
      : reachableCode(starts, units, reach);
  // An object that the early code creates is another one than that whose field is in question.
  if (!isStatic)
    for (const member of constructionOf(sources[0] as ClassDeclaration))
      if (!starts.includes(member)) code.delete(member);
  if (reach === "calls") return { code, escapes: false };
  const escapes = isStatic
    ? mayCallBack(table, code, field.owner, units)
    : [...code].some((node) => leaksThis(node, field.owner));
  return { code, escapes };
}

function superclasses(symbol: ClassSymbol): ClassSymbol[] {
  const parent = has(symbol, "interface") ? undefined : symbol.superSymbols[0];
  return parent && !isRootClass(parent) ? [symbol, ...superclasses(parent)] : [symbol];
}

/** Those with a default method are initialized before a class that implements them. */
function interfacesInitializedWith(owner: ClassSymbol): ClassSymbol[] {
  const hasCode = ({ declaration }: ClassSymbol): boolean =>
    declaration?.members.some((member) => member.kind === "method" && !!member.body && !isStaticMember(member)) ??
    false;
  return has(owner, "interface") ? [] : [...ancestry(owner)].filter((each) => has(each, "interface") && hasCode(each));
}

/** The constructor of a superclass without source may call any method that it knows. */
function callableByLibrary(lineage: readonly ClassSymbol[], units: readonly CompilationUnit[]): Node[] {
  const library = lineage.find((symbol) => !symbol.declaration);
  const names = library
    ? methodNamesIn(units).filter((name) => name !== "<init>" && methodsNamed(library, name).length > 0)
    : [];
  return names.flatMap((name) => methodsCalled(name, units));
}

function ownCodeBefore(table: ClassTable, field: FieldSymbol): Node[] {
  const owner = field.owner.declaration as ClassDeclaration;
  const declaration = field.declaration as Variable;
  // Lombok puts its logger before all other fields, but after the constants of an enum.
  if (isLogger(declaration))
    return initializersOf(owner, has(field, "static")).filter(
      (m) => m.kind === "variable" && m.role === "enumConstant",
    );
  const writes = writesTo(table, field);
  const upToLastWrite = (nodes: readonly Node[]): Node[] => {
    const last = nodes.findLastIndex(
      (node) => (node === declaration && !!declaration.initializer) || writes.some((write) => isWithin(write, node)),
    );
    const final = nodes[last];
    if (final?.kind !== "block" && final?.kind !== "try") return nodes.slice(0, last + 1);
    const parts =
      final.kind === "block"
        ? []
        : [...final.resources, ...final.catches, ...(final.finalizer ? [final.finalizer] : [])];
    const { statements } = final.kind === "block" ? final : final.body;
    const inside = upToLastWrite(statements);
    const assignsLater = parts.some((part) => writes.some((write) => isWithin(write, part)));
    return [...nodes.slice(0, last), ...(assignsLater ? statements : inside), ...parts];
  };
  const initializers = initializersOf(owner, has(field, "static"));
  const steps = initializers.flatMap((member): readonly Node[] =>
    member.kind === "initializer" ? member.body.statements : [member],
  );
  const inInitializers = upToLastWrite(steps);
  if (inInitializers.length > 0 || has(field, "static")) return inInitializers;
  const inConstructors = constructorsOf(owner).flatMap(({ body, isCompact }): readonly Node[] =>
    isCompact ? (body?.statements ?? []) : upToLastWrite(body?.statements ?? []),
  );
  return [...steps, ...inConstructors];
}

/** Whether the code hands `this` on, or calls a method whose body may be in a subclass or an interface elsewhere. */
function leaksThis(code: Node, owner: ClassSymbol): boolean {
  const isOverridable = (name: string): boolean =>
    methodsNamed(owner, name).some(
      (method) =>
        (!has(owner, "final") || has(method.owner, "interface")) &&
        !has(method, "private") &&
        !has(method, "static") &&
        !has(method, "final"),
    );
  const leaks = (node: Node): node is Node => {
    if (node.kind === "call")
      return (
        (!node.receiver || node.receiver.kind === "this" || node.receiver.kind === "super") && isOverridable(node.name)
      );
    if (node.kind === "reference") return ["this", "super"].includes(node.qualifier.kind) && isOverridable(node.name);
    if (node.kind !== "this") return false;
    const { parent } = node;
    return (
      parent?.kind !== "select" &&
      parent?.kind !== "reference" &&
      !(parent?.kind === "call" && parent.receiver === node)
    );
  };
  return collect(code, leaks).length > 0;
}
