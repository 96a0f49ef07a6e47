/** Predicts which branch of one choice the input takes, by the ALL(*) algorithm (Parr, Harwell and Fisher, 2014). */
import { type IToken, tokenMatcher, type TokenType } from "chevrotain";
import type { Network, State } from "./network.js";

/** A state and the calls that lead to it. There is one object for each, so that readings compare by identity. */
export class Place {
  private static count = 0;
  readonly id = Place.count++;
  private readonly inner = new Map<State, Place>();
  private settled: readonly Place[] | undefined;

  /** `caller` is where reading goes on at the end of the state's rule. The root has no state. */
  constructor(
    readonly state?: State,
    private readonly caller?: Place,
  ) {}

  enter(state: State): Place {
    let place = this.inner.get(state);
    if (!place) this.inner.set(state, (place = new Place(state, this)));
    return place;
  }

  moveTo(state: State): Place {
    return (this.caller as Place).enter(state);
  }

  /** The places reached without reading a token, at each of which one is expected or the choice's own rule ends. */
  closure(network: Network): readonly Place[] {
    return (this.settled ??= this.findClosure(network));
  }

  private findClosure(network: Network): readonly Place[] {
    const state = this.state as State;
    switch (state.kind) {
      case "token":
        return [this];
      case "end":
        return this.caller?.state ? this.caller.closure(network) : [this];
      case "call":
        return this.moveTo(state.next).enter(network.startOf(state.rule)).closure(network);
      case "choice":
        return state.branches.flatMap((branch) => this.moveTo(branch).closure(network));
    }
  }
}

/** The readings that are still alive: for each place, a bit for each branch that has led there. */
type Readings = Map<Place, number>;

interface Step {
  readonly readings: Readings;
  /** The branch, -1 if none fits, or undefined if more tokens are needed. */
  readonly prediction: number | undefined;
  readonly next: (Step | undefined)[];
}

export interface Tokens {
  LA(ahead: number): IToken;
}

export class Decision {
  private readonly starts = new Map<number, Step>();
  private readonly steps = new Map<string, Step>();
  /** The branch for each token type, if the first token always decides. */
  private readonly byFirstToken: ReadonlyMap<number, number> | undefined;

  constructor(
    private readonly network: Network,
    private readonly branches: readonly Place[],
    isOptional: boolean,
  ) {
    this.byFirstToken = firstTokens(
      branches.map((branch) => branch.closure(network)),
      isOptional,
    );
  }

  /** `open` has a bit for each branch that its gate allows. */
  predict(tokens: Tokens, open: number): number {
    if (this.byFirstToken) {
      const branch = this.byFirstToken.get(tokens.LA(1).tokenTypeIdx) ?? -1;
      return branch >= 0 && open & (1 << branch) ? branch : -1;
    }
    let step = this.startFor(open);
    for (let ahead = 1; step.prediction === undefined; ahead++) {
      const token = tokens.LA(ahead);
      step = step.next[token.tokenTypeIdx] ??= this.stepAfter(step.readings, token);
    }
    return step.prediction;
  }

  private startFor(open: number): Step {
    let start = this.starts.get(open);
    if (!start) {
      const readings: Readings = new Map();
      this.branches.forEach((branch, i) => this.add(readings, branch, open & (1 << i)));
      this.starts.set(open, (start = { readings, prediction: undefined, next: [] }));
    }
    return start;
  }

  private add(readings: Readings, from: Place, branches: number): void {
    if (branches)
      for (const place of from.closure(this.network)) readings.set(place, (readings.get(place) ?? 0) | branches);
  }

  /** A reading that has come to the end of the rule stays alive until a longer one does. */
  private stepAfter(before: Readings, token: IToken): Step {
    const readings: Readings = new Map();
    let finished: [Place, number] | undefined;
    before.forEach((branches, place) => {
      const state = place.state as State;
      if (state.kind !== "token") finished = [place, branches];
      else if (tokenMatcher(token, state.type)) this.add(readings, place.moveTo(state.next), branches);
    });
    if (finished && !readings.has(finished[0])) readings.set(...finished);
    const prediction = predictionOf([...readings.values()]);
    if (prediction !== undefined) return { readings: new Map(), prediction, next: [] };
    const key = Array.from(readings, ([place, branches]) => `${place.id}:${branches}`).join();
    let step = this.steps.get(key);
    if (!step) this.steps.set(key, (step = { readings, prediction, next: [] }));
    return step;
  }
}

/** One branch is left, or every place is shared by several, so that no input could part them; then the first wins. */
function predictionOf(branchSets: readonly number[]): number | undefined {
  const isSingle = (branches: number): boolean => (branches & (branches - 1)) === 0;
  const all = branchSets.reduce((a, b) => a | b, 0);
  return isSingle(all) || !branchSets.some(isSingle) ? 31 - Math.clz32(all & -all) : undefined;
}

/** What is optional is entered on its first token, unless that can also come after it in the same rule. */
function firstTokens(branches: readonly (readonly Place[])[], isOptional: boolean): Map<number, number> | undefined {
  const byToken = new Map<number, number>();
  for (const [branch, places] of branches.entries()) {
    for (const { state } of places) {
      if (state?.kind !== "token") {
        if (isOptional && branch === 1) continue;
        return undefined;
      }
      for (const type of indexesOf(state.type)) {
        if ((byToken.get(type) ?? branch) !== branch) return undefined;
        byToken.set(type, branch);
      }
    }
  }
  return byToken;
}

function indexesOf(type: TokenType): number[] {
  return [type.tokenTypeIdx as number, ...(type.categoryMatches ?? [])];
}
