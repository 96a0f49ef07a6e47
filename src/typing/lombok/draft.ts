/** A class while members are added to it. Lombok leaves out much that is already there, so the order matters. */
import type { ClassDeclaration, Member, MethodDeclaration } from "../../syntax/nodes.js";
import { outlineClass } from "../../syntax/outline.js";
import { ScannedFile } from "../../syntax/scan.js";
import { SourceError } from "../../syntax/source-error.js";
import { markStandIn } from "../../syntax/tree.js";
import { Unknown } from "../failures.js";
import { annotationOn } from "./annotations.js";
import type { Config } from "./config.js";

export interface Draft {
  readonly declaration: ClassDeclaration;
  readonly config: Config;
  readonly added: Member[];
  /** The methods and constructors so far, by their names in lower case. */
  readonly methods: Map<string, MethodDeclaration[]>;
  /** By name, what is to be added to a member class such as a builder. It may throw `Unknown`. */
  readonly nested: Map<string, (draft: Draft) => void>;
}

export function startDraft(declaration: ClassDeclaration, config: Config): Draft {
  const draft: Draft = { declaration, config, added: [], methods: new Map(), nested: new Map() };
  for (const member of declaration.members) noteMethod(draft, member);
  return draft;
}

/** Adds a member that is given as Java text. Names in it resolve in the scope of the class. */
export function addMember(draft: Draft, text: string): Member {
  const { declaration } = draft;
  try {
    const file = new ScannedFile("", `class ${declaration.name || "$"} { ${text} }`);
    const member = outlineClass(file, 0).members[0] as Member;
    member.parent = declaration;
    markStandIn(member, file);
    draft.added.push(member);
    noteMethod(draft, member);
    return member;
  } catch (error) {
    if (error instanceof SourceError) throw new Unknown(`Lombok cannot add "${text.trim()}" to ${declaration.name}`);
    throw error;
  }
}

/** Lombok compares names and counts parameters, and pays no heed to types. Without an arity, any will do. */
export function hasMethod(draft: Draft, name: string, arity?: number): boolean {
  return methodsLike(draft, name, arity).some((method) => method.name === name);
}

export function hasMethodInAnyCase(draft: Draft, name: string, arity: number): boolean {
  return methodsLike(draft, name, arity).length > 0;
}

export function writtenMember(draft: Draft, kind: "variable" | "class", name: string): Member | undefined {
  return draft.declaration.members.find((member) => member.kind === kind && member.name === name);
}

/** Declares a member class unless it is written, and leaves its members to be added when they are asked for. */
export function addMemberClass(draft: Draft, name: string, header: string, complete: (nested: Draft) => void): void {
  if (draft.nested.has(name)) throw new Unknown(`more than one Lombok annotation adds to ${name}`);
  if (!writtenMember(draft, "class", name)) addMember(draft, `${header} {}`);
  draft.nested.set(name, complete);
}

function methodsLike(draft: Draft, name: string, arity: number | undefined): MethodDeclaration[] {
  return (draft.methods.get(name.toLowerCase()) ?? []).filter(({ parameters }) => {
    if (arity === undefined) return true;
    return parameters.at(-1)?.isVarargs ? arity >= parameters.length - 1 : arity === parameters.length;
  });
}

function noteMethod({ methods }: Draft, member: Member): void {
  if (member.kind !== "method" || annotationOn(member, "Tolerate")) return;
  const key = member.name.toLowerCase();
  methods.set(key, [...(methods.get(key) ?? []), member]);
}
