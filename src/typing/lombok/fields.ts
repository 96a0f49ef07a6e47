/** The fields of a class as Lombok sees them. */
import { Flag } from "../../symbols/class-file.js";
import type { ClassDeclaration, TypeNode, Variable } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/tree.js";
import { Lexer } from "../../syntax/lexer.js";
import { readModifiers } from "../../syntax/headers.js";
import type { ClassTable } from "../classes/class-table.js";
import { fieldFlags } from "../classes/modifiers.js";
import { annotationOn } from "./annotations.js";
import { withFieldDefaults } from "./modifiers.js";

export interface Field {
  readonly variable: Variable;
  readonly type: TypeNode;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  /** `@Builder.Default` takes the initializer away from its field. */
  readonly isInitialized: boolean;
  /** Whether an annotation on the class applies to it. */
  readonly isOrdinary: boolean;
}

export function fieldsOf(table: ClassTable, { components, members }: ClassDeclaration): Field[] {
  const written = members.filter((member): member is Variable => member.kind === "variable" && member.role === "field");
  return [...components, ...written].map((variable) => {
    const flags = withFieldDefaults(table, variable, fieldFlags(variable));
    const isStatic = (flags & Flag.static) !== 0;
    return {
      variable,
      type: variable.type as TypeNode,
      isStatic,
      isFinal: (flags & Flag.final) !== 0,
      isInitialized: hasInitializer(variable) && !isBuilderDefault(variable),
      isOrdinary: !isStatic && !variable.name.startsWith("$"),
    };
  });
}

/** The fields that an all-arguments constructor, a builder or a `with` method can give a value. */
export function isAssignable(field: Field): boolean {
  return field.isOrdinary && !(field.isFinal && field.isInitialized);
}

export function isBuilderDefault(variable: Variable): boolean {
  const owner = variable.parent as ClassDeclaration;
  if (!annotationOn(variable, "Builder.Default") || !hasInitializer(variable)) return false;
  return (annotationOn(owner, "Builder") ?? annotationOn(owner, "SuperBuilder")) !== undefined;
}

/** Looks for the `=`, since asking for the initializer would parse it. */
function hasInitializer(variable: Variable): boolean {
  const lexer = new Lexer(fileOf(variable), variable.start, variable.end);
  for (readModifiers(lexer); !lexer.atEnd() && !lexer.at("="); readModifiers(lexer)) lexer.advance();
  return lexer.at("=");
}
