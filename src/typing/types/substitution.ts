/** Functions that rebuild a type: substitution, erasure and instantiation. */
import { objectType } from "./platform.js";
import type { Signature } from "./symbols.js";
import {
  arrayOf,
  classType,
  type ClassType,
  current,
  DeclaredVariable,
  type InferenceVariable,
  isParameterized,
  type Type,
  type TypeVariable,
  UNBOUNDED,
  wildcard,
} from "./types.js";

type Leaf = TypeVariable | InferenceVariable;

/** Replaces the variables in a type. Parts that do not change keep their identity. */
export function mapVariables(type: Type, replace: (variable: Leaf) => Type): Type {
  switch (type.kind) {
    case "primitive":
    case "null":
      return type;
    case "variable":
    case "inference":
      return replace(type);
    case "class": {
      const args = mapAll(type.args, replace);
      const outer = type.outer && (mapVariables(type.outer, replace) as ClassType);
      return args === type.args && outer === type.outer ? type : classType(type.symbol, args, outer);
    }
    case "array": {
      const element = mapVariables(type.element, replace);
      if (element.kind === "wildcard")
        return arrayOf(element.variance === "extends" ? (element.bound as Type) : objectType());
      return element === type.element ? type : arrayOf(element);
    }
    case "wildcard": {
      if (!type.bound || !type.variance) return type;
      const bound = mapVariables(type.bound, replace);
      if (bound.kind === "wildcard") return bound.variance === type.variance ? bound : UNBOUNDED;
      return bound === type.bound ? type : wildcard(type.variance, bound);
    }
    case "intersection": {
      const parts = mapAll(type.parts, replace);
      return parts === type.parts ? type : { kind: "intersection", parts };
    }
  }
}

function mapAll(types: readonly Type[], replace: (variable: Leaf) => Type): readonly Type[] {
  let mapped: Type[] | undefined;
  for (let i = 0; i < types.length; i++) {
    const next = mapVariables(types[i] as Type, replace);
    if (next !== types[i]) (mapped ??= types.slice())[i] = next;
  }
  return mapped ?? types;
}

export function substitute(type: Type, from: readonly Type[], to: readonly Type[]): Type {
  if (from.length === 0) return type;
  return mapVariables(type, (variable) => {
    const index = from.indexOf(variable);
    return index < 0 ? variable : (to[index] ?? variable);
  });
}

/** The arguments of the type and of those that enclose it. */
export function allArguments(type: ClassType): readonly Type[] {
  return type.outer ? [...allArguments(type.outer), ...type.args] : type.args;
}

/** A type that is written in the body of `owner`'s class, as seen on `owner`, which is not raw. */
export function asSeenFrom(owner: ClassType, type: Type): Type {
  return substitute(type, allArguments(owner.symbol.thisType), allArguments(owner));
}

/** The signature with the variables replaced, in the bounds of its own type parameters too. */
export function substituteSignature(signature: Signature, from: readonly Type[], to: readonly Type[]): Signature {
  if (from.length === 0) return signature;
  const apply = (type: Type): Type => substitute(type, allFrom, allTo);
  const typeParameters = signature.typeParameters.map((own) => new DeclaredVariable(own.name, () => apply(own.upper)));
  const allFrom = typeParameters.length === 0 ? from : from.concat(signature.typeParameters);
  const allTo = typeParameters.length === 0 ? to : to.concat(typeParameters);
  const { parameters, returnType, thrown } = mapSignature(signature, apply);
  return { typeParameters, parameters, returnType, thrown };
}

/** The signature with these types for its type parameters. */
export function applyTypeArguments(signature: Signature, typeArguments: readonly Type[]): Signature {
  return mapSignature(signature, (type) => substitute(type, signature.typeParameters, typeArguments));
}

/** Maps every type of a signature. The result has no type parameters. */
export function mapSignature(signature: Signature, map: (type: Type) => Type): Signature {
  return {
    typeParameters: [],
    parameters: signature.parameters.map(map),
    returnType: map(signature.returnType),
    thrown: signature.thrown.map(map),
  };
}

/** JLS 4.6. */
export function erasure(written: Type): Type {
  const type = current(written);
  switch (type.kind) {
    case "primitive":
    case "null":
      return type;
    case "class":
      return isParameterized(type) ? classType(type.symbol) : type;
    case "array":
      return arrayOf(erasure(type.element));
    case "variable":
      return erasure(type.upper);
    case "inference":
      return erasure(type.parameter);
    case "wildcard":
      return type.variance === "extends" ? erasure(type.bound as Type) : objectType();
    case "intersection":
      return erasure(type.parts[0] as Type);
  }
}

/** The type with each inference variable that has an instance replaced by it. */
export function instantiated(type: Type): Type {
  return mapVariables(type, current);
}

/** Like `instantiated`, and a variable without an instance becomes the type parameter that it stands for. */
export function withParameters(type: Type): Type {
  return mapVariables(type, (variable) =>
    variable.kind === "inference" ? (variable.instance ?? variable.parameter) : variable,
  );
}

/** Whether the test holds for a variable in the type. Bounds are not looked into. */
export function mentions(type: Type, test: (variable: Leaf) => boolean): boolean {
  switch (type.kind) {
    case "primitive":
    case "null":
      return false;
    case "variable":
    case "inference":
      return test(type);
    case "class":
      for (let i = 0; i < type.args.length; i++) if (mentions(type.args[i] as Type, test)) return true;
      return type.outer !== undefined && mentions(type.outer, test);
    case "array":
      return mentions(type.element, test);
    case "wildcard":
      return type.bound !== undefined && mentions(type.bound, test);
    case "intersection":
      return type.parts.some((part) => mentions(part, test));
  }
}

export function mentionsAny(type: Type, variables: readonly Type[]): boolean {
  return mentions(type, (variable) => variables.includes(variable));
}

/** The inference variables in the types that have no instance yet. */
export function freeVariables(types: readonly Type[]): InferenceVariable[] {
  let found: Set<InferenceVariable> | undefined;
  const note = (variable: Leaf): boolean => {
    if (variable.kind === "variable") variable.dependsOn.forEach(note);
    else if (!variable.instance) (found ??= new Set()).add(variable);
    return false;
  };
  for (let i = 0; i < types.length; i++) mentions(types[i] as Type, note);
  return found ? [...found] : [];
}

export function isProper(type: Type): boolean {
  return !mentions(type, isFree);
}

function isFree(variable: Leaf): boolean {
  return variable.kind === "variable" ? variable.dependsOn.some(isFree) : !variable.instance;
}
