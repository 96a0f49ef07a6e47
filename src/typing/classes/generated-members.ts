/** The members that an annotation processor adds to a class itself. */
import type { ClassDeclaration, Member, Variable } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/tree.js";
import { Unknown } from "../failures.js";
import type { ClassTable } from "./class-table.js";

/** Throws `Unknown` where members are added that are not modelled. */
export function generatedMembers(_table: ClassTable, declaration: ClassDeclaration): readonly Member[] {
  if (/\blombok\s*\./.test(unitOf(declaration).file.code))
    throw new Unknown(`Lombok adds members to ${declaration.name}`);
  return [];
}

/** Whether the variable's type is Lombok's `val`, which stands for `final var`. */
export function isLombokLocal(variable: Variable): boolean {
  const { type } = variable;
  if (variable.role !== "local" || type?.kind !== "named" || type.name !== "val") return false;
  if (type.qualifier) return type.qualifier.name === "lombok";
  return unitOf(variable).imports.some((entry) => entry.name === (entry.onDemand ? "lombok" : "lombok.val"));
}
