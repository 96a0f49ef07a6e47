/** The first strongly connected component that Tarjan's algorithm finds from `start`: one that depends on no other. */
export function leafComponent<T>(start: T, edges: (node: T) => readonly T[]): T[] {
  const stack: T[] = [];
  const indexes = new Map<T, number>();
  let found: T[] | undefined;
  const visit = (node: T): number => {
    const index = stack.push(node) - 1;
    indexes.set(node, index);
    let lowest = index;
    for (const next of edges(node)) {
      lowest = Math.min(lowest, indexes.get(next) ?? visit(next));
      if (found) return lowest;
    }
    if (lowest === index) found = stack.slice(index);
    return lowest;
  };
  visit(start);
  return found as T[];
}

export function reachable<T>(starts: readonly T[], edges: (node: T) => readonly T[]): Set<T> {
  const seen = new Set(starts);
  for (const node of seen) for (const next of edges(node)) seen.add(next);
  return seen;
}
