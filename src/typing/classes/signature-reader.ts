/** Reads the generic signatures and descriptors of class files (JVMS 4.7.9.1). */
import { Unknown } from "../failures.js";
import { objectType, type Platform } from "../types/platform.js";
import type { ClassSymbol, Signature } from "../types/symbols.js";
import {
  arrayOf,
  classType,
  type ClassType,
  DeclaredVariable,
  intersectionOf,
  type PrimitiveName,
  PRIMITIVES,
  type Type,
  type TypeVariable,
  UNBOUNDED,
  wildcard,
} from "../types/types.js";

const PRIMITIVE_CODES: Readonly<Record<string, PrimitiveName>> = {
  Z: "boolean",
  B: "byte",
  S: "short",
  C: "char",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
  V: "void",
};

export class SignatureReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly classes: Platform,
    private readonly owner: ClassSymbol,
    /** The type parameters of the method, which come before those of the owner. */
    private variables: readonly TypeVariable[] = [],
  ) {}

  typeParameters(): TypeVariable[] {
    const parameters: TypeVariable[] = [];
    if (this.accept("<")) {
      while (!this.accept(">")) {
        const name = this.readUntil(":");
        const bounds: string[] = [];
        while (this.accept(":")) if (this.text[this.at] !== ":") bounds.push(this.skipType());
        const read = (bound: string): Type => new SignatureReader(bound, this.classes, this.owner, parameters).type();
        parameters.push(
          new DeclaredVariable(name, () => (bounds.length ? intersectionOf(bounds.map(read)) : objectType())),
        );
      }
    }
    return parameters;
  }

  /** The unread signatures of a class's supertypes. */
  supertypes(): string[] {
    this.typeParameters();
    const signatures: string[] = [];
    while (this.at < this.text.length) signatures.push(this.skipType());
    return signatures;
  }

  method(): Signature {
    const typeParameters = (this.variables = this.typeParameters());
    const parameters: Type[] = [];
    const thrown: Type[] = [];
    this.accept("(");
    while (!this.accept(")")) parameters.push(this.type());
    const returnType = this.type();
    while (this.accept("^")) thrown.push(this.type());
    return { typeParameters, parameters, returnType, thrown };
  }

  arity(): number {
    let count = 0;
    for (this.at = this.text.indexOf("(") + 1; !this.accept(")"); count++) this.skipType();
    return count;
  }

  type(): Type {
    const code = this.next();
    switch (code) {
      case "[":
        return arrayOf(this.type());
      case "L":
        return this.classType();
      case "T": {
        const variable = this.variable(this.readUntil(";"));
        this.at++;
        return variable;
      }
      case "*":
        return UNBOUNDED;
      case "+":
        return wildcard("extends", this.type());
      case "-":
        return wildcard("super", this.type());
      default: {
        const name = PRIMITIVE_CODES[code];
        if (!name) throw this.malformed();
        return PRIMITIVES[name];
      }
    }
  }

  private classType(): ClassType {
    let name = "";
    let type: ClassType | undefined;
    do {
      name += (type ? "$" : "") + this.readUntil("<.;");
      const args: Type[] = [];
      if (this.accept("<")) while (!this.accept(">")) args.push(this.type());
      const symbol = this.classes.required(name);
      if (args.length > 0 && args.length !== symbol.typeParameters.length) {
        throw new Unknown(`${this.owner.name} was compiled against another version of ${symbol.name}`);
      }
      type = classType(symbol, args, type);
    } while (this.next() === ".");
    return type;
  }

  private variable(name: string): TypeVariable {
    let found = this.variables.find((variable) => variable.name === name);
    for (let owner: ClassSymbol | undefined = this.owner; owner && !found; owner = owner.enclosing) {
      found = owner.typeParameters.find((variable) => variable.name === name);
    }
    if (!found) throw this.malformed();
    return found;
  }

  private skipType(): string {
    const start = this.at;
    while (this.accept("["));
    const code = this.next();
    for (let depth = code === "L" || code === "T" ? 0 : -1; depth >= 0;) {
      const char = this.next();
      if (char === "<") depth++;
      else if (char === ">" || (char === ";" && depth === 0)) depth--;
    }
    return this.text.slice(start, this.at);
  }

  private readUntil(stops: string): string {
    const start = this.at;
    while (!stops.includes(this.next()));
    return this.text.slice(start, --this.at);
  }

  private accept(char: string): boolean {
    if (this.text[this.at] !== char) return false;
    this.at++;
    return true;
  }

  private next(): string {
    if (this.at >= this.text.length) throw this.malformed();
    return this.text.charAt(this.at++);
  }

  private malformed(): Unknown {
    return new Unknown(`${this.owner.name} has a signature that cannot be read`);
  }
}
