/** `@SuperBuilder`, whose builder extends that of the superclass. */
import type { Annotation } from "../../syntax/nodes.js";
import { Unknown } from "../failures.js";
import { annotationOn } from "./annotations.js";
import { addProperty } from "./builder-properties.js";
import { builderClassName } from "./builder.js";
import { addMember, addMemberClass, type Draft, hasMethod, writtenMember } from "./draft.js";
import { booleanElement, stringElement } from "./elements.js";
import { type Field, isAssignable } from "./fields.js";
import { addToString } from "./object-methods.js";
import { angled, declarationsOf, namesOf, rawTypeText, thisTypeText, typeText } from "./type-text.js";

export function addSuperBuilder(draft: Draft, annotation: Annotation, fields: readonly Field[]): void {
  const { declaration, config } = draft;
  const name = builderClassName(config, declaration.name);
  const implementation = `${name}Impl`;
  const takesBuilder = draft.methods
    .get("<init>")
    ?.some(({ parameters: [first, second] }) => !second && first?.type && typeText(first.type).includes(name));
  if (takesBuilder || writtenMember(draft, "class", name) || writtenMember(draft, "class", implementation))
    throw new Unknown(`the @SuperBuilder of ${declaration.name} is partly written by hand`);

  const product = thisTypeText(declaration);
  const variables = namesOf(declaration.typeParameters);
  const declared = declarationsOf(declaration.typeParameters);
  const typeOf = (member: string, ...more: string[]): string =>
    `${rawTypeText(declaration)}.${member}${angled([...variables, ...more])}`;
  const build = stringElement(annotation, "buildMethodName") ?? "build";

  // The dollar signs keep the two type variables from hiding a type that a field has.
  const generics = angled([...declared, `C$ extends ${product}`, `B$ extends ${typeOf(name, "C$", "B$")}`]);
  addMemberClass(draft, name, `public static abstract class ${name}${generics} ${parentClause(draft)}`, (builder) => {
    const style = { access: "public", returnType: "B$", prefix: stringElement(annotation, "setterPrefix") ?? "" };
    for (const { variable } of fields.filter(isAssignable)) addProperty(builder, variable, style);
    addMember(builder, "protected abstract B$ self();");
    addMember(builder, `public abstract C$ ${build}();`);
    addToString(builder);
  });
  const anyBuilder = typeOf(name, "?", "?");
  addMember(draft, `protected ${declaration.name}(${anyBuilder} b);`);
  if (declaration.modifiers.keywords.includes("abstract")) return;

  const access = annotationOn(declaration, "Jacksonized") ? "" : "private";
  const parent = typeOf(name, product, typeOf(implementation));
  const header = `${access} static final class ${implementation}${angled(declared)} extends ${parent}`;
  addMemberClass(draft, implementation, header, (builder) => {
    addMember(builder, `private ${implementation}();`);
    addMember(builder, `protected ${typeOf(implementation)} self();`);
    addMember(builder, `public ${product} ${build}();`);
  });
  const start = stringElement(annotation, "builderMethodName") ?? "builder";
  if (start && !hasMethod(draft, start))
    addMember(draft, `public static ${angled(declared)} ${anyBuilder} ${start}();`);
  if (booleanElement(annotation, "toBuilder") && !hasMethod(draft, "toBuilder", 0))
    addMember(draft, `public ${anyBuilder} toBuilder();`);
}

function parentClause({ declaration: { superclass }, config }: Draft): string {
  if (superclass?.kind !== "named") return "";
  const raw = typeText({ ...superclass, typeArguments: [] });
  const typeArguments = angled([...superclass.typeArguments.map(typeText), "C$", "B$"]);
  return `extends ${raw}.${builderClassName(config, superclass.name)}${typeArguments}`;
}
