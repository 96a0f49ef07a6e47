/** Applies Lombok's annotations to a class, in the order in which Lombok does. */
import type { Annotation, ClassDeclaration, Member, NamedTypeNode, Variable } from "../../syntax/nodes.js";
import type { ClassTable } from "../classes/class-table.js";
import { Unknown } from "../failures.js";
import { addAccessor, addAccessors } from "./accessors.js";
import { annotationOn, lombokAnnotations, unmodelledAnnotation } from "./annotations.js";
import { addClassBuilder, addMethodBuilder } from "./builder.js";
import { configFor, setting } from "./config.js";
import { addAnnotatedConstructor, addImpliedConstructors } from "./constructors.js";
import { addMember, addMemberClass, type Draft, startDraft } from "./draft.js";
import { accessElement, booleanElement, stringElement } from "./elements.js";
import { type Field, fieldsOf, isBuilderDefault } from "./fields.js";
import { addLogger } from "./loggers.js";
import { addEqualsAndHashCode, addToString } from "./object-methods.js";
import { addSuperBuilder } from "./super-builder.js";

const drafts = new WeakMap<ClassDeclaration, Draft | undefined>();

/** The members that Lombok adds, and the fields that it changes beyond their modifiers. */
export function lombokMembers(table: ClassTable, declaration: ClassDeclaration): readonly Member[] {
  return draftOf(table, declaration)?.added ?? [];
}

function draftOf(table: ClassTable, declaration: ClassDeclaration): Draft | undefined {
  if (!drafts.has(declaration)) drafts.set(declaration, expand(table, declaration));
  return drafts.get(declaration);
}

function expand(table: ClassTable, declaration: ClassDeclaration): Draft | undefined {
  const { parent, components, members } = declaration;
  const parts = [declaration, ...components, ...members.filter((m) => m.kind === "variable" || m.kind === "method")];
  const unmodelled = parts.map(unmodelledAnnotation).find(Boolean);
  if (unmodelled) throw new Unknown(`what @${unmodelled} does to ${declaration.name} is not modelled`);
  const complete = parent?.kind === "class" ? draftOf(table, parent)?.nested.get(declaration.name) : undefined;
  if (!complete && parts.every((part) => lombokAnnotations(part).length === 0)) return undefined;

  const draft = startDraft(declaration, configFor(table, declaration));
  const fields = fieldsOf(table, declaration);
  complete?.(draft);
  const annotations = lombokAnnotations(declaration);
  const comesFirst = ({ name }: Annotation): boolean => ["Builder", "SuperBuilder"].includes(name);
  for (const annotation of annotations.filter(comesFirst)) applyToClass(draft, annotation, fields);
  for (const method of members.filter((member) => member.kind === "method")) {
    const builder = annotationOn(method, "Builder");
    if (builder) addMethodBuilder(draft, builder, method);
  }
  const others = annotations.filter((annotation) => !comesFirst(annotation));
  others.sort((a, b) => Number(b.name === "Value") - Number(a.name === "Value"));
  for (const annotation of others) applyToClass(draft, annotation, fields);
  for (const field of fields) applyToField(draft, field);
  return draft;
}

function applyToClass(draft: Draft, annotation: Annotation, fields: readonly Field[]): void {
  const { name } = annotation;
  switch (name) {
    case "Builder":
      return addClassBuilder(draft, annotation, fields);
    case "SuperBuilder":
      return addSuperBuilder(draft, annotation, fields);
    case "Data":
    case "Value":
      addImpliedConstructors(draft, annotation, fields);
      for (const kind of name === "Data" ? (["Getter", "Setter"] as const) : (["Getter"] as const))
        if (!annotationOn(draft.declaration, kind)) addAccessors(draft, kind, fields, "public");
      addEqualsAndHashCode(draft);
      return addToString(draft);
    case "Getter":
    case "Setter":
    case "With":
      return addAccessors(draft, name, fields, accessElement(annotation, "value") ?? "public");
    case "NoArgsConstructor":
    case "RequiredArgsConstructor":
    case "AllArgsConstructor":
      return addAnnotatedConstructor(draft, annotation, fields);
    case "ToString":
      return addToString(draft);
    case "EqualsAndHashCode":
      return addEqualsAndHashCode(draft);
    case "UtilityClass":
      return void addMember(draft, `private ${draft.declaration.name}();`);
    case "FieldNameConstants":
      return addFieldNames(draft, annotation);
    default:
      return addLogger(draft, name);
  }
}

function applyToField(draft: Draft, field: Field): void {
  const { variable } = field;
  for (const annotation of lombokAnnotations(variable)) {
    const { name } = annotation;
    if (name === "Getter" || name === "Setter" || name === "With")
      addAccessor(draft, name, field, accessElement(annotation, "value") ?? "public");
  }
  if (isBuilderDefault(variable)) draft.added.push(withoutInitializer(variable));
  else if (booleanElement(annotationOn(variable, "Getter"), "lazy"))
    draft.added.push({ ...withoutInitializer(variable), type: LAZY_HOLDER });
}

const LAZY_HOLDER = named("java.util.concurrent.atomic.AtomicReference", named("java.lang.Object"));

function named(canonicalName: string, ...typeArguments: NamedTypeNode[]): NamedTypeNode {
  const dot = canonicalName.lastIndexOf(".");
  const qualifier = dot < 0 ? undefined : named(canonicalName.slice(0, dot));
  return { kind: "named", qualifier, name: canonicalName.slice(dot + 1), typeArguments };
}

function withoutInitializer({ kind, start, end, parent, role, name, modifiers, type }: Variable): Variable {
  return { kind, start, end, parent, role, name, modifiers, type, isVarargs: false, initializer: undefined };
}

function addFieldNames(draft: Draft, annotation: Annotation): void {
  const name =
    stringElement(annotation, "innerTypeName") || setting(draft.config, "fieldnameconstants.innertypename") || "Fields";
  const form = booleanElement(annotation, "asEnum") ? "enum" : "static final class";
  addMemberClass(draft, name, `${accessElement(annotation, "level") ?? "public"} ${form} ${name}`, () => {
    throw new Unknown("the constants of @FieldNameConstants are not modelled");
  });
}
