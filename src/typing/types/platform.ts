/**
 * The classes that the language itself relies on. They differ from project to project, since a project may bring its
 * own `java.lang`. The resolver is synchronous, so they are set once for a file rather than passed to every function.
 */
import type { ClassSymbol } from "./symbols.js";
import { classType, type ClassType, type Type } from "./types.js";

export interface Platform {
  /** The class of this internal name. Throws `Unknown` if there is none. */
  required(internalName: string): ClassSymbol;
}

let platform: Platform | undefined;

export function usePlatform(next: Platform): void {
  platform = next;
}

export function platformType(internalName: string, ...args: Type[]): ClassType {
  return classType((platform as Platform).required(internalName), args);
}

export function objectType(): ClassType {
  return (platform as Platform).required("java/lang/Object").thisType;
}

export function isClass(type: Type, canonicalName: string): boolean {
  return type.kind === "class" && type.symbol.canonicalName === canonicalName;
}

export function isObjectType(type: Type): boolean {
  return isClass(type, "java.lang.Object");
}
