/** Rule 5: the shortest spelling of a type that resolves at a place, with an import where one can be added. */
import { Lexer } from "../syntax/lexer.js";
import type { CompilationUnit, Node } from "../syntax/nodes.js";
import { enclosingClass, wordPattern } from "../syntax/tree.js";
import type { ClassTable } from "../typing/classes/class-table.js";
import { type UnitScope, unitScope } from "../typing/scopes/imports.js";
import { findNestedType, findType } from "../typing/scopes/type-scope.js";
import { findVariable } from "../typing/scopes/variable-scope.js";
import { canAccessClass } from "../typing/types/access.js";
import { findField } from "../typing/types/members.js";
import type { ClassSymbol } from "../typing/types/symbols.js";
import { type ClassType, current, type Type } from "../typing/types/types.js";

export class TypeNames {
  private readonly scope: UnitScope;
  /** The imports that are not in the file yet, by simple name. Those that no rewrite has claimed are provisional. */
  private readonly planned = new Map<string, { symbol: ClassSymbol; isClaimed: boolean }>();
  private words: ReadonlySet<string> | undefined;

  constructor(
    private readonly table: ClassTable,
    private readonly unit: CompilationUnit,
  ) {
    this.scope = unitScope(table, unit);
  }

  /** Undefined if the type cannot be written there. */
  spell(written: Type, at: Node): string | undefined {
    const type = current(written);
    switch (type.kind) {
      case "primitive":
        return type.name;
      case "class":
        return this.spellParameterized(type, at);
      case "array":
        return joined([this.spell(type.element, at), "[]"]);
      case "wildcard":
        return type.bound ? joined([`? ${type.variance} `, this.spell(type.bound, at)]) : "?";
      case "variable":
        return !type.isFresh && findType(this.table, type.name, at) === type ? type.name : undefined;
      default:
        return undefined;
    }
  }

  spellClass(symbol: ClassSymbol, at: Node): string | undefined {
    const { table } = this;
    const { name, enclosing, canonicalName } = symbol;
    const from = enclosingClass(at);
    if (!name || !from || !canAccessClass(symbol, table.symbolOf(from))) return undefined;
    const isHidden = findVariable(table, name, at) !== undefined;
    const meant = findType(table, name, at);
    if (!isHidden && meant === symbol && this.isSureToResolve(name, at)) return name;
    if (enclosing) {
      const isMember = symbol.declaration?.parent?.kind !== "block" && symbol.declaration?.parent?.kind !== "case";
      return isMember && !findField(enclosing, name) ? joined([this.spellClass(enclosing, at), `.${name}`]) : undefined;
    }
    if (!symbol.packageName || !canonicalName) return undefined;
    if (!isHidden && (meant ? meant === symbol && symbol.packageName !== "java.lang" : !this.mentions(name))) {
      this.planned.set(name, { symbol, isClaimed: false });
      this.scope.pretendImport(name, symbol);
      return name;
    }
    const first = canonicalName.slice(0, canonicalName.indexOf("."));
    return findVariable(table, first, at) || findType(table, first, at) ? undefined : canonicalName;
  }

  importsFor(text: string): string[] {
    const used = [...this.planned].filter(([name]) => new RegExp(`(?<![.:])${wordPattern(name)}`).test(text));
    return used.map(([, { symbol }]) => symbol.canonicalName as string);
  }

  /** Keeps the planned imports that a rewrite has claimed, and gives up the others. */
  settle(claimed: readonly string[]): void {
    for (const [name, plan] of this.planned) {
      plan.isClaimed ||= claimed.includes(plan.symbol.canonicalName as string);
      if (plan.isClaimed) continue;
      this.planned.delete(name);
      this.scope.pretendImport(name, undefined);
    }
  }

  close(): void {
    for (const name of this.planned.keys()) this.scope.pretendImport(name, undefined);
  }

  private spellParameterized(type: ClassType, at: Node): string | undefined {
    const args = type.args.map((arg) => this.spell(arg, at));
    const suffix = args.length === 0 ? "" : joined(["<", joined(args, ", "), ">"]);
    const isImplied = !type.outer || type.outer === type.symbol.thisType.outer;
    const name = isImplied
      ? this.spellClass(type.symbol, at)
      : joined([this.spell(type.outer, at), `.${type.symbol.name}`]);
    return joined([name, suffix]);
  }

  /** Two imports on demand may both have a name. That does no harm until the file uses it. */
  private isSureToResolve(name: string, at: Node): boolean {
    if (this.planned.has(name) || findNestedType(this.table, name, at)) return true;
    return this.scope.isUnambiguous(name, () => this.mentions(name));
  }

  /** Whether the file's code has the name, other than after a dot. */
  private mentions(name: string): boolean {
    if (!this.unit.file.code.includes(name)) return false;
    if (!this.words) {
      const words = (this.words = new Set<string>());
      const lexer = new Lexer(this.unit.file);
      for (let previous = ""; !lexer.atEnd(); previous = lexer.value, lexer.advance()) {
        if (lexer.kind === "word" && previous !== ".") words.add(lexer.value);
      }
    }
    return this.words.has(name);
  }
}

function joined(parts: readonly (string | undefined)[], separator = ""): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join(separator);
}
