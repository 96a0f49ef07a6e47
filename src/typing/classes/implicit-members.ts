/** The methods and constructors that a class has without declaring them (JLS 8.8.9, 8.9.3, 8.10.3, 10.7). */
import { Flag } from "../../symbols/class-file.js";
import { objectType, platformType } from "../types/platform.js";
import { areIdentical } from "../types/subtyping.js";
import { type ClassSymbol, has, type MethodSymbol } from "../types/symbols.js";
import { arrayOf, PRIMITIVES, type Type, VOID } from "../types/types.js";
import type { SourceClass } from "./source-class.js";

const ACCESS = Flag.public | Flag.protected | Flag.private;

export function implicitMethod(
  owner: ClassSymbol,
  name: string,
  flags: number,
  returnType: Type,
  parameters: Readonly<Record<string, Type>> = {},
): MethodSymbol {
  return {
    name,
    owner,
    flags,
    annotations: [],
    arity: Object.keys(parameters).length,
    parameterNames: Object.keys(parameters),
    declaration: undefined,
    signature: { typeParameters: [], parameters: Object.values(parameters), returnType, thrown: [] },
  };
}

export function implicitMethods(owner: SourceClass, name: string, declared: readonly MethodSymbol[]): MethodSymbol[] {
  const { form } = owner.declaration;
  const implied = form === "record" ? recordMethod(owner, name) : form === "enum" ? enumMethod(owner, name) : undefined;
  if (implied) {
    const restates = (method: MethodSymbol): boolean =>
      method.arity === implied.arity && areIdentical(method.signature.parameters, implied.signature.parameters);
    return declared.some(restates) ? [] : [implied];
  }
  if (name !== "<init>" || declared.length > 0 || has(owner, "interface")) return [];
  return [implicitMethod(owner, name, owner.flags & ACCESS, VOID)];
}

function enumMethod(owner: SourceClass, name: string): MethodSymbol | undefined {
  const flags = Flag.public | Flag.static;
  if (name === "values") return implicitMethod(owner, name, flags, arrayOf(owner.thisType));
  if (name !== "valueOf") return undefined;
  return implicitMethod(owner, name, flags, owner.thisType, { name: platformType("java/lang/String") });
}

function recordMethod(owner: SourceClass, name: string): MethodSymbol | undefined {
  switch (name) {
    case "<init>": {
      const varargs = owner.declaration.components.at(-1)?.isVarargs ? Flag.varargs : 0;
      const parameters = Object.fromEntries(owner.components.map((field) => [field.name, field.type]));
      return implicitMethod(owner, name, (owner.flags & ACCESS) | varargs, VOID, parameters);
    }
    case "toString":
      return implicitMethod(owner, name, Flag.public, platformType("java/lang/String"));
    case "hashCode":
      return implicitMethod(owner, name, Flag.public, PRIMITIVES.int);
    case "equals":
      return implicitMethod(owner, name, Flag.public, PRIMITIVES.boolean, { o: objectType() });
    default: {
      const component = owner.components.find((field) => field.name === name);
      return component && implicitMethod(owner, name, Flag.public, component.type);
    }
  }
}

const clones = new WeakMap<ClassSymbol, MethodSymbol>();

/** An array's `clone`, which is public and throws nothing. Its caller gives it the array's type. */
export function arrayClone(): MethodSymbol {
  const object = objectType();
  if (!clones.has(object.symbol))
    clones.set(object.symbol, implicitMethod(object.symbol, "clone", Flag.public, object));
  return clones.get(object.symbol) as MethodSymbol;
}
