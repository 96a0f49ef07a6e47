/** One inference problem: its variables, and the arguments that wait for some of them (JLS 18.5.2.2). */
import { addBound, constrain } from "../types/bounds.js";
import type { Conversions } from "../types/conversions.js";
import { isObjectType } from "../types/platform.js";
import { substitute } from "../types/substitution.js";
import { type InferenceVariable, partsOf, type TypeVariable } from "../types/types.js";
import { leafComponent, reachable } from "./components.js";
import { dependencies, resolveAll, resolveAny } from "./solver.js";

export interface WaitingArgument {
  /** The variables that it needs resolved. */
  readonly inputs: readonly InferenceVariable[];
  /** The variables that it may give bounds to. */
  readonly outputs: readonly InferenceVariable[];
  check(inference: Inference): boolean;
}

export class Inference {
  readonly variables: InferenceVariable[];
  private waiting: WaitingArgument[] = [];
  private readonly finalChecks: (() => boolean)[] = [];

  constructor(
    parameters: readonly TypeVariable[],
    readonly conversions: Conversions = { unchecked: false },
  ) {
    const variables = (this.variables = parameters.map((parameter): InferenceVariable => ({
      kind: "inference",
      parameter,
      equal: [],
      lower: [],
      upper: [],
      isThrown: false,
      instance: undefined,
    })));
    if (parameters.every(({ upper }) => isObjectType(upper))) {
      for (const variable of variables) variable.upper.push(variable.parameter.upper);
      return;
    }
    constrain(() =>
      variables.every((variable) =>
        partsOf(substitute(variable.parameter.upper, parameters, variables)).every((bound) =>
          addBound(variable, "upper", bound),
        ),
      ),
    );
  }

  defer(argument: WaitingArgument): void {
    this.waiting.push(argument);
  }

  afterwards(check: () => boolean): void {
    this.finalChecks.push(check);
  }

  /** Checks what still waits, resolves every variable, and runs the checks that were left for then. */
  complete(): boolean {
    return this.checkWaiting() && this.resolve() && this.finalChecks.every((check) => check());
  }

  /** Hands the problem to the call whose argument this one's call is. */
  mergeInto(outer: Inference): void {
    outer.variables.push(...this.variables);
    outer.waiting.push(...this.waiting);
    outer.finalChecks.push(...this.finalChecks);
  }

  /** Checks the waiting arguments, resolving variables as they are needed. */
  private checkWaiting(): boolean {
    while (this.waiting.length > 0) {
      const ready = this.waiting.filter((argument) => argument.inputs.every((variable) => variable.instance));
      this.waiting = this.waiting.filter((argument) => !ready.includes(argument));
      if (!ready.every((argument) => argument.check(this))) return false;
      if (ready.length === 0 && !resolveAny(openInputs(this.nextToUnblock()), this)) return false;
    }
    return true;
  }

  resolve(variables: readonly InferenceVariable[] = this.variables): boolean {
    return resolveAll(variables, this);
  }

  /** The leftmost argument among those whose inputs no other argument can influence. */
  private nextToUnblock(): WaitingArgument {
    const influences = (argument: WaitingArgument): WaitingArgument[] => {
      const needed = reachable(openInputs(argument), dependencies);
      return this.waiting.filter((other) => other !== argument && other.outputs.some((output) => needed.has(output)));
    };
    const group = leafComponent(this.waiting[0] as WaitingArgument, influences);
    return this.waiting.find((argument) => group.includes(argument)) as WaitingArgument;
  }
}

function openInputs(argument: WaitingArgument): InferenceVariable[] {
  return argument.inputs.filter((variable) => !variable.instance);
}
