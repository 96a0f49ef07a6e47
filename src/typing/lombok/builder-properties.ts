/** The fields and methods that a builder has for each of its properties, `@Singular` ones included. */
import type { Annotation, TypeNode, Variable } from "../../syntax/nodes.js";
import { Unknown } from "../failures.js";
import { prefixed, propertyName } from "./accessor-names.js";
import { annotationOn } from "./annotations.js";
import { isOn } from "./config.js";
import { addMember, type Draft, hasMethod, writtenMember } from "./draft.js";
import { stringElement } from "./elements.js";
import { isBuilderDefault } from "./fields.js";
import { typeText } from "./type-text.js";

export interface SetterStyle {
  readonly access: string;
  readonly returnType: string;
  readonly prefix: string;
}

const COLLECTION = /^(Iterable|Collection|List|(Sorted|Navigable)?Set)$/;
const MAP = /^(Sorted|Navigable)?Map$/;

/** A property is a field of the class, or a parameter of the method or constructor that the builder calls. */
export function addProperty(builder: Draft, property: Variable, style: SetterStyle): void {
  const name = property.role === "parameter" ? property.name : propertyName(property, builder.config);
  const singular = annotationOn(property, "Singular");
  if (singular) return addSingular(builder, property.type as TypeNode, name, singular, style);
  const type = typeText(property.type as TypeNode);
  if (isBuilderDefault(property)) {
    addField(builder, type, `${name}$value`);
    addField(builder, "boolean", `${name}$set`);
  } else addField(builder, type, name);
  const setter = prefixed(style.prefix, name, builder.config);
  if (!hasMethod(builder, setter))
    addMember(builder, `${style.access} ${style.returnType} ${setter}(${type} ${name});`);
}

function addSingular(builder: Draft, type: TypeNode, plural: string, annotation: Annotation, style: SetterStyle): void {
  const { config } = builder;
  if (
    type.kind !== "named" ||
    !(COLLECTION.test(type.name) || MAP.test(type.name)) ||
    isOn(config, "singular.useguava")
  ) {
    throw new Unknown(`@Singular is modelled only for the collections of java.util, not for ${plural}`);
  }
  const one = stringElement(annotation, "value") || singularOf(plural);
  const addMethod = (prefix: string, name: string, parameters: string): void =>
    void addMember(builder, `${style.access} ${style.returnType} ${prefixed(prefix, name, config)}(${parameters});`);
  const [first, second] = [0, 1].map((index) => elementType(type.typeArguments[index]));
  if (MAP.test(type.name)) {
    addField(builder, `java.util.ArrayList<${first}>`, `${plural}$key`);
    addField(builder, `java.util.ArrayList<${second}>`, `${plural}$value`);
    addMethod(style.prefix, one, `${first} ${one}Key, ${second} ${one}Value`);
    addMethod(style.prefix, plural, `java.util.Map<${below(first)}, ${below(second)}> ${plural}`);
  } else {
    addField(builder, `java.util.ArrayList<${first}>`, plural);
    addMethod(style.prefix, one, `${first} ${one}`);
    addMethod(style.prefix, plural, `java.util.Collection<${below(first)}> ${plural}`);
  }
  addMethod("clear", plural, "");
}

function elementType(argument: TypeNode | undefined): string {
  const type = argument?.kind === "wildcard" ? argument.variance === "extends" && argument.bound : argument;
  return type ? typeText(type) : "java.lang.Object";
}

function below(element: string | undefined): string {
  return element === "java.lang.Object" ? "?" : `? extends ${element}`;
}

/** Lombok has a list of irregular plurals, so only the endings that it has no exception for are taken as regular. */
function singularOf(plural: string): string {
  if (/(movies|zombies|testes|octopodes)$/i.test(plural)) throw new Unknown(`the singular of ${plural} is not known`);
  if (plural.endsWith("ies")) return `${plural.slice(0, -3)}y`;
  if (plural.endsWith("sses")) return plural.slice(0, -2);
  if (/([^eisu]|[dgklmnprtu]e)s$/.test(plural)) return plural.slice(0, -1);
  throw new Unknown(`the singular of ${plural} is not known`);
}

function addField(builder: Draft, type: string, name: string): void {
  if (!writtenMember(builder, "variable", name)) addMember(builder, `private ${type} ${name};`);
}
