/**
 * A lambda's body is a method of the class that holds it, so another thread cannot run it until that class is
 * initialized. If the initializer waits for that thread, both wait for ever. A reference to another class's method
 * has no such tie.
 */
import type { Expression, Node } from "../syntax/nodes.js";
import { codeOf, enclosingClass, enclosingMember, unitOf } from "../syntax/tree.js";
import type { ClassTable } from "../typing/classes/class-table.js";
import { resolutionOf } from "../typing/expressions/resolution.js";
import { qualifiedName } from "../typing/types/symbols.js";
import { initializersOf, isReached, reachableCode } from "./reachable-code.js";

const HANDS_OVER =
  /(?:(?:[pP]arallel|Async|Thread)\w*|\b(?:submit|execute|invoke(?:All|Any)?|schedule\w*|fork|start|subscribeOn))\s*\(/;

const handedOver = new WeakMap<Node, ReadonlySet<Node>>();

export function isHandedToThreadsEarly(table: ClassTable, site: Expression): boolean {
  const host = enclosingClass(site);
  if (!host) return false;
  let code = handedOver.get(host);
  if (!code) {
    const starts = HANDS_OVER.test(codeOf(host)) ? initializersOf(host, true) : [];
    const reached = reachableCode(starts, [unitOf(host)], "calls");
    code = [...reached].some((node) => HANDS_OVER.test(codeOf(node))) ? reached : new Set();
    handedOver.set(host, code);
  }
  return isReached(site, code) && !isRunAtOnce(table, site);
}

/** An Optional calls its argument then and there, and does not keep it. */
function isRunAtOnce(table: ClassTable, { parent }: Expression): boolean {
  if (parent?.kind !== "call" || HANDS_OVER.test(codeOf(enclosingMember(parent)))) return false;
  const { method } = resolutionOf(table, parent).invocation.selection;
  return /^java\.util\.Optional\w*\.(map|flatMap|filter|ifPresent|orElseGet|orElseThrow)$/.test(qualifiedName(method));
}
