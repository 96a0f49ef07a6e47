import type { Production, Rule } from "./rule.js";
import type { Action, Branch, Gate, Steps } from "./steps.js";
import { END, type Token, type TokenType } from "./tokens.js";

/** Notes the steps of a rule that is run with no input. */
export class Recorder implements Steps {
  /** Whether those steps are all that the rule does: it has no gate, passes no argument and never looks at a token. */
  isPlain = true;
  private productions: Production[] = [];

  record(action: Action): Production[] {
    const outer = this.productions;
    const productions: Production[] = (this.productions = []);
    action();
    this.productions = outer;
    return productions;
  }

  LA(): Token {
    this.isPlain = false;
    return END;
  }

  consume(type: TokenType): void {
    this.productions.push({ kind: "token", type });
  }

  call(rule: Rule, args: unknown[] | undefined): void {
    if (args) this.isPlain = false;
    this.productions.push({ kind: "call", rule });
  }

  tryOut(): void {
    this.isPlain = false;
  }

  or(key: number, branches: readonly Branch[]): void {
    if (branches.some(({ GATE }) => GATE)) this.isPlain = false;
    const recorded = branches.map(({ ALT }) => this.record(ALT));
    this.productions.push({ kind: "or", key, branches: recorded });
  }

  enters(kind: "option" | "many", key: number, action: Action, gate: Gate | undefined): boolean {
    if (gate) this.isPlain = false;
    const recorded = this.record(action);
    this.productions.push({ kind, key, branches: [recorded] });
    return false;
  }
}
