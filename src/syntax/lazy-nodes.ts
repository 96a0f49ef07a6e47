/** The nodes whose contents are parsed only when they are read. */
import type {
  Block,
  ClassDeclaration,
  ClassHeader,
  Expression,
  Member,
  MethodDeclaration,
  Modifiers,
  Node,
  Statement,
  TypeNode,
  TypeParameterNode,
  Variable,
} from "./nodes.js";
import { bodyParser } from "./parser-loader.js";
import type { ScannedFile } from "./scan.js";

export const NO_MODIFIERS: Modifiers = { keywords: [], annotations: [] };

export class LazyBlock implements Block {
  readonly kind = "block";
  parent: Node | undefined;
  readonly end: number;
  private parsed: Statement[] | undefined;

  constructor(
    private readonly file: ScannedFile,
    readonly start: number,
  ) {
    this.end = file.bracketEnd(start);
  }

  get statements(): readonly Statement[] {
    if (!this.parsed) {
      this.parsed = bodyParser().parseStatements(this.file, this);
      for (const statement of this.parsed) statement.parent = this;
    }
    return this.parsed;
  }
}

export class LazyField implements Variable {
  readonly kind = "variable";
  readonly isVarargs = false;
  parent: Node | undefined;
  private parsed: Expression | undefined;

  constructor(
    readonly role: "field" | "enumConstant",
    readonly name: string,
    readonly modifiers: Modifiers,
    readonly type: TypeNode,
    readonly start: number,
    readonly end: number,
    private readonly parse: (() => Expression) | undefined,
  ) {}

  get initializer(): Expression | undefined {
    if (!this.parsed && this.parse) {
      this.parsed = this.parse();
      this.parsed.parent = this;
    }
    return this.parsed;
  }
}

export class LazyMethod implements MethodDeclaration {
  readonly kind = "method";
  parent: Node | undefined;
  private parsed: readonly Variable[] | undefined;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly modifiers: Modifiers,
    readonly typeParameters: readonly TypeParameterNode[],
    readonly returnType: TypeNode | undefined,
    readonly thrown: readonly TypeNode[],
    readonly isCompact: boolean,
    readonly body: Block | undefined,
    private readonly parse: () => readonly Variable[],
  ) {
    if (body) body.parent = this;
  }

  get parameters(): readonly Variable[] {
    if (!this.parsed) {
      this.parsed = this.parse();
      for (const parameter of this.parsed) parameter.parent = this;
    }
    return this.parsed;
  }
}

export class LazyClass implements ClassDeclaration {
  readonly kind = "class";
  parent: Node | undefined;
  readonly form: ClassHeader["form"];
  readonly name: string;
  readonly modifiers: Modifiers;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly superclass: ClassHeader["superclass"];
  readonly interfaces: ClassHeader["interfaces"];
  readonly components: readonly Variable[];
  private parsed: readonly Member[] | undefined;

  constructor(
    header: ClassHeader,
    readonly start: number,
    readonly end: number,
    private readonly parse: () => readonly Member[],
  ) {
    this.form = header.form;
    this.name = header.name;
    this.modifiers = header.modifiers;
    this.typeParameters = header.typeParameters;
    this.superclass = header.superclass;
    this.interfaces = header.interfaces;
    this.components = header.components;
    for (const component of header.components) component.parent = this;
  }

  get members(): readonly Member[] {
    if (!this.parsed) {
      this.parsed = this.parse();
      for (const member of this.parsed) member.parent = this;
    }
    return this.parsed;
  }
}
