/** Outlines a file by its brackets: its imports, classes and member headers. Code is left to java-parser. */
import {
  readDeclaredType,
  readDimensions,
  readModifiers,
  readParameters,
  readQualifiedName,
  readTypeParameters,
  readTypesAfter,
  skipBrackets,
} from "./headers.js";
import { LazyBlock, LazyClass, LazyField, LazyMethod, NO_MODIFIERS } from "./lazy-nodes.js";
import { KEYWORDS, Lexer } from "./lexer.js";
import type {
  ClassDeclaration,
  ClassHeader,
  CompilationUnit,
  Creation,
  Expression,
  Import,
  Member,
  MethodDeclaration,
  Modifiers,
  NamedTypeNode,
  TypeNode,
  Variable,
} from "./nodes.js";
import { bodyParser } from "./parser-loader.js";
import type { ScannedFile } from "./scan.js";
import { adopt } from "./tree.js";

const NAMELESS: Omit<ClassHeader, "form"> = {
  name: "",
  modifiers: NO_MODIFIERS,
  typeParameters: [],
  superclass: undefined,
  interfaces: [],
  components: [],
};

const PLAIN_NAME = String.raw`(?!(?:${[...KEYWORDS].join("|")})\b)[a-zA-Z]\w*`;
/** Most of an outline's tokens are those of imports, and nearly all imports look like this. */
const PLAIN_IMPORT = new RegExp(String.raw`import (static )?(${PLAIN_NAME}(?:\.${PLAIN_NAME})+)(\.\*)?;`, "y");

/** The dotted name of the file's package. */
export function packageOf(file: ScannedFile): string {
  return readPackage(new Lexer(file)).packageName;
}

function readPackage(lexer: Lexer): Pick<CompilationUnit, "packageName" | "packageEnd" | "packageAnnotations"> {
  const { annotations } = readModifiers(lexer);
  if (!lexer.accept("package")) {
    lexer.jumpTo(0);
    return { packageName: "", packageEnd: 0, packageAnnotations: [] };
  }
  const packageName = readQualifiedName(lexer);
  lexer.expect(";");
  return { packageName, packageEnd: lexer.previousEnd, packageAnnotations: annotations };
}

export function outline(file: ScannedFile): CompilationUnit {
  const lexer = new Lexer(file);
  const { packageName, packageEnd, packageAnnotations } = readPackage(lexer);
  const imports: Import[] = [];
  while (lexer.at("import") || lexer.at(";")) if (!lexer.accept(";")) imports.push(readImport(lexer));
  return adopt({
    kind: "unit",
    start: 0,
    end: file.code.length,
    parent: undefined,
    file,
    packageName,
    packageEnd,
    packageAnnotations,
    imports,
    types: readTopLevel(lexer),
  });
}

/** Reads the declaration of a local class. */
export function outlineClass(file: ScannedFile, start: number): ClassDeclaration {
  const lexer = new Lexer(file, start);
  return readClass(lexer, start, readModifiers(lexer));
}

/** The anonymous class whose body opens at `start`. */
export function outlineAnonymousClass(file: ScannedFile, start: number): ClassDeclaration {
  return withBody(file, { ...NAMELESS, form: "anonymous" }, start, start);
}

function readImport(lexer: Lexer): Import {
  const { start } = lexer;
  PLAIN_IMPORT.lastIndex = start;
  const plain = PLAIN_IMPORT.exec(lexer.file.code);
  if (plain) {
    const end = PLAIN_IMPORT.lastIndex;
    lexer.jumpTo(end);
    return { start, end, name: plain[2] as string, form: plain[1] ? "static" : "type", onDemand: !!plain[3] };
  }
  lexer.expect("import");
  const form = lexer.at("static") ? "static" : lexer.at("module") && lexer.ahead().atName() ? "module" : "type";
  if (form !== "type") lexer.advance();
  const name = readQualifiedName(lexer);
  const onDemand = lexer.accept(".");
  if (onDemand) lexer.expect("*");
  lexer.expect(";");
  return { start, end: lexer.previousEnd, name, form, onDemand };
}

function readTopLevel(lexer: Lexer): ClassDeclaration[] {
  const { start, file } = lexer;
  if (/(^|[\\/])module-info\.java$/.test(file.path)) return [];
  const members = readMembers(lexer, NAMELESS);
  if (members.every((member) => member.kind === "class")) return members;
  // JLS 8.1.8: only a file with a main method may hold members outside a class.
  if (!members.some((member) => member.kind === "method" && member.name === "main")) {
    const stray = members.find((member) => member.kind !== "class") as Member;
    throw file.error("syntax error: a member stands outside any class", stray.start);
  }
  return [new LazyClass({ ...NAMELESS, form: "implicit" }, start, file.code.length, () => members)];
}

function atClass(lexer: Lexer): boolean {
  if (!lexer.at("record")) return lexer.at("class") || lexer.at("interface") || lexer.at("enum") || lexer.at("@");
  const next = lexer.ahead();
  if (!next.atName()) return false;
  next.advance();
  return next.at("(") || next.at("<");
}

function readClass(lexer: Lexer, start: number, modifiers: Modifiers): ClassDeclaration {
  const form = lexer.accept("@") ? "annotation" : (lexer.value as "class" | "interface" | "enum" | "record");
  lexer.advance();
  const name = lexer.name();
  const typeParameters = readTypeParameters(lexer);
  const components = form === "record" ? readParameters(lexer, "component") : [];
  const extended = readTypesAfter(lexer, "extends");
  const interfaces = form === "interface" ? extended : readTypesAfter(lexer, "implements");
  const superclass = form === "class" ? extended[0] : undefined;
  readTypesAfter(lexer, "permits");
  if (!lexer.at("{")) throw lexer.unexpected("'{'");
  const open = lexer.start;
  skipBrackets(lexer);
  const header: ClassHeader = { form, name, modifiers, typeParameters, superclass, interfaces, components };
  return withBody(lexer.file as ScannedFile, header, start, open);
}

function withBody(file: ScannedFile, header: ClassHeader, start: number, open: number): ClassDeclaration {
  const end = file.bracketEnd(open);
  return new LazyClass(header, start, end, () => {
    const lexer = new Lexer(file, open + 1, end - 1);
    const constants = header.form === "enum" ? readEnumConstants(lexer, header.name) : [];
    return [...constants, ...readMembers(lexer, header)];
  });
}

function readEnumConstants(lexer: Lexer, enumName: string): Variable[] {
  const file = lexer.file as ScannedFile;
  const type: NamedTypeNode = { kind: "named", qualifier: undefined, name: enumName, typeArguments: [] };
  const constants: Variable[] = [];
  while (!lexer.atEnd() && !lexer.at(";") && !lexer.accept(",")) {
    const { start } = lexer;
    const modifiers = readModifiers(lexer);
    const name = lexer.name();
    const argumentsAt = lexer.at("(") ? lexer.start : undefined;
    if (argumentsAt !== undefined) skipBrackets(lexer);
    const bodyAt = lexer.at("{") ? lexer.start : undefined;
    if (bodyAt !== undefined) skipBrackets(lexer);
    const end = lexer.previousEnd;
    const creation = (): Creation =>
      adopt({
        kind: "new",
        start,
        end,
        parent: undefined,
        outer: undefined,
        typeArguments: [],
        typeArgumentsText: "",
        type,
        typeText: enumName,
        isDiamond: false,
        arguments: argumentsAt === undefined ? [] : bodyParser().parseArguments(file, argumentsAt),
        body: bodyAt === undefined ? undefined : outlineAnonymousClass(file, bodyAt),
      });
    constants.push(new LazyField("enumConstant", name, modifiers, type, start, end, creation));
    if (!lexer.accept(",")) break;
  }
  if (!lexer.atEnd()) lexer.expect(";");
  return constants;
}

type Owner = Pick<ClassHeader, "name" | "components">;

function readMembers(lexer: Lexer, owner: Owner): Member[] {
  const members: Member[] = [];
  while (!lexer.atEnd()) {
    if (lexer.accept(";")) continue;
    const { start } = lexer;
    const modifiers = readModifiers(lexer);
    if (atClass(lexer)) members.push(readClass(lexer, start, modifiers));
    else if (lexer.at("{")) {
      const body = readBlock(lexer);
      const isStatic = modifiers.keywords.includes("static");
      members.push(adopt({ kind: "initializer", start, end: body.end, parent: undefined, isStatic, body }));
    } else readMethodOrFields(lexer, owner, start, modifiers, members);
  }
  return members;
}

type MethodHead = Pick<MethodDeclaration, "start" | "name" | "modifiers" | "typeParameters" | "returnType">;

function readMethodOrFields(lexer: Lexer, owner: Owner, start: number, leading: Modifiers, into: Member[]): void {
  const typeParameters = readTypeParameters(lexer);
  const { type, modifiers } = readDeclaredType(lexer, leading);
  if ((lexer.at("(") || lexer.at("{")) && type.kind === "named" && type.name === owner.name) {
    into.push(readMethod(lexer, owner, { start, name: "<init>", modifiers, typeParameters, returnType: undefined }));
    return;
  }
  const name = lexer.name();
  if (lexer.at("(")) {
    into.push(readMethod(lexer, owner, { start, name, modifiers, typeParameters, returnType: type }));
    return;
  }
  into.push(readField(lexer, start, name, modifiers, type));
  while (lexer.accept(",")) into.push(readField(lexer, lexer.start, lexer.name(), modifiers, type));
  lexer.expect(";");
}

function readMethod(lexer: Lexer, owner: Owner, head: MethodHead): MethodDeclaration {
  const { file, start: open } = lexer;
  const isCompact = lexer.at("{");
  const parameters = (): readonly Variable[] =>
    isCompact
      ? owner.components.map((component) => ({ ...component, role: "parameter" }))
      : readParameters(new Lexer(file, open), "parameter");
  if (!isCompact) skipBrackets(lexer);
  const returnType = head.returnType && readDimensions(lexer, head.returnType);
  const thrown = readTypesAfter(lexer, "throws");
  if (lexer.accept("default")) skipInitializer(lexer);
  const body = lexer.at("{") ? readBlock(lexer) : undefined;
  if (!body) lexer.expect(";");
  const { start, name, modifiers, typeParameters } = head;
  return new LazyMethod(
    start,
    lexer.previousEnd,
    name,
    modifiers,
    typeParameters,
    returnType,
    thrown,
    isCompact,
    body,
    parameters,
  );
}

function readBlock(lexer: Lexer): LazyBlock {
  const block = new LazyBlock(lexer.file as ScannedFile, lexer.start);
  lexer.jumpTo(block.end);
  return block;
}

function readField(lexer: Lexer, start: number, name: string, modifiers: Modifiers, element: TypeNode): Variable {
  const type = readDimensions(lexer, element);
  if (!lexer.accept("=")) return new LazyField("field", name, modifiers, type, start, lexer.previousEnd, undefined);
  const file = lexer.file as ScannedFile;
  const from = lexer.start;
  skipInitializer(lexer);
  const end = lexer.previousEnd;
  const parse = (): Expression => bodyParser().parseInitializer(file, { start: from, end });
  return new LazyField("field", name, modifiers, type, start, end, parse);
}

function skipInitializer(lexer: Lexer): void {
  if (lexer.at(";")) throw lexer.unexpected("an expression");
  while (!lexer.atEnd() && !lexer.at(";") && !(lexer.at(",") && startsDeclarator(lexer.ahead()))) {
    if (lexer.at("(") || lexer.at("[") || lexer.at("{")) skipBrackets(lexer);
    else lexer.advance();
  }
}

/** Tells the comma in `a = 1, b = 2` from the one in `new HashMap<K, V>()`. */
function startsDeclarator(lexer: Lexer): boolean {
  while (lexer.atName() || lexer.at(",") || lexer.at("[") || lexer.at("]")) lexer.advance();
  return lexer.at("=") || lexer.at(";");
}
