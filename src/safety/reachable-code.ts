/** The code in some files that a piece of code may run. Methods are matched by name, which errs towards more. */
import { staysInBody } from "../syntax/completion.js";
import { Lexer } from "../syntax/lexer.js";
import type { Call, ClassDeclaration, CompilationUnit, Member, MethodDeclaration, Node } from "../syntax/nodes.js";
import { ancestors, fileOf, walk } from "../syntax/tree.js";
import { isStaticMember } from "../typing/classes/modifiers.js";
import { creatingMethods } from "../typing/lombok/creating-methods.js";

/**
 * - `calls` follows calls and creations that name no receiver but `this`, `super` or a class, and stays out of lambdas.
 * - `names` follows every call and reference, and goes into lambdas.
 * - `anything` also takes any method of a created object to be called.
 */
export type Reach = "calls" | "names" | "anything";

interface Declared {
  readonly methods: ReadonlyMap<string, readonly MethodDeclaration[]>;
  readonly classes: ReadonlyMap<string, readonly ClassDeclaration[]>;
  /** The classes of which a generated method, such as `build`, makes an instance. */
  readonly creatable: ReadonlyMap<ClassDeclaration, (methodName: string) => boolean>;
}

/** What some code runs directly, by reach and files. Each field of a class asks about all the initializers before it. */
const steps = new WeakMap<Node, Map<string, Set<Node>>>();
const wordsByCode = new WeakMap<Node, ReadonlySet<string>>();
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

export function methodNamesIn(units: readonly CompilationUnit[]): string[] {
  return units.flatMap((unit) => [...declaredIn(unit).methods.keys()]);
}

/** The starts and the members that they may run. */
export function reachableCode(starts: readonly Node[], units: readonly CompilationUnit[], reach: Reach): Set<Node> {
  const isDirect = ({ receiver }: Call): boolean =>
    !receiver ||
    receiver.kind === "this" ||
    receiver.kind === "super" ||
    (receiver.kind === "name" && classesCalled(receiver.name, units).length > 0);
  const creation = (classes: readonly ClassDeclaration[]): Node[] =>
    reach === "anything" ? withSupertypes(classes, units) : withSupertypes(classes, units).flatMap(constructionOf);
  const creatable = units.flatMap((unit) => [...declaredIn(unit).creatable]);
  const createdBy = (name: string): Node[] => creation(creatable.flatMap(([c, creates]) => (creates(name) ? c : [])));

  function runBy(node: Node): Node[] {
    if (node.kind === "new") return creation(classesCalled(node.type.name, units));
    if (node.kind === "call") {
      const methods = reach !== "calls" || isDirect(node) ? methodsCalled(node.name, units) : [];
      return [...methods.filter((method) => takes(method, node.arguments.length)), ...createdBy(node.name)];
    }
    if (node.kind !== "reference" || reach === "calls") return [];
    const { name, qualifier } = node;
    if (name !== "new") return [...methodsCalled(name, units), ...createdBy(name)];
    const created = qualifier.kind === "type" ? qualifier.type : qualifier;
    return "name" in created ? creation(classesCalled(created.name, units)) : [];
  }

  const key = [reach, ...units.map((unit) => unit.file.path)].join("\0");
  const reached = new Set(starts);
  for (const code of reached) {
    let step = steps.get(code)?.get(key);
    if (!step) {
      const members = (step = new Set<Node>());
      walk(code, (node) => {
        for (const member of runBy(node)) members.add(member);
        return reach !== "calls" || staysInBody(node);
      });
      steps.set(code, (steps.get(code) ?? new Map<string, Set<Node>>()).set(key, members));
    }
    for (const member of step) reached.add(member);
  }
  return reached;
}

/** At least what the reach `names` gives, from tokens alone. */
export function namedCode(starts: readonly Node[], unit: CompilationUnit): Set<Node> {
  const { methods, classes, creatable } = declaredIn(unit);
  const reached = new Set(starts);
  const seen = new Set<string>();
  const create = (some: readonly ClassDeclaration[]): void =>
    withSupertypes(some, [unit])
      .flatMap(constructionOf)
      .forEach((member) => reached.add(member));
  for (const code of reached) {
    if (code.kind === "variable" && code.role === "enumConstant" && code.parent?.kind === "class")
      create(classes.get(code.parent.name) ?? []);
    for (const word of invokedWordsIn(code)) {
      if (seen.has(word)) continue;
      seen.add(word);
      methods.get(word)?.forEach((method) => reached.add(method));
      if (classes.has(word)) create(classes.get(word) ?? []);
      for (const [declaration, creates] of creatable) if (creates(word)) create([declaration]);
    }
  }
  return reached;
}

/** Like `anything`, with the static initializers of each class that is used on the way, but for those already `begun`. */
export function reachableWithInitializers(
  starts: readonly Node[],
  units: readonly CompilationUnit[],
  begun: readonly ClassDeclaration[],
): Set<Node> {
  const reached = reachableCode(starts, units, "anything");
  const all = units.flatMap((unit) => [...declaredIn(unit).classes.values()].flat());
  if (all.every((declaration) => begun.includes(declaration))) return reached;
  const words = new Set<string>();
  for (const code of reached) for (const word of wordsIn(code)) words.add(word);
  const isUsed = (declaration: ClassDeclaration): boolean =>
    words.has(declaration.name) ||
    declaration.members.some((member) => "name" in member && isStaticMember(member) && words.has(member.name));
  const used = withSupertypes(all.filter(isUsed), units).filter((declaration) => !begun.includes(declaration));
  if (used.length === 0) return reached;
  const initializers = used.flatMap((declaration) => initializersOf(declaration, true));
  return reachableWithInitializers([...reached, ...initializers], units, [...begun, ...used]);
}

/** The names and keywords in the code, without those of comments and strings. */
export function wordsIn(code: Node): ReadonlySet<string> {
  const known = wordsByCode.get(code);
  if (known) return known;
  const words = new Set<string>();
  wordsByCode.set(code, words);
  for (const lexer = new Lexer(fileOf(code), code.start, code.end); !lexer.atEnd(); lexer.advance()) {
    if (lexer.kind === "word") words.add(lexer.value);
  }
  return words;
}

/** The words that may name a method or a created class, going by the tokens beside them. */
function invokedWordsIn(code: Node): string[] {
  const words: string[] = [];
  const lexer = new Lexer(fileOf(code), code.start, code.end);
  for (let previous = ""; !lexer.atEnd();) {
    const { kind, value } = lexer;
    lexer.advance();
    const isInvoked = previous === "::" || previous === ">" || lexer.at("(") || lexer.at("<") || lexer.at("::");
    if (kind === "word" && isInvoked) words.push(value);
    previous = value;
  }
  return words;
}

function classesCalled(name: string, units: readonly CompilationUnit[]): ClassDeclaration[] {
  return units.flatMap((unit) => declaredIn(unit).classes.get(name) ?? []);
}

function withSupertypes(classes: readonly ClassDeclaration[], units: readonly CompilationUnit[]): ClassDeclaration[] {
  const found = new Set(classes);
  for (const { superclass, interfaces } of found) {
    for (const type of [superclass, ...interfaces])
      if (type?.kind === "named") for (const parent of classesCalled(type.name, units)) found.add(parent);
  }
  return [...found];
}

function takes({ parameters }: MethodDeclaration, count: number): boolean {
  return parameters.length === count || (parameters.at(-1)?.isVarargs === true && count >= parameters.length - 1);
}

export function isReached(node: Node, code: ReadonlySet<Node>): boolean {
  if (code.size === 0) return false;
  for (const outer of ancestors(node)) if (code.has(outer)) return true;
  return false;
}
