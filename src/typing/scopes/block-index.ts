/** What the statements of a block declare, by name, so that a look-up does not grow with the length of the block. */
import type { Block, Case, ClassDeclaration, Node, Variable } from "../../syntax/nodes.js";
import { bindingsAfter } from "./patterns.js";

type Declaration = ClassDeclaration | Variable;

interface BlockIndex {
  readonly positions: ReadonlyMap<Node, number>;
  readonly declarations: ReadonlyMap<string, readonly { position: number; declaration: Declaration }[]>;
}

const indexes = new WeakMap<Node, BlockIndex>();

/** The declaration of this name among the statements before `child`, or among all of them without one. */
export function declaredBefore<Kind extends Declaration["kind"]>(
  block: Block | Case,
  child: Node | undefined,
  name: string,
  kind: Kind,
): Extract<Declaration, { kind: Kind }> | undefined {
  const { positions, declarations } = indexOf(block);
  const limit = child ? (positions.get(child) ?? -1) : Infinity;
  const entry = declarations.get(name)?.findLast((each) => each.position < limit && each.declaration.kind === kind);
  return entry?.declaration as Extract<Declaration, { kind: Kind }> | undefined;
}

function indexOf(block: Block | Case): BlockIndex {
  const known = indexes.get(block);
  if (known) return known;
  const positions = new Map<Node, number>();
  const declarations = new Map<string, { position: number; declaration: Declaration }[]>();
  block.statements.forEach((statement, position) => {
    positions.set(statement, position);
    const declared =
      statement.kind === "class"
        ? [statement]
        : statement.kind === "locals"
          ? statement.variables
          : bindingsAfter(statement);
    for (const declaration of declared) {
      declarations.set(declaration.name, [...(declarations.get(declaration.name) ?? []), { position, declaration }]);
    }
  });
  indexes.set(block, { positions, declarations });
  return { positions, declarations };
}
