// A set's relations, compiled and sorted by the quantity that they give.
import { compile, type Compiled, type Place, type Values } from "./compile";
import type { Quantity, Scalar } from "./quantity";
import type { LookUp, Relation } from "./relation";
import type { Requirement, RuleSet } from "./rules";

interface Candidate {
  readonly relation: Relation;
  readonly inputs: readonly Way[];
  readonly onlyGiven: Way | undefined;
  readonly applies: Compiled | undefined;
  readonly value: (values: Values) => Scalar | undefined;
}

interface Rules {
  readonly requirements: readonly { readonly requirement: Requirement; readonly holds: Compiled }[];
  readonly candidates: readonly Candidate[];
}

/** How a set comes to one quantity. */
export interface Way extends Place {
  readonly quantity: Quantity;
  readonly usual: Scalar | undefined;
  /** Nothing is compiled before a calculation needs it, so that the functions load quickly. */
  rules: Rules | undefined;
}

/** Its keys are among the relation's inputs, and so are known. */
function lookingUp({ find, refusal }: LookUp, slots: readonly number[]): Candidate["value"] {
  const [first = 0, second = 0] = slots;
  // Most have one key or two, and a call that spreads a list costs several times as much.
  const ask = <Found>(of: (...keys: never[]) => Found, { known }: Values): Found =>
    slots.length === 1
      ? of(known[first] as never)
      : slots.length === 2
        ? of(known[first] as never, known[second] as never)
        : of(...slots.map((slot) => known[slot] as never));
  return (values) => {
    const found = ask(find, values);
    const refused = found === undefined && refusal && ask(refusal, values);
    if (refused) throw refused;
    return found;
  };
}

export class Ways {
  private static readonly bySet = new Map<RuleSet, Ways>();
  private readonly all: ReturnType<RuleSet["all"]>;
  private readonly byIndex: (Way | undefined)[] = [];
  /** A slot for each way. */
  readonly nothingKnown: undefined[] = [];

  private constructor(set: RuleSet) {
    this.all = set.all();
    Ways.bySet.set(set, this);
  }

  static of(set: RuleSet): Ways {
    return Ways.bySet.get(set) ?? new Ways(set);
  }

  to(quantity: Quantity): Way {
    return this.byIndex[quantity.index] ?? this.add(quantity);
  }

  compile(formula: string, quantityOf: (name: string) => Quantity): Compiled {
    return compile(formula, (name) => this.to(quantityOf(name)));
  }

  rulesOf({ quantity }: Way): Rules {
    return {
      requirements: this.all.requirements
        .filter(({ outputs }) => outputs.includes(quantity))
        .map((requirement) => ({ requirement, holds: this.compile(requirement.condition, requirement.quantityOf) })),
      candidates: this.all.relations
        .filter(({ output, inputs }) => output === quantity && inputs.every(({ reach }) => reach === "here"))
        .map((relation) => this.candidate(relation)),
    };
  }

  private add(quantity: Quantity): Way {
    while (this.byIndex.length <= quantity.index) this.byIndex.push(undefined);
    return (this.byIndex[quantity.index] = {
      slot: this.nothingKnown.push(undefined) - 1,
      quantity,
      usual: quantity.usual,
      rules: undefined,
    });
  }

  private candidate(relation: Relation): Candidate {
    const { formula = "", when, lookUp, inputs, onlyGiven } = relation;
    const quantityOf = (name: string): Quantity => inputs.find((each) => each.name === name)?.quantity as Quantity;
    const slotOf = (key: string): number => this.to(quantityOf(key)).slot;
    return {
      relation,
      inputs: inputs.map(({ quantity }) => this.to(quantity)),
      onlyGiven: onlyGiven && this.to(onlyGiven),
      applies: when === undefined ? undefined : this.compile(when, quantityOf),
      value: lookUp ? lookingUp(lookUp, lookUp.keys.map(slotOf)) : this.compile(formula, quantityOf),
    };
  }
}
