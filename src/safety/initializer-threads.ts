/**
 * A lambda's body is a method of the class that holds it, so another thread cannot run it until that class is
 * initialized. If the initializer waits for that thread, both wait for ever. A reference to another class's method
 * has no such tie.
 */
import type { ClassDeclaration, Expression, MethodDeclaration, Node } from "../syntax/nodes.js";
import { fileMatches } from "../syntax/search.js";
import { codeOf, enclosingClass, enclosingMember, unitOf, withParentheses } from "../syntax/tree.js";
import type { ClassTable } from "../typing/classes/class-table.js";
import { resolutionOf } from "../typing/expressions/resolution.js";
import { qualifiedName } from "../typing/types/symbols.js";
import { initializersOf, isReached, reachableCode } from "./reachable-code.js";

const HANDING_METHOD = String.raw`(?:(?:[pP]arallel|Async|(?<!current)Thread(?!Local))\w*|\b(?:submit|execute|invoke(?:All|Any)?|(?:invoke|run)(?:AndWait|Later)|a?syncExec|schedule\w*|fork|start|(?:subscribe|publish|observe)On))`;
/** A call or a reference. */
const HANDS_OVER = new RegExp(String.raw`${HANDING_METHOD}\s*\(|::\s*\w*?${HANDING_METHOD}\b|Thread\s*::\s*new`);

interface Run {
  readonly code: ReadonlySet<Node>;
  readonly handsOver: boolean;
}

const runs = new WeakMap<Node, Run>();

export function isHandedToThreadsEarly(table: ClassTable, site: Expression): boolean {
  const host = enclosingClass(site);
  const helper = helperTaking(table, site);
  if (!host || ![host, helper].some((node) => node && fileMatches(node, HANDS_OVER))) return false;
  const early = runBy(host);
  if (!isReached(site, early.code)) return false;
  return (early.handsOver || (helper !== undefined && runBy(helper).handsOver)) && !isRunAtOnce(table, site);
}

/** What a method, or the static initializer of a class, may run in its own file. */
function runBy(start: ClassDeclaration | MethodDeclaration): Run {
  let run = runs.get(start);
  if (!run) {
    const code = reachableCode(
      start.kind === "class" ? initializersOf(start, true) : [start],
      [unitOf(start)],
      "names",
    );
    runs.set(start, (run = { code, handsOver: [...code].some((node) => HANDS_OVER.test(codeOf(node))) }));
  }
  return run;
}

/** The method that the site is passed to, if it has source. One in a jar can only be told by its name. */
function helperTaking(table: ClassTable, site: Expression): MethodDeclaration | undefined {
  const { parent } = withParentheses(site);
  if (parent?.kind !== "call" && parent?.kind !== "new") return undefined;
  const { declaration, owner } = resolutionOf(table, parent).invocation.selection.method;
  return table.isJdk(owner) ? undefined : declaration;
}

/** An Optional calls its argument then and there, and does not keep it. */
function isRunAtOnce(table: ClassTable, { parent }: Expression): boolean {
  if (parent?.kind !== "call" || HANDS_OVER.test(codeOf(enclosingMember(parent)))) return false;
  const { method } = resolutionOf(table, parent).invocation.selection;
  return /^java\.util\.Optional\w*\.(map|flatMap|filter|ifPresent|orElseGet|orElseThrow)$/.test(qualifiedName(method));
}
