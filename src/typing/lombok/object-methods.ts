/** `@ToString` and `@EqualsAndHashCode`. */
import { Flag } from "../../symbols/class-file.js";
import { classFlags } from "../classes/modifiers.js";
import { addMember, type Draft, hasMethod } from "./draft.js";
import { extendsObject } from "./type-text.js";

export function addToString(draft: Draft): void {
  if (!hasMethod(draft, "toString", 0)) addMember(draft, "public java.lang.String toString();");
}

export function addEqualsAndHashCode(draft: Draft): void {
  if (hasMethod(draft, "equals", 1) || hasMethod(draft, "hashCode", 0)) return;
  addMember(draft, "public boolean equals(java.lang.Object o);");
  addMember(draft, "public int hashCode();");
  const standsAlone = classFlags(draft.declaration) & Flag.final && extendsObject(draft.declaration);
  if (!standsAlone && !hasMethod(draft, "canEqual", 1))
    addMember(draft, "protected boolean canEqual(java.lang.Object other);");
}
