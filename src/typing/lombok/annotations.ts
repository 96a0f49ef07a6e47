/** Recognises Lombok's annotations as Lombok does: by the imports alone, so its jar is not needed. */
import type { Annotation, CompilationUnit, Modifiers, Node } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/tree.js";
import { annotationName } from "../scopes/annotations.js";

export type Annotated = Node & { readonly modifiers: Modifiers };

/** By package, the annotations whose effect is modelled, or that have none on members. */
const MODELLED = {
  lombok: `AllArgsConstructor Builder Builder.Default Builder.ObtainVia CheckReturnValue Cleanup CustomLog Data EqualsAndHashCode
    EqualsAndHashCode.Exclude EqualsAndHashCode.Include Generated Getter Locked Locked.Read Locked.Write
    NoArgsConstructor NonNull RequiredArgsConstructor Setter Singular SneakyThrows SuperBuilder Synchronized ToString
    ToString.Exclude ToString.Include Value With`,
  "lombok.experimental": `Accessors FieldDefaults FieldNameConstants FieldNameConstants.Exclude
    FieldNameConstants.Include NonFinal PackagePrivate SuperBuilder Tolerate UtilityClass Wither`,
  "lombok.extern.apachecommons": "CommonsLog",
  "lombok.extern.flogger": "Flogger",
  "lombok.extern.jackson": "Jacksonized",
  "lombok.extern.java": "Log",
  "lombok.extern.jbosslog": "JBossLog",
  "lombok.extern.log4j": "Log4j Log4j2",
  "lombok.extern.slf4j": "Slf4j XSlf4j",
};

const UNMODELLED = {
  lombok: "Delegate",
  "lombok.experimental": "Delegate ExtensionMethod Helper StandardException WithBy",
};

function byCanonicalName(packages: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(packages).flatMap(([prefix, names]) =>
      names.split(/\s+/).map((n) => [`${prefix}.${n}`, n] as const),
    ),
  );
}

const modelled = byCanonicalName(MODELLED);
const unmodelled = byCanonicalName(UNMODELLED);
const mentions = new WeakMap<CompilationUnit, boolean>();

export function mentionsLombok(at: Node): boolean {
  const unit = unitOf(at);
  let found = mentions.get(unit);
  if (found === undefined) mentions.set(unit, (found = unit.file.code.includes("lombok")));
  return found;
}

export function canonicalName(annotation: Annotation, at: Node): string {
  const name = annotationName(annotation, at);
  if (name !== annotation.name) return name;
  const { imports, file } = unitOf(at);
  const onDemand = imports
    .flatMap((entry) => (entry.onDemand ? `${entry.name}.${name}` : []))
    .find((candidate) => modelled.has(candidate) || unmodelled.has(candidate));
  return onDemand && !new RegExp(`@\\s*interface\\s+${name}\\b`).test(file.code) ? onDemand : name;
}

/** The modelled annotations on a declaration, in the order written, named without their package: `Builder.Default`. */
export function lombokAnnotations(node: Annotated): Annotation[] {
  if (node.modifiers.annotations.length === 0 || !mentionsLombok(node)) return [];
  return node.modifiers.annotations.flatMap((annotation) => {
    const name = modelled.get(canonicalName(annotation, node));
    return name ? { name: name === "Wither" ? "With" : name, arguments: annotation.arguments } : [];
  });
}

export function annotationOn(node: Annotated, name: string): Annotation | undefined {
  return lombokAnnotations(node).find((annotation) => annotation.name === name);
}

/** An annotation of Lombok, or of an extension of it, whose effect is not known. */
export function unmodelledAnnotation(node: Annotated): string | undefined {
  return node.modifiers.annotations
    .map((annotation) => canonicalName(annotation, node))
    .find((name) => /(^|\.)lombok\./.test(name) && !modelled.has(name) && !isUsersOwn(name, node));
}

/** A project may well keep its own annotations in a package such as `com.example.lombok`. */
function isUsersOwn(name: string, at: Node): boolean {
  const organisation = (dotted: string): string => dotted.split(".", 2).join(".");
  return organisation(name) === organisation(unitOf(at).packageName);
}
