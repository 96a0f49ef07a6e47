/** A grammar as a network of states, in which lookahead can follow all readings of the input at once. */
import { Decision } from "./decision.js";
import type { Action } from "./steps.js";
import type { TokenType } from "./tokens.js";

export type Production =
  | { readonly kind: "token"; readonly type: TokenType }
  | { readonly kind: "call"; readonly rule: Rule }
  | { readonly kind: "or" | "option" | "many"; readonly key: number; readonly branches: readonly Production[][] };

export type State =
  | { readonly kind: "token"; readonly type: TokenType; readonly next: State }
  | { readonly kind: "choice"; readonly branches: readonly State[]; readonly decision: Decision }
  | { readonly kind: "call"; readonly rule: Rule; readonly next: State }
  | { readonly kind: "end" };

export interface Recording {
  readonly productions: readonly Production[];
  readonly isPlain: boolean;
}

/** The states of a rule are made when they are first asked for. */
export class Rule {
  /** Whether following the states does all that the body does. */
  isPlain = false;
  readonly decisions: Decision[] = [];
  private first: State | undefined;

  constructor(
    readonly name: string,
    readonly body: Action,
    private readonly record: (body: Action) => Recording,
  ) {}

  start(): State {
    if (this.first) return this.first;
    const { productions, isPlain } = this.record(this.body);
    this.isPlain = isPlain;
    return (this.first = this.sequence(productions, { kind: "end" }));
  }

  private sequence(productions: readonly Production[], next: State): State {
    return productions.reduceRight((after, production) => this.state(production, after), next);
  }

  private state(production: Production, next: State): State {
    if (production.kind === "token") return { kind: "token", type: production.type, next };
    if (production.kind === "call") return { kind: "call", rule: production.rule, next };
    const isOptional = production.kind !== "or";
    const branches: State[] = [];
    const decision = (this.decisions[production.key] = new Decision(branches, isOptional));
    const choice: State = { kind: "choice", branches, decision };
    const after = production.kind === "many" ? choice : next;
    for (const branch of production.branches) branches.push(this.sequence(branch, after));
    if (isOptional) branches.push(next);
    return choice;
  }
}
