/** The modifiers that Lombok adds to written declarations. */
import { Flag } from "../../symbols/class-file.js";
import type { ClassDeclaration, Member, Variable } from "../../syntax/nodes.js";
import { fileOf, unitOf } from "../../syntax/tree.js";
import type { ClassTable } from "../classes/class-table.js";
import { annotationOn, mentionsLombok } from "./annotations.js";
import { configFor, isOn } from "./config.js";
import { accessElement, booleanElement } from "./elements.js";

export function isInUtilityClass(member: Member): boolean {
  const { parent } = member;
  if (member.kind === "method" && member.name === "<init>") return false;
  return parent?.kind === "class" && annotationOn(parent, "UtilityClass") !== undefined;
}

export function addedClassFlags(declaration: ClassDeclaration): number {
  const isUtility = annotationOn(declaration, "UtilityClass") !== undefined;
  const isFinal = isUtility || (annotationOn(declaration, "Value") && !annotationOn(declaration, "NonFinal"));
  const isStatic = isInUtilityClass(declaration) || (isUtility && declaration.parent?.kind === "class");
  return (isFinal ? Flag.final : 0) | (isStatic ? Flag.static : 0);
}

/** A field's flags after `@Value`, `@FieldDefaults` and the defaults in lombok.config. */
export function withFieldDefaults(table: ClassTable, field: Variable, flags: number): number {
  if (flags & Flag.static || field.role !== "field" || field.name.startsWith("$")) return flags;
  const hasAccess = (flags & (Flag.public | Flag.protected | Flag.private)) !== 0;
  const usesLombok = mentionsLombok(field);
  if (!usesLombok && (hasAccess || !isOnClasspath(table))) return flags;

  const isGenerated = fileOf(field) !== unitOf(field).file;
  if (isGenerated) return flags;

  const owner = field.parent as ClassDeclaration;
  const config = configFor(table, field);
  const defaults = annotationOn(owner, "FieldDefaults");
  const isValue = !defaults && annotationOn(owner, "Value") !== undefined;
  const access =
    accessElement(defaults, "level") ?? (isValue || isOn(config, "fielddefaults.defaultprivate") ? "private" : "");
  // A file that does not name Lombok may be compiled without it, and a field wrongly taken as final is not safe.
  const isFinal =
    booleanElement(defaults, "makeFinal") ?? (isValue || (usesLombok && isOn(config, "fielddefaults.defaultfinal")));
  const keepsAccess = hasAccess || access === "" || access === "none" || annotationOn(field, "PackagePrivate");
  return flags | (keepsAccess ? 0 : Flag[access]) | (isFinal && !annotationOn(field, "NonFinal") ? Flag.final : 0);
}

const onClasspath = new WeakMap<ClassTable, boolean>();

function isOnClasspath(table: ClassTable): boolean {
  if (!onClasspath.has(table)) onClasspath.set(table, table.hasPackage("lombok"));
  return onClasspath.get(table) === true;
}
