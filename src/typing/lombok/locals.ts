/** Lombok's local variables: `val`, `var`, and those that it generates. */
import type { Member, Variable } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/tree.js";
import { Unknown } from "../failures.js";
import type { Type } from "../types/types.js";
import { annotationOn } from "./annotations.js";
import { booleanElement } from "./elements.js";
import { typeText } from "./type-text.js";

/** Which of the two the variable is declared with. The parser takes an unqualified `var` for Java's own. */
export function lombokLocal(variable: Variable): "val" | "var" | undefined {
  const { type, role } = variable;
  if (role !== "local" || (type && (type.kind !== "named" || !/^va[lr]$/.test(type.name)))) return undefined;
  const written = type ? typeText(type) : "var";
  const name = written.endsWith("val") ? "val" : "var";
  const isLombok = (canonical: string): boolean => /^lombok\.(experimental\.)?va[lr]$/.test(canonical);
  const isImported = (): boolean =>
    unitOf(variable).imports.some(({ name: imported, onDemand }) =>
      onDemand ? isLombok(`${imported}.${written}`) : isLombok(imported) && imported.endsWith(`.${written}`),
    );
  return isLombok(written) || isImported() ? name : undefined;
}

/** Before Java 10 Lombok has to write the type out, and puts a near one in place of any that cannot be written. */
export function requireDenotable(type: Type, variable: Variable): Type {
  if (!isDenotable(type)) throw new Unknown(`the type that Lombok gives ${variable.name} depends on its version`);
  return type;
}

function isDenotable(type: Type): boolean {
  switch (type.kind) {
    case "primitive":
    case "variable":
      return true;
    case "array":
      return isDenotable(type.element);
    case "wildcard":
      return !type.bound || isDenotable(type.bound);
    case "class":
      return type.symbol.name !== "" && type.args.every(isDenotable);
    default:
      return false;
  }
}

/** Lombok moves the initializer of a field with `@Getter(lazy = true)` into the getter, which declares these. */
export function localsOfLazyGetter(member: Member): string[] {
  const isLazy = member.kind === "variable" && booleanElement(annotationOn(member, "Getter"), "lazy");
  return isLazy ? ["value", "actualValue"] : [];
}
