/** A grammar as a network of states, in which lookahead can follow all readings of the input at once. */
import {
  Alternation,
  type Alternative,
  type IProduction,
  NonTerminal,
  Option,
  Repetition,
  type Rule,
  Terminal,
  type TokenType,
} from "chevrotain";

export type State = { readonly id: number } & (
  | { readonly kind: "token"; readonly type: TokenType; readonly next: State }
  | { readonly kind: "choice"; readonly branches: State[] }
  | { readonly kind: "call"; readonly rule: Rule; readonly next: State }
  | { readonly kind: "end" }
);

export class Network {
  private readonly starts = new Map<Rule, State>();
  private readonly choices = new Map<string, readonly State[]>();
  private count = 0;

  startOf(rule: Rule): State {
    let start = this.starts.get(rule);
    if (!start)
      this.starts.set(rule, (start = this.sequence(rule, rule.definition, { id: this.count++, kind: "end" })));
    return start;
  }

  /** For an option or a repetition, the first branch enters it and the second goes past. */
  branchesOf(rule: Rule, kind: string, occurrence: number): readonly State[] {
    this.startOf(rule);
    return this.choices.get(`${rule.name} ${kind} ${occurrence}`) as State[];
  }

  private sequence(rule: Rule, productions: readonly IProduction[], next: State): State {
    return productions.reduceRight((after, production) => this.state(rule, production, after), next);
  }

  private state(rule: Rule, production: IProduction, next: State): State {
    const id = this.count++;
    if (production instanceof Terminal) return { id, kind: "token", type: production.terminalType, next };
    if (production instanceof NonTerminal) return { id, kind: "call", rule: production.referencedRule, next };
    const branches: State[] = [];
    const choice: State = { id, kind: "choice", branches };
    if (production instanceof Alternation) {
      branches.push(
        ...(production.definition as Alternative[]).map((branch) => this.sequence(rule, branch.definition, next)),
      );
      this.choices.set(`${rule.name} Alternation ${production.idx}`, branches);
    } else if (production instanceof Option || production instanceof Repetition) {
      const repeats = production instanceof Repetition;
      branches.push(this.sequence(rule, production.definition, repeats ? choice : next), next);
      this.choices.set(`${rule.name} ${repeats ? "Repetition" : "Option"} ${production.idx}`, branches);
    } else throw new Error(`${rule.name} uses a kind of production that has no lookahead here`);
    return choice;
  }
}
