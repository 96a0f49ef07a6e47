/** The symbols of methods and fields that are declared in source. */
import type { MethodDeclaration, TypeNode, Variable } from "../../syntax/nodes.js";
import { withFieldDefaults } from "../lombok/modifiers.js";
import { annotationNames } from "../scopes/annotations.js";
import { resolveType, typeVariablesOf } from "../scopes/type-scope.js";
import type { FieldSymbol, MethodSymbol, Signature } from "../types/symbols.js";
import { type Type, VOID } from "../types/types.js";
import { fieldFlags, methodFlags } from "./modifiers.js";
import type { SourceClass } from "./source-class.js";

export class SourceMethod implements MethodSymbol {
  readonly name: string;
  readonly flags: number;
  readonly arity: number;
  private known: Signature | undefined;

  constructor(
    readonly owner: SourceClass,
    readonly declaration: MethodDeclaration,
  ) {
    this.name = declaration.name;
    this.flags = methodFlags(declaration);
    this.arity = declaration.parameters.length;
  }

  get annotations(): readonly string[] {
    return annotationNames(this.declaration);
  }

  get parameterNames(): readonly string[] {
    return this.declaration.parameters.map((parameter) => parameter.name);
  }

  get signature(): Signature {
    const { declaration, owner } = this;
    const resolve = (node: TypeNode | undefined): Type => (node ? resolveType(owner.table, node, declaration) : VOID);
    return (this.known ??= {
      typeParameters: typeVariablesOf(owner.table, declaration),
      parameters: declaration.parameters.map((parameter) => resolve(parameter.type)),
      returnType: resolve(declaration.returnType),
      thrown: declaration.thrown.map(resolve),
    });
  }
}

export class SourceField implements FieldSymbol {
  readonly name: string;
  readonly flags: number;
  readonly constant = undefined;
  private known: Type | undefined;

  constructor(
    readonly owner: SourceClass,
    readonly declaration: Variable,
  ) {
    this.name = declaration.name;
    this.flags = withFieldDefaults(owner.table, declaration, fieldFlags(declaration));
  }

  get annotations(): readonly string[] {
    return annotationNames(this.declaration);
  }

  get type(): Type {
    return (this.known ??= resolveType(this.owner.table, this.declaration.type as TypeNode, this.declaration));
  }
}
