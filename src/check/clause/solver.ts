import type { HandForm } from "../../core/by-hand";
import { namesIn, type Quantity, type Relation, type Scalar } from "../../core/model";
import { ofClause as is } from "../evidence/of-values";
import type { Evidence } from "../evidence/scale";
import {
  apply,
  defaultOf,
  goesUnsaid,
  holds,
  isAnnex,
  isNationalConstant,
  RELATIONS,
  relationsFor,
  rulesFor,
  topicOf,
  WORDS,
} from "../knowledge";
import type { Candidate } from "./finder";
import { memo } from "../memo";

/** A value, and how we came by it: from the sheet, by a relation, or by assuming it. */
export interface Known {
  readonly quantity: Quantity;
  readonly value: Scalar;
  readonly source?: Candidate;
  readonly relation?: Relation;
  readonly inputs?: ReadonlyMap<string, Known>;
  /** Why it may not be the value that was meant. */
  readonly doubt?: Evidence;
  /** Its doubt is that the sheet does not give it. */
  readonly isAssumed?: boolean;
  /** The sheet does not say which word applies, so each is tried. */
  readonly isGuess?: boolean;
  /** It is a cell or a number of the formula, taken for an input that the sheet does not name. */
  readonly isStandIn?: boolean;
  /** It is a number in the cell's own formula or line. */
  readonly isLiteral?: boolean;
  readonly onlyExcuses?: boolean;
  /** What `stepsOf` has found for it. */
  steps?: readonly Known[];
  allSteps?: readonly Known[];
}

/** One way to know a quantity. */
type Option = Known | Plan;
interface Wanted {
  readonly name: string;
  readonly quantity: Quantity | undefined;
}
/** An input is not to be had at all, or the values that it would follow from do not do. */
const [LACKING, REFUSED] = ["lacking", "refused"] as const;
type Failure = typeof LACKING | typeof REFUSED;
type Outcome = Known | Failure;
/** For some quantities, the option to start from instead of the first. */
export type Picks = ReadonlyMap<Quantity, number>;

/** A relation that was tried with some picks, and the option that each quantity then took. */
interface Attempt {
  readonly rule: Relation;
  readonly picks: Picks;
  readonly taken: Picks;
}

/** One recalculation of a value. */
export interface Reading {
  readonly root: Known & { readonly relation: Relation };
  readonly picks: Picks;
}

/** What a solver may know of the sheet. */
export interface Situation {
  candidates(quantity: Quantity): Candidate[];
  /** Values that may stand for an input which the sheet does not name: numbers in the formula, and unlabelled cells. */
  standIns(quantity: Quantity): Known[];
  /** The numbers that the cell's own formula or line holds. */
  readonly literals: readonly number[];
  /** Through how many steps that the sheet does not show it may be worked out. */
  readonly reach: number;
  /** Those of the value's own description, in lower case. */
  readonly words: readonly string[];
}

/** A word with more choices is a design's data, which nobody can guess. */
const MOST_GUESSES = 6;
/** Further from the result, some choice of stand-ins would give any value. */
const DEEPEST_STAND_IN = 3;
/** More than any quantity has. */
const MOST_OPTIONS = 4096;
const NO_PICKS: Picks = new Map();
const TABLES = RELATIONS.filter(({ lookUp }) => lookUp?.keys.length === 1);

/** The same text for the same picks, in whatever order they were made. */
function keyOf(picks: Picks): string {
  const codes: number[] = [];
  picks.forEach((pick, { index }) => codes.push(index * MOST_OPTIONS + pick));
  return codes.sort((a, b) => a - b).join();
}

/** The names that a relation's value is calculated from, without those that only its condition has. */
export const operandsOf = memo(
  ({ lookUp, formula = "" }: Relation): readonly string[] => lookUp?.keys ?? namesIn(formula),
);

/** A relation as an option: what it takes for its value, and what for its condition alone. */
class Plan {
  readonly operands: readonly Wanted[];
  readonly conditions: readonly Wanted[];
  /** It counts towards the steps that a sheet need not show. */
  readonly isStep: boolean;

  constructor(readonly relation: Relation) {
    const { inputs, when, formula, role } = relation;
    const wanted = (name: string): Wanted => ({ name, quantity: inputs.find((each) => each.name === name)?.quantity });
    const operands = operandsOf(relation);
    this.operands = operands.map(wanted);
    this.conditions = (when === undefined ? [] : namesIn(when)).filter((name) => !operands.includes(name)).map(wanted);
    this.isStep = formula !== undefined && !role && inputs.length > 1;
  }
}

const planOf = memo((relation: Relation) => new Plan(relation));
const plansFor = memo((quantity: Quantity) => {
  const withRole = (role: Relation["role"]): Plan[] =>
    relationsFor(quantity)
      .filter((each) => each.role === role)
      .map(planOf);
  return { rules: withRole(undefined), links: withRole("link"), defaults: withRole("default") };
});
const valueIn = memo((table: Relation) => memo((word: Scalar) => Number(apply(table, () => word))));
const tablesBy = memo((quantity: Quantity) => TABLES.filter(({ inputs }) => inputs[0]?.quantity === quantity));

/** All have the same fields, which keeps the search fast. */
export function knownAs(quantity: Quantity, value: Scalar, how: Partial<Known> = {}): Known {
  const { source, relation, inputs, doubt, isAssumed, isGuess, isStandIn, isLiteral, onlyExcuses } = how;
  // prettier-ignore
  return { quantity, value, source, relation, inputs, doubt, isAssumed, isGuess, isStandIn, isLiteral, onlyExcuses, steps: undefined, allSteps: undefined };
}

/** A word on the sheet, such as a class or an annex, has chosen the rule. */
const isChosenByWord = (inputs: ReadonlyMap<string, Known>): boolean =>
  [...inputs.values()].some(({ quantity, source }) => source && WORDS.has(quantity));

const assuming = (quantity: Quantity, value: Scalar, isGuess?: boolean): Known =>
  knownAs(quantity, value, { doubt: is.assumed([{ quantity, value }]), isAssumed: true, isGuess });

/** A branch that may not apply proves nothing where another one calculates with the very value that is missing. */
const isNeededElsewhere = memo(({ relation, conditions }: Plan): boolean =>
  rulesFor(relation.output).some((other) => conditions.some(({ name }) => operandsOf(other).includes(name))),
);

/** Recalculates one value in the ways that the sheet allows. */
export class Solver {
  /** How many choices `readings` has been through. */
  tried = 0;
  private readonly found = new Map<Quantity, Candidate[]>();
  private readonly options = new Map<Quantity, Option[]>();

  constructor(
    readonly target: Quantity,
    private readonly situation: Situation,
  ) {}

  candidates(quantity: Quantity): Candidate[] {
    let found = this.found.get(quantity);
    if (!found) this.found.set(quantity, (found = this.situation.candidates(quantity)));
    return found;
  }

  /** The quantities that it has looked for, if the sheet had none of them. */
  get soughtInVain(): Quantity[] | undefined {
    return [...this.found.values()].every(({ length }) => length === 0) ? [...this.found.keys()] : undefined;
  }

  /**
   * The reading of a relation with these picks, and the option that each quantity took. `isHopeless`: it lacks an
   * input that no other picks would give it.
   */
  solve(
    relation: Relation,
    picks: Picks,
    valueOf?: (source: Candidate) => Scalar,
  ): { reading?: Reading; taken: Picks; isHopeless: boolean } {
    const known = new Map<Quantity, Outcome>().set(this.target, LACKING);
    const taken = new Map<Quantity, number>();
    const open: Quantity[] = [this.target];

    const take = (option: Option): Outcome => {
      if (option instanceof Plan) return option.isStep && open.length > this.situation.reach ? LACKING : derive(option);
      if (option.isStandIn && open.length > DEEPEST_STAND_IN) return LACKING;
      return option.source && valueOf ? knownAs(option.quantity, valueOf(option.source), option) : option;
    };

    const know = (quantity: Quantity): Outcome => {
      const before = known.get(quantity);
      if (before) return before;
      known.set(quantity, LACKING);
      open.push(quantity);
      const options = this.optionsFor(quantity, open);
      const first = picks.get(quantity) ?? 0;
      let found: Outcome = first === 0 ? LACKING : REFUSED;
      for (let at = first; typeof found === "string" && at < options.length; at++) {
        const outcome = take(options[at] as Option);
        if (outcome === LACKING) continue;
        found = outcome !== REFUSED && this.mayReplace(options[0], outcome) ? outcome : REFUSED;
        if (found !== REFUSED) taken.set(quantity, at);
      }
      open.pop();
      known.set(quantity, found);
      return found;
    };

    /** Why one of them cannot be known, if so. */
    const failureIn = (wanted: readonly Wanted[]): Failure | undefined => {
      for (const { quantity } of wanted) {
        const found = quantity ? know(quantity) : LACKING;
        if (typeof found === "string") return found;
      }
      return undefined;
    };
    const knownFor = ({ quantity }: Wanted): Known => known.get(quantity as Quantity) as Known;

    const derive = (plan: Plan): Outcome => {
      const { relation: each, operands, conditions } = plan;
      const failure = failureIn(operands);
      if (failure) return failure;
      // A branch whose condition the sheet leaves open may be the one that was meant, unless it is a mere constant.
      const unknown = failureIn(conditions);
      const isDecided =
        !unknown && !conditions.some((one) => stepsOf(knownFor(one)).some(({ onlyExcuses }) => onlyExcuses));
      if (!isDecided && operands.length === 0) return unknown ?? REFUSED;
      const inputs = new Map<string, Known>();
      for (const one of operands) inputs.set(one.name, knownFor(one));
      if (isDecided) for (const one of conditions) inputs.set(one.name, knownFor(one));
      const values = (name: string): Scalar | undefined => inputs.get(name)?.value;
      const value = !isDecided || holds(each, values) ? apply(each, values) : undefined;
      if (value === undefined) return REFUSED;
      const { doubt, isAssumed, onlyExcuses } = this.reservations(each, value, inputs, open);
      return knownAs(each.output, value, {
        relation: each,
        inputs,
        isAssumed,
        doubt: doubt ?? (isDecided ? undefined : is.tookBranch(each)),
        onlyExcuses: onlyExcuses ?? (isDecided ? undefined : isNeededElsewhere(plan)),
      });
    };

    const root = derive(planOf(relation));
    const reading = typeof root === "string" ? undefined : { root: root as Reading["root"], picks };
    return { reading, taken, isHopeless: root === LACKING };
  }

  /** The same with other values, which may take the calculation down another branch. */
  solveAny(relation: Relation, picks: Picks, valueOf?: (source: Candidate) => Scalar): Reading | undefined {
    const branches = relation.when ? rulesFor(relation.output).filter(({ when }) => when) : [];
    return [relation, ...branches].map((each) => this.solve(each, picks, valueOf).reading).find(Boolean);
  }

  /** The readings of some relations: the likeliest of each first, then those that differ in one choice, and so on. */
  *readings(rules: readonly Relation[], most: number): Generator<Reading> {
    const solved: Attempt[] = [];
    const attempt = (rule: Relation, picks: Picks): Reading | undefined => {
      const { reading, taken, isHopeless } = this.solve(rule, picks);
      this.tried++;
      if (!isHopeless) solved.push({ rule, picks, taken });
      return reading;
    };
    this.tried = 0;
    for (const rule of rules) {
      const reading = attempt(rule, NO_PICKS);
      if (reading) yield reading;
    }
    if (solved.length === 0) return;
    // Once, with every step worked out afresh: the result may come from values that were never rounded.
    const afresh = this.afresh();
    for (const { rule } of [...solved]) {
      const reading = attempt(rule, afresh);
      if (reading) yield reading;
    }
    const seen = new Set<string>();
    for (const { rule, picks, taken } of solved) {
      for (const [quantity, index] of taken) {
        for (let next = index + 1; next < (this.options.get(quantity)?.length ?? 0); next++) {
          if (this.tried >= most) return;
          const changed = new Map(picks).set(quantity, next);
          const key = `${rules.indexOf(rule)} ${keyOf(changed)}`;
          const reading = !seen.has(key) && seen.add(key) && attempt(rule, changed);
          if (reading) yield reading;
        }
      }
    }
  }

  /** The other words that a guess could have been, as picks. */
  otherGuesses({ picks }: Reading, { quantity }: Known): Picks[] {
    return (this.options.get(quantity) ?? []).flatMap((option, at) =>
      !(option instanceof Plan) && option.isGuess ? [new Map(picks).set(quantity, at)] : [],
    );
  }

  /** A value that the sheet states gives way only to itself unrounded, or to what the sheet's other values make it. */
  private mayReplace(first: Option | undefined, other: Known): boolean {
    if (!first || first instanceof Plan || !first.source || first.doubt || first.onlyExcuses || !other.relation)
      return true;
    const isUnrounded = Math.abs(Number(other.value) / Number(first.value) - 1) < 0.03;
    return isUnrounded || !stepsOf(other, true).some(({ doubt, onlyExcuses }) => doubt ?? onlyExcuses);
  }

  private afresh(): Picks {
    const picks = new Map<Quantity, number>();
    for (const quantity of this.options.keys()) {
      const options = this.optionsFor(quantity, []);
      const at = options.findIndex(
        (option) =>
          option instanceof Plan &&
          !option.relation.role &&
          option.relation.formula &&
          option.relation.inputs.length > 0,
      );
      const first = at > 0 ? options[at] : undefined;
      if (first instanceof Plan && this.solve(first.relation, new Map([[quantity, options.length]])).reading)
        picks.set(quantity, at);
    }
    return picks;
  }

  private reservations(
    relation: HandForm,
    value: Scalar,
    inputs: ReadonlyMap<string, Known>,
    open: readonly Quantity[],
  ): Partial<Known> {
    const { role, output } = relation;
    if (relation.isVariant) return { onlyExcuses: true };
    if (output === this.target || goesUnsaid(output)) return {};
    if (role === "link") {
      if (this.isWithinItsCalculation(relation, open)) return {};
      const isOnSheet = inputs.size > 0 && [...inputs.values()].every(({ source }) => source);
      return isOnSheet ? { doubt: is.tookLink(relation) } : { onlyExcuses: true };
    }
    const isAssumed =
      role === "default" ||
      // A constant that the sheet does not state is our choice, even where its inputs pick it.
      (relation.formula !== undefined && operandsOf(relation).length === 0 && !isChosenByWord(inputs)) ||
      (isNationalConstant(output) && ![...inputs.values()].some(({ quantity, source }) => source && isAnnex(quantity)));
    return isAssumed && !this.situation.literals.includes(Number(value)) ? assuming(output, value) : {};
  }

  private isWithinItsCalculation({ inputs }: Relation, open: readonly Quantity[]): boolean {
    return inputs.some(
      ({ quantity }) => open.slice(0, -1).some((each) => topicOf(each) === topicOf(quantity)) && !WORDS.has(quantity),
    );
  }

  private optionsFor(quantity: Quantity, open: readonly Quantity[]): Option[] {
    let options = this.options.get(quantity);
    if (options) return options;
    const firm: Known[] = [];
    const excuses: Known[] = [];
    for (const source of this.candidates(quantity)) {
      const { value, doubt, onlyExcuses } = source;
      (onlyExcuses ? excuses : firm).push(knownAs(quantity, value, { source, doubt, onlyExcuses }));
    }
    const isReferenced = firm[0]?.source?.isReferenced;
    // A formula takes a cell's value as it is, so there is no other way to know it.
    if (isReferenced && firm[0]?.source?.meaning.isDistinct && !firm[0].doubt)
      return (this.options.set(quantity, firm), firm);
    const { rules, links, defaults } = plansFor(quantity);
    const own = isReferenced ? [] : links.filter(({ relation }) => this.isWithinItsCalculation(relation, open));
    const isGiven = firm.length > 0;
    const isOpen = !isGiven || firm[0]?.doubt !== undefined;
    options = [...own, ...firm];
    if (!isGiven || !isNationalConstant(quantity)) options.push(...rules);
    if (!isGiven) options.push(...defaults);
    if (isOpen) options.push(...this.assumptions(quantity));
    for (const link of links) if (!own.includes(link)) options.push(link);
    options.push(...excuses);
    if (isOpen) options.push(...this.situation.standIns(quantity));
    this.options.set(quantity, options);
    return options;
  }

  private assumptions(quantity: Quantity): Known[] {
    const usual = defaultOf(quantity);
    const choices: readonly Scalar[] | undefined = WORDS.get(quantity)?.choices;
    if (!choices) {
      const values = typeof usual === "boolean" ? [usual, !usual] : usual === undefined ? [] : [usual];
      const isWritten = this.situation.literals.includes(Number(usual)) && usual !== 1;
      return values.map((value) => (isWritten ? knownAs : assuming)(quantity, value));
    }
    if (isAnnex(quantity)) return choices.map((value) => knownAs(quantity, value));
    const named = choices.filter((word) => String(word).length > 5 && this.situation.words.includes(String(word)));
    const fitting = named.length > 0 ? named : this.fittingWords(quantity, choices);
    if (fitting.length === 1) return fitting.map((value) => knownAs(quantity, value));
    const possible = fitting.length > 0 ? fitting : choices;
    const sorted = usual === undefined ? possible : [usual, ...possible.filter((each) => each !== usual)];
    const tried = sorted.length <= MOST_GUESSES || usual !== undefined || fitting.length > 0 ? sorted : [];
    return tried.map((value) => assuming(quantity, value, true));
  }

  /** The words that the sheet's own look-ups point to: z0 = 1 m means terrain IV. */
  private fittingWords(quantity: Quantity, choices: readonly Scalar[]): Scalar[] {
    const shown = tablesBy(quantity).flatMap((table) => {
      const [source] = table.output === this.target ? [] : this.candidates(table.output);
      const fits = (word: Scalar): boolean => Math.abs(valueIn(table)(word) / Number(source?.value) - 1) < 1e-6;
      return source && !source.onlyExcuses && choices.some(fits) ? [fits] : [];
    });
    return shown.length > 0 ? choices.filter((word) => shown.every((fits) => fits(word))) : [];
  }
}

/** Every value that a result is calculated from, and the result itself, each after its own inputs. */
export function stepsOf(root: Known, withConditions = false): readonly Known[] {
  return withConditions ? (root.allSteps ??= gather(root, true, [])) : (root.steps ??= gather(root, false, []));
}

function gather(known: Known, withConditions: boolean, found: Known[]): Known[] {
  if (found.includes(known)) return found;
  const { relation, inputs } = known;
  if (relation && inputs)
    for (const name of withConditions ? inputs.keys() : operandsOf(relation))
      gather(inputs.get(name) as Known, withConditions, found);
  found.push(known);
  return found;
}

/** The result with some values or some formulas changed. Each step keeps to the branch that it took. */
export function recompute(
  root: Known,
  change: (known: Known, inputs: (name: string) => Scalar | undefined) => Scalar | undefined,
): number {
  const steps = stepsOf(root);
  const values: (Scalar | undefined)[] = [];
  const changed: Known[] = [];
  for (const known of steps) {
    const inputs = (name: string): Scalar | undefined => values[steps.indexOf(known.inputs?.get(name) as Known)];
    const follows = known.relation && changed.some((each) => stepsOf(known, true).includes(each));
    const value = change(known, inputs) ?? (follows ? apply(known.relation, inputs) : known.value);
    values.push(value);
    if (value !== known.value) changed.push(known);
  }
  return Number(values.at(-1));
}
