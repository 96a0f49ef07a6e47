/**
 * A lambda's body is a method of the class that holds it, so another thread cannot run it until that class is
 * initialized. If the initializer waits for that thread, both wait for ever. A reference to another class's method
 * has no such tie.
 */
import type { Call, ClassDeclaration, Creation, Expression, MethodDeclaration, Name, Node } from "../syntax/nodes.js";
import { fileMatches } from "../syntax/search.js";
import {
  codeOf,
  collect,
  enclosingClass,
  enclosingMember,
  takerOf,
  unitOf,
  withoutParentheses,
} from "../syntax/tree.js";
import type { ClassTable } from "../typing/classes/class-table.js";
import { selectionOf } from "../typing/expressions/calls.js";
import { frameAt, resolutionOf } from "../typing/expressions/resolution.js";
import { has, type MethodSymbol, qualifiedName } from "../typing/types/symbols.js";
import { initializersOf, isReached, namedCode, reachableCode } from "./reachable-code.js";

const HANDING_METHOD = String.raw`(?:(?:[pP]arallel|Async|(?<!current)Thread(?!Local))\w*|\b(?:submit|execute|invoke(?:All|Any)?|(?:invoke|run)(?:AndWait|Later)|a?syncExec|schedule\w*|fork|start|(?:subscribe|publish|observe)On))`;
/** A call or a reference. */
const HANDS_OVER = new RegExp(String.raw`${HANDING_METHOD}\s*\(|::\s*\w*?${HANDING_METHOD}\b|Thread\s*::\s*new`);

const CONCURRENT = /^java\.util\.(concurrent\.Complet(ableFuture|ionStage)\.\w+|stream\.Gatherers\.mapConcurrent)$/;
const STREAM = /^java\.util\.stream\.\w*Stream$/;

interface Run {
  readonly code: ReadonlySet<Node>;
  readonly handsOver: boolean;
}

const runs = new WeakMap<Node, Run>();
const roughRuns = new WeakMap<Node, Run>();
const sources = new WeakMap<Node, Expression>();

export function isHandedToThreadsEarly(table: ClassTable, site: Expression): boolean {
  const host = enclosingClass(site);
  const helper = helperTaking(table, site);
  const isTakenAway = takersOf(site).some((call) => mayRunElsewhere(table, call));
  if (!host || !(isTakenAway || helper || fileMatches(host, HANDS_OVER))) return false;
  // Following the calls takes parsing, and the names alone rule most sites out.
  const rough = roughRunBy(host);
  if (!isReached(site, rough.code) || !(isTakenAway || helper || rough.handsOver)) return false;
  const early = runBy(host);
  if (!isReached(site, early.code)) return false;
  if (isTakenAway) return true;
  return (early.handsOver || (helper !== undefined && handsOn(table, helper))) && !isRunAtOnce(table, site);
}

/** Whether the method hands over, or one does to which it passes a parameter. */
function handsOn(table: ClassTable, first: MethodDeclaration): boolean {
  const methods = new Set([first]);
  for (const method of methods) {
    if (roughRunBy(method).handsOver && runBy(method).handsOver) return true;
    const isParameter = (node: Node): node is Name =>
      node.kind === "name" && method.parameters.some(({ name }) => name === node.name);
    for (const use of collect(method, isParameter)) {
      const next = helperTaking(table, use);
      if (next) methods.add(next);
    }
  }
  return false;
}

/** The call that the site is an argument of, the one that this is an argument of, and so on. */
function takersOf(site: Expression): Call[] {
  const taker = takerOf(site);
  return taker?.kind === "call" ? [taker, ...takersOf(taker)] : [];
}

/** A future may be completed by any thread, and a stream that comes from elsewhere may be parallel. */
function mayRunElsewhere(table: ClassTable, call: Call): boolean {
  if (CONCURRENT.test(qualifiedName(methodOf(table, call)))) return true;
  if (!isStreamStep(table, call)) return false;
  const source = sourceOfStream(table, call);
  return source.kind !== "call" || !(source.name === "stream" || table.isJdk(methodOf(table, source).owner));
}

function sourceOfStream(table: ClassTable, last: Call): Expression {
  const steps: Call[] = [];
  let link: Expression = last;
  while (link.kind === "call" && link.receiver && !sources.has(link) && isStreamStep(table, link)) {
    steps.push(link);
    link = withoutParentheses(link.receiver);
  }
  const source = sources.get(link) ?? link;
  for (const step of steps) sources.set(step, source);
  return source;
}

function isStreamStep(table: ClassTable, call: Call): boolean {
  const method = methodOf(table, call);
  return !has(method, "static") && STREAM.test(method.owner.canonicalName ?? "");
}

function methodOf(table: ClassTable, call: Call | Creation): MethodSymbol {
  return selectionOf(call, frameAt(table, call)).method;
}

/** What a method, or the static initializer of a class, may run in its own file. */
function runBy(start: ClassDeclaration | MethodDeclaration): Run {
  let run = runs.get(start);
  if (!run) {
    runs.set(start, (run = runOf(reachableCode(codeAt(start), [unitOf(start)], "names"))));
  }
  return run;
}

/** At least what `runBy` gives. */
function roughRunBy(start: ClassDeclaration | MethodDeclaration): Run {
  let run = roughRuns.get(start);
  if (!run) roughRuns.set(start, (run = runOf(namedCode(codeAt(start), unitOf(start)))));
  return run;
}

function codeAt(start: ClassDeclaration | MethodDeclaration): Node[] {
  return start.kind === "class" ? initializersOf(start, true) : [start];
}

function runOf(code: ReadonlySet<Node>): Run {
  return { code, handsOver: [...code].some((node) => HANDS_OVER.test(codeOf(node))) };
}

/** The method that a value is passed to, if it has source. One in a jar can only be told by its name. */
function helperTaking(table: ClassTable, value: Expression): MethodDeclaration | undefined {
  const taker = takerOf(value);
  if (!taker) return undefined;
  const { declaration, owner } = methodOf(table, taker);
  return table.isJdk(owner) ? undefined : declaration;
}

/** An Optional calls its argument then and there, and does not keep it. */
function isRunAtOnce(table: ClassTable, { parent }: Expression): boolean {
  if (parent?.kind !== "call" || HANDS_OVER.test(codeOf(enclosingMember(parent)))) return false;
  const { method } = resolutionOf(table, parent).invocation.selection;
  return /^java\.util\.Optional\w*\.(map|flatMap|filter|ifPresent|orElseGet|orElseThrow)$/.test(qualifiedName(method));
}
