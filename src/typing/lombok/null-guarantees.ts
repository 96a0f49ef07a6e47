/** What Lombok's code makes sure of about null. `@NonNull` promises nothing except where Lombok adds a check for it. */
import type { Member, Variable } from "../../syntax/nodes.js";
import type { ClassTable } from "../classes/class-table.js";
import type { MethodSymbol } from "../types/symbols.js";
import { annotationOn } from "./annotations.js";
import { configFor, setting } from "./config.js";
import type { Field } from "./fields.js";

const assignedBy = new WeakMap<Member, ReadonlySet<number>>();
const loggers = new WeakSet<Member>();

/** Records the fields that a generated constructor takes from its caller. It checks those that are marked. */
export function noteConstructor(constructor: Member, fields: readonly Field[]): void {
  assignedBy.set(constructor, new Set(fields.map(({ variable }) => variable.start)));
}

export function noteLogger(field: Member): void {
  loggers.add(field);
}

export function isLogger(field: Variable): boolean {
  return loggers.has(field);
}

export function isCheckedParameter(table: ClassTable, variable: Variable): boolean {
  return variable.parent?.kind === "method" && getsCheck(table, variable);
}

/** An assertion is off unless the JVM is told otherwise. */
function getsCheck(table: ClassTable, variable: Variable): boolean {
  if (!annotationOn(variable, "NonNull")) return false;
  return setting(configFor(table, variable), "nonnull.exceptiontype")?.toLowerCase() !== "assertion";
}

/** For a final field: whether it is marked, and no constructor is written that could assign it without a check. */
export function isCheckedField(table: ClassTable, field: Variable, constructors: readonly MethodSymbol[]): boolean {
  if (constructors.length === 0 || !getsCheck(table, field)) return false;
  // A record's other constructors all end in the canonical one, which gets the check unless it is written in full.
  if (field.role === "component") return constructors.every(({ declaration }) => !declaration || declaration.isCompact);
  return constructors.every(({ declaration }) => declaration && assignedBy.get(declaration)?.has(field.start));
}

/** For a final field: whether a constructor leaves it null, as that of `@NoArgsConstructor(force = true)` does. */
export function isForcedToNull(field: Variable, constructors: readonly MethodSymbol[]): boolean {
  if (field.initializer) return false;
  return constructors.some(({ declaration }) => declaration && assignedBy.get(declaration)?.has(field.start) === false);
}
