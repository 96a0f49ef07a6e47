/**
 * In the bundle this stands in for chevrotain-allstar, java-parser's lookahead, and decides as that does. It works a
 * choice out only when the input comes to it, and is several times quicker at a reading that it has not seen before,
 * which in a short run is most of them.
 */
import type { ILookaheadStrategy, IOrAlt, Rule } from "chevrotain";
import { Decision, Place, type Tokens } from "./decision.js";
import { Network } from "./network.js";

interface Choice {
  readonly rule: Rule;
  readonly prodOccurrence: number;
}

const ALL = -1;

export class LLStarLookaheadStrategy implements ILookaheadStrategy {
  private readonly network = new Network();
  private readonly root = new Place();

  validate(): never[] {
    return [];
  }

  buildLookaheadForAlternation(
    choice: Choice & { hasPredicates: boolean },
  ): (branches?: IOrAlt<unknown>[]) => number | undefined {
    const decide = this.lazily(choice, "Alternation");
    return function (this: Tokens, branches) {
      let open = ALL;
      if (choice.hasPredicates)
        branches?.forEach(({ GATE }, i) => (open &= GATE && !GATE.call(this) ? ~(1 << i) : ALL));
      const branch = decide().predict(this, open);
      return branch < 0 ? undefined : branch;
    };
  }

  buildLookaheadForOptional(choice: Choice & { prodType: string }): () => boolean {
    const decide = this.lazily(choice, choice.prodType);
    return function (this: Tokens) {
      return decide().predict(this, ALL) === 0;
    };
  }

  private lazily({ rule, prodOccurrence }: Choice, kind: string): () => Decision {
    const { network, root } = this;
    let decision: Decision | undefined;
    const branches = (): Place[] => network.branchesOf(rule, kind, prodOccurrence).map((state) => root.enter(state));
    return () => (decision ??= new Decision(network, branches(), kind !== "Alternation"));
  }
}
