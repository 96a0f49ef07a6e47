/** The code in some files that a piece of code may run. Methods are matched by name, which errs towards more. */
import { staysInBody } from "../syntax/completion.js";
import type { Call, ClassDeclaration, CompilationUnit, Member, MethodDeclaration, Node } from "../syntax/nodes.js";
import { ancestors, walk } from "../syntax/tree.js";
import { isStaticMember } from "../typing/classes/modifiers.js";
import { creatingMethods } from "../typing/lombok/creating-methods.js";

/**
 * - `calls` follows calls and creations that name no receiver but `this`, `super` or a class, and stays out of lambdas.
 * - `anything` follows every call and reference, and takes any method of a created object to be called.
 */
export type Reach = "calls" | "anything";

interface Declared {
  readonly methods: ReadonlyMap<string, readonly MethodDeclaration[]>;
  readonly classes: ReadonlyMap<string, readonly ClassDeclaration[]>;
  /** The classes of which a generated method, such as `build`, makes an instance. */
  readonly creatable: ReadonlyMap<ClassDeclaration, (methodName: string) => boolean>;
}

const declaredInUnit = new WeakMap<CompilationUnit, Declared>();

function declaredIn(unit: CompilationUnit): Declared {
  const known = declaredInUnit.get(unit);
  if (known) return known;
  const methods = new Map<string, MethodDeclaration[]>();
  const classes = new Map<string, ClassDeclaration[]>();
  const creatable = new Map<ClassDeclaration, (methodName: string) => boolean>();
  walk(unit, (node) => {
    const creates = node.kind === "class" && creatingMethods(node);
    if (creates) creatable.set(node, creates);
    if (node.kind === "method") methods.set(node.name, [...(methods.get(node.name) ?? []), node]);
    if (node.kind === "class") classes.set(node.name, [...(classes.get(node.name) ?? []), node]);
    return node.kind === "unit" || node.kind === "class";
  });
  declaredInUnit.set(unit, { methods, classes, creatable });
  return { methods, classes, creatable };
}

/** The field declarations and initializer blocks of a class, in the order in which they run. */
export function initializersOf(declaration: ClassDeclaration, isStatic: boolean): Member[] {
  return declaration.members.filter(
    (m) => (m.kind === "variable" || m.kind === "initializer") && isStaticMember(m) === isStatic,
  );
}

export function constructorsOf(declaration: ClassDeclaration): MethodDeclaration[] {
  return declaration.members.filter(
    (member): member is MethodDeclaration => member.kind === "method" && member.name === "<init>",
  );
}

export function constructionOf(declaration: ClassDeclaration): Member[] {
  return [...initializersOf(declaration, false), ...constructorsOf(declaration)];
}

export function methodsCalled(name: string, units: readonly CompilationUnit[]): MethodDeclaration[] {
  return units.flatMap((unit) => declaredIn(unit).methods.get(name) ?? []);
}

/** The starts and the members that they may run. */
export function reachableCode(starts: readonly Node[], units: readonly CompilationUnit[], reach: Reach): Set<Node> {
  const classesCalled = (name: string): ClassDeclaration[] =>
    units.flatMap((unit) => declaredIn(unit).classes.get(name) ?? []);
  const isDirect = ({ receiver }: Call): boolean =>
    !receiver ||
    receiver.kind === "this" ||
    receiver.kind === "super" ||
    (receiver.kind === "name" && classesCalled(receiver.name).length > 0);
  const creatable = units.flatMap((unit) => [...declaredIn(unit).creatable]);
  const reached = new Set(starts);
  for (const code of reached) {
    walk(code, (node) => {
      let run: readonly Node[] = [];
      if (node.kind === "new")
        run = classesCalled(node.type.name).flatMap((c) => (reach === "calls" ? constructionOf(c) : [c]));
      else if (node.kind === "call" && (reach === "anything" || isDirect(node))) {
        run = methodsCalled(node.name, units).filter((method) => takes(method, node.arguments.length));
      } else if (node.kind === "reference" && reach === "anything") {
        const { name, qualifier } = node;
        run = name === "new" && "name" in qualifier ? classesCalled(qualifier.name) : methodsCalled(name, units);
      }
      if (node.kind === "call" || (node.kind === "reference" && reach === "anything")) {
        for (const [c, creates] of creatable)
          if (creates(node.name)) run = [...run, ...(reach === "calls" ? constructionOf(c) : [c])];
      }
      for (const member of run) reached.add(member);
      return reach === "anything" || staysInBody(node);
    });
  }
  return reached;
}

function takes({ parameters }: MethodDeclaration, count: number): boolean {
  return parameters.length === count || (parameters.at(-1)?.isVarargs === true && count >= parameters.length - 1);
}

export function isReached(node: Node, code: ReadonlySet<Node>): boolean {
  if (code.size === 0) return false;
  for (const outer of ancestors(node)) if (code.has(outer)) return true;
  return false;
}
