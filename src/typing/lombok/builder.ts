/** `@Builder`, on a class, a constructor or a method. */
import type { Annotation, MethodDeclaration, TypeNode, TypeParameterNode, Variable } from "../../syntax/nodes.js";
import { isStaticMember } from "../classes/modifiers.js";
import { Unknown } from "../failures.js";
import { addProperty } from "./builder-properties.js";
import { type Config, setting } from "./config.js";
import { addBuilderConstructor } from "./constructors.js";
import { addMember, addMemberClass, type Draft, hasMethod } from "./draft.js";
import { accessElement, booleanElement, stringElement } from "./elements.js";
import { type Field, isAssignable } from "./fields.js";
import { addToString } from "./object-methods.js";
import { angled, declarationsOf, namesOf, rawTypeText, thisTypeText, typeText } from "./type-text.js";

/** What the `build` method calls. */
interface Product {
  readonly type: string;
  /** The name that the builder class is named after. */
  readonly simpleName: string;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly properties: readonly Variable[];
  readonly thrown: readonly TypeNode[];
  readonly isStatic: boolean;
}

export function addClassBuilder(draft: Draft, annotation: Annotation, fields: readonly Field[]): void {
  addBuilderConstructor(draft, fields);
  const properties = fields.filter(isAssignable).map(({ variable }) => variable);
  addBuilder(draft, annotation, instanceOf(draft, properties, []));
}

export function addMethodBuilder(draft: Draft, annotation: Annotation, method: MethodDeclaration): void {
  const { returnType, parameters, thrown, typeParameters } = method;
  if (!returnType) return addBuilder(draft, annotation, instanceOf(draft, parameters, thrown));
  const isGeneric = typeParameters.length + draft.declaration.typeParameters.length > 0;
  if (isGeneric && booleanElement(annotation, "toBuilder"))
    throw new Unknown(`toBuilder is not modelled for the generic method ${method.name}`);
  const name = "name" in returnType ? returnType.name : "";
  addBuilder(draft, annotation, {
    type: typeText(returnType),
    simpleName: returnType.kind === "primitive" ? name.charAt(0).toUpperCase() + name.slice(1) : name,
    typeParameters,
    properties: parameters,
    thrown,
    isStatic: isStaticMember(method),
  });
}

export function builderClassName(config: Config, productName: string, given?: string): string {
  return (given || setting(config, "builder.classname") || "*Builder").replaceAll("*", productName);
}

function instanceOf({ declaration }: Draft, properties: readonly Variable[], thrown: readonly TypeNode[]): Product {
  const { name, typeParameters } = declaration;
  return { type: thisTypeText(declaration), simpleName: name, typeParameters, properties, thrown, isStatic: true };
}

function addBuilder(draft: Draft, annotation: Annotation, product: Product): void {
  const { declaration, config } = draft;
  const access = accessElement(annotation, "access") ?? "public";
  const modifiers = `${access} ${product.isStatic ? "static" : ""}`;
  const name = builderClassName(config, product.simpleName, stringElement(annotation, "builderClassName"));
  const generics = angled(declarationsOf(product.typeParameters));
  const outer = product.isStatic ? rawTypeText(declaration) : thisTypeText(declaration);
  const type = `${outer}.${name}${angled(namesOf(product.typeParameters))}`;

  addMemberClass(draft, name, `${modifiers} class ${name}${generics}`, (builder) => {
    const innerAccess = access === "protected" ? "public" : access;
    const style = { access: innerAccess, returnType: type, prefix: stringElement(annotation, "setterPrefix") ?? "" };
    if (!hasMethod(builder, "<init>")) addMember(builder, `${name}();`);
    for (const property of product.properties) addProperty(builder, property, style);
    const build = stringElement(annotation, "buildMethodName") ?? "build";
    const thrown = product.thrown.length > 0 ? `throws ${product.thrown.map(typeText).join(", ")}` : "";
    const isWritten = builder.methods.get(build.toLowerCase())?.some((method) => method.name === build && method.body);
    if (!isWritten) addMember(builder, `${innerAccess} ${product.type} ${build}() ${thrown};`);
    addToString(builder);
  });
  const start = stringElement(annotation, "builderMethodName") ?? "builder";
  if (start && !hasMethod(draft, start)) addMember(draft, `${modifiers} ${generics} ${type} ${start}();`);
  if (booleanElement(annotation, "toBuilder") && !hasMethod(draft, "toBuilder", 0))
    addMember(draft, `${access} ${type} toBuilder();`);
}
