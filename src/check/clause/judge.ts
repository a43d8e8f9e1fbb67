import { isWithin, type Quantity, type Relation } from "../../core/model";
import { findFunction } from "../../functions/catalogue";
import type { Spot } from "../cells/grid";
import {
  fallbacksFor,
  goesUnsaid,
  isAnnex,
  isNationalChoice,
  isNationalConstant,
  rulesFor,
  upstreamOf,
  WORDS,
} from "../knowledge";
import { digitsOf, type Entry } from "../recognise/entry";
import { calculable, type Meaning } from "../recognise/meaning";
import { FAIR, STRONG } from "../recognise/weights";
import { resultSlack } from "../text/figures";
import { readSum } from "../text/sum";
import { factorBetween } from "../text/units";
import { FLOOR, inheritedSlack } from "./agreement";
import { likelyCause } from "./causes";
import { possibleFactors, type Candidate, type Finder, type Found } from "./finder";
import { knownAs, operandsOf, Solver, stepsOf, type Known, type Reading, type Situation } from "./solver";
import { memo } from "../memo";

/** A value, recalculated. */
export interface Recalculation extends Found {
  readonly reading: Reading;
  /** From the cell's unit to the quantity's. */
  readonly factor: number;
  readonly agrees: boolean;
  readonly solver: Solver;
}

/** A value that could not be recalculated. */
export interface Unsolved extends Found {
  readonly missing: readonly Quantity[];
  /** Some of its inputs are on the sheet. */
  readonly isBegun: boolean;
}

export interface Verdict {
  readonly agreeing?: Recalculation;
  /** Where none agrees: the likeliest for each quantity that the value may be. */
  readonly differing: readonly Recalculation[];
  /** The search was cut short, and must be made in full before anything is reported. */
  readonly isHasty?: boolean;
  readonly unsolved?: Unsolved;
  /** It was not recalculated, since so many like it in its column differ. */
  readonly passedOver?: Found;
}

/** There is nothing to say of the value. */
export const SILENT: Verdict = { differing: [] };

/** How many recalculations one value gets. Once so many searches for a quantity have failed, it gets fewer. */
const EFFORT = { full: 120, ofLetter: 24, least: 4, failures: 4, fading: 0.9 };

/** The inputs of a rule that a sheet would show. */
const namedInputsOf = memo((rule: Relation): readonly Quantity[] =>
  rule.inputs.flatMap(({ name, quantity }) =>
    operandsOf(rule).includes(name) && !goesUnsaid(quantity) && !isAnnex(quantity) ? quantity : [],
  ),
);

const sourcesIn = (steps: readonly Known[]): Candidate[] =>
  steps.map(({ source }) => source).filter((source) => source !== undefined);

/** The sheet's values that a result is calculated from. For a constant, those that choose it. */
export function sourcesOf({ root }: Reading): Candidate[] {
  const operands = sourcesIn(stepsOf(root));
  return operands.length > 0 ? operands : sourcesIn(stepsOf(root, true));
}

/** How much speaks for a recalculation being of the right thing: the labels of its result and of its inputs. */
export function evidenceOf({ meaning, reading }: Pick<Recalculation, "meaning" | "reading">): number {
  return sourcesIn(stepsOf(reading.root, true)).reduce(
    (total, source) => total + source.meaning.weight + (source.isReferenced ? 0.5 : 0),
    meaning.weight,
  );
}

/** Lone letters are too common to go by, unless a formula ties them together. One label at least must say more. */
export function isAnchored({ meaning, reading }: Pick<Recalculation, "meaning" | "reading">): boolean {
  if (meaning.isDistinct) return true;
  const sources = sourcesIn(stepsOf(reading.root, true));
  return (
    sources.some((source) => source.meaning.isDistinct) ||
    (sources.length > 1 && sources.every(({ isReferenced }) => isReferenced))
  );
}

/** It agrees in its stated unit, without taking anything for an input that the sheet does not name so. */
export const isExact = ({ agrees, meaning, reading }: Recalculation): boolean =>
  agrees &&
  meaning.factor !== undefined &&
  stepsOf(reading.root).every(
    ({ isStandIn, source }) => !isStandIn && (!source || source.meaning.factor !== undefined),
  );

/** A number in a formula explains a difference only as an input that we had to assume, not as one more factor. */
function isExplained(differing: Recalculation, agreeing: Recalculation): boolean {
  const assumed = stepsOf(differing.reading.root).filter(({ doubt }) => doubt);
  const literals = stepsOf(agreeing.reading.root).filter(({ isLiteral }) => isLiteral);
  if (!isAnchored(agreeing) || !literals.every(({ quantity }) => assumed.some((known) => known.quantity === quantity)))
    return false;
  // 0.18 in place of CRd,c = 0.18/γc is no national choice.
  const found = Number(differing.entry.value) * differing.factor;
  return likelyCause(differing.reading.root, found, 0.005 * Math.abs(found))?.kind !== "partial factor";
}

/** Those of a quantity's rules, and then those of its shorter forms if none has served. */
function* readingsOf(
  solver: Solver,
  isWorthTrying: (rule: Relation) => boolean,
  effort: number,
  isServed: () => boolean,
): Generator<Reading> {
  yield* solver.readings(rulesFor(solver.target).filter(isWorthTrying), effort);
  if (!isServed()) yield* solver.readings(fallbacksFor(solver.target).filter(isWorthTrying), effort);
}

const wordsIn = memo((description: string): readonly string[] => description.toLowerCase().split(/\P{L}+/u));

/** Recalculates the recognised values of a workbook. */
export class Judge {
  readonly verified = new Set<Entry>();
  /** For each quantity, the searches that failed, and the most readings that one which agreed has lately needed. */
  private readonly record = new Map<Quantity, { failures: number; longest: number }>();

  /** For a label of typed values, the inputs that a search has found none of. Without one of them, the next would fail too. */
  private readonly deadEnds = new Map<Meaning, readonly Quantity[]>();

  constructor(readonly finder: Finder) {}

  /** Undefined for an input or a mere copy. */
  judge(entry: Entry, isThorough = false): Verdict | undefined {
    const { spot, meanings } = entry;
    if (typeof entry.value !== "number" || spot.cell.spillParent || spot.pattern?.functions.some(findFunction))
      return undefined;
    const calculated = calculable(meanings);
    const isPick = spot.pattern?.references.size === 2 && /^M(IN|AX)$/.test(spot.pattern.functions.join());
    if (calculated.length === 0 || (!isPick && this.isCopy(entry, calculated))) return undefined;

    let isHasty = false;
    const [differing, excused]: [Recalculation[], Recalculation[]] = [[], []];
    for (const meaning of calculated) {
      const record = this.record.get(meaning.quantity) ?? { failures: 0, longest: 0 };
      this.record.set(meaning.quantity, record);
      const isFull = isThorough || record.failures <= EFFORT.failures;
      const full = meaning.isDistinct ? EFFORT.full : EFFORT.ofLetter;
      const effort = isFull ? full : Math.min(full, EFFORT.least + record.longest);
      const found = this.recalculate({ entry, meaning }, effort, excused);
      if (found?.agrees) record.longest = Math.max(record.longest, found.solver.tried);
      else [record.failures, record.longest] = [record.failures + 1, EFFORT.fading * record.longest];
      isHasty ||= effort < full;
      if (found?.agrees && isAnchored(found)) return (this.verified.add(entry), { agreeing: found, differing: [] });
      if (found) (found.agrees ? excused : differing).push(found);
    }
    const agreeing = excused.find((each) => differing.filter(isAnchored).every((other) => isExplained(other, each)));
    if (agreeing) return { agreeing, differing: [] };
    if (differing.length > 0) return { differing, isHasty };
    const meaning = calculated[0] as Meaning;
    // Nobody is told what a lone letter lacks.
    return meaning.isDistinct ? { differing, unsolved: this.unsolved({ entry, meaning }) } : SILENT;
  }

  /** The slack of a recalculation, in the quantity's unit. */
  slack({ entry, reading, factor }: Pick<Recalculation, "entry" | "reading" | "factor">): number {
    const inherited = inheritedSlack(reading.root, (each) => this.verified.has(each));
    // Each further way of reading the sheet is one more chance for a slip to pass.
    const most = (reading.picks.size > 0 ? 0.015 : 0.035) * Math.abs(Number(reading.root.value));
    return factor * resultSlack(digitsOf(entry)) + Math.min(inherited, most);
  }

  /** The cells that a formula takes, but that have no part in our calculation of its quantity. */
  foreignCells({ entry, meaning }: Found): Spot[] {
    const upstream = upstreamOf(meaning.quantity);
    const { grid, recognition } = this.finder;
    const foreign = (spot: Spot, depth: number): Spot[] => {
      if (recognition.at(spot).some(({ meanings }) => meanings.some(({ quantity }) => upstream.has(quantity))))
        return [];
      const inner = spot.pattern && depth < 3 ? grid.precedents(spot) : [];
      return inner.length > 0 && inner.every((each) => foreign(each, depth + 1).length === 0) ? [] : [spot];
    };
    return grid.precedents(entry.spot).flatMap((spot) => foreign(spot, 0));
  }

  /** It repeats, converts, rounds or picks from other values of its own quantity, which are checked where they stand. */
  isCopy({ spot }: Entry, meanings: readonly Meaning[]): boolean {
    const { grid } = this.finder;
    const isSame = (each: Spot): boolean =>
      meanings.some(
        ({ quantity, weight }) =>
          weight >= (meanings[0]?.weight ?? 0) - 1 && this.finder.foundAt(each, quantity).length > 0,
      );
    const { pattern } = spot;
    if (!pattern || pattern.references.size === 0) return false;
    const precedents = grid.precedents(spot);
    const gathers = pattern.functions.some((name) => /^(SUM|AVERAGE|MIN|MAX|SUBTOTAL)$/.test(name));
    return precedents.length > 0 ? precedents.some(isSame) : gathers;
  }

  private situation(target: Found, foreign: readonly Spot[]): Situation {
    const { entry, meaning } = target;
    const mark = this.finder.recognition.marks.get(entry.spot.page);
    const sums = entry.statement?.sides.filter(({ amount }) => !amount) ?? [];
    const literals = entry.statement
      ? sums.flatMap(({ text }) => readSum(text, mark)?.terms.flatMap(({ figure }) => figure?.value ?? []) ?? [])
      : (entry.spot.pattern?.literals ?? []);
    const numbers = [...new Set(literals)].filter((value) => value !== entry.value).slice(0, 8);
    const standIns = (quantity: Quantity): Known[] => {
      const found: Known[] = [];
      if (WORDS.has(quantity) || meaning.weight < FAIR) return found;
      const add = (value: number, isLiteral?: boolean): unknown =>
        (!quantity.limit || isWithin(value, quantity.limit)) &&
        found.push(knownAs(quantity, value, { isLiteral, isStandIn: true, onlyExcuses: true }));
      for (const spot of foreign) {
        const other = this.finder.recognition.first(spot);
        const factor = other?.label.unit === undefined ? 1 : factorBetween(other.label.unit, quantity.unit);
        const isFree = (other?.meanings[0]?.weight ?? 0) < STRONG || isNationalConstant(quantity);
        if (typeof spot.value === "number" && factor && isFree) add(spot.value * factor);
      }
      for (const value of numbers) add(value, true);
      return found;
    };
    const words = wordsIn(entry.label.description);
    return {
      candidates: (quantity) => this.finder.candidates(target, quantity),
      standIns,
      literals,
      words,
      reach: meaning.isDistinct ? 4 : 2,
    };
  }

  /** One that agrees only by taking a number in the formula for an input goes to `excused`, and the search goes on. */
  private recalculate(target: Found, effort: number, excused: Recalculation[]): Recalculation | undefined {
    const { entry, meaning } = target;
    const isTyped = !entry.spot.pattern && !entry.statement;
    const lacking = isTyped ? this.deadEnds.get(meaning) : undefined;
    if (lacking?.every((input) => this.finder.candidates(target, input).length === 0)) return undefined;
    const { quantity } = meaning;
    const value = Number(entry.value);
    const stated = meaning.factor === undefined ? possibleFactors(quantity) : [meaning.factor];
    const other = entry.figure?.other;
    const factors = other ? stated.flatMap((each) => [each, (each * other) / value]) : stated;
    const precedents = this.finder.grid.precedents(entry.spot);
    const foreign = this.foreignCells(target);
    const isCopy = this.isCopy(entry, [meaning]);
    if (precedents.length > 0 && foreign.length === precedents.length && !isCopy) return undefined;
    const solver = new Solver(quantity, this.situation(target, foreign));
    const { finder } = this;
    const isBypassed = ({ source }: Known): boolean =>
      source !== undefined && !source.isReferenced && (source.entry.spot.pattern?.references.size ?? 0) > 0;
    let hasReading = false;
    let bypassing: Recalculation | undefined;
    let best: [rank: number[], Recalculation] | undefined;

    /** A lone letter has many rules, and is held only to those of whose inputs the sheet has most. */
    function isWorthTrying(rule: Relation): boolean {
      if (meaning.isDistinct) return true;
      const wanted = namedInputsOf(rule);
      const found: Candidate[] = [];
      for (const input of wanted) {
        const source =
          precedents.length === 0
            ? solver.candidates(input).find((each) => !each.onlyExcuses)
            : finder.takenBy(entry.spot, input).length > 0 &&
              solver.candidates(input).find((each) => each.isReferenced);
        if (source) found.push(source);
      }
      return (
        2 * found.length >= wanted.length &&
        (found.some((each) => each.meaning.isDistinct ?? false) ||
          (found.length === wanted.length && found.every((each) => each.meaning.weight >= 1)) ||
          (precedents.length > 0 && found.length > 1) ||
          meaning.weight >= FAIR)
      );
    }

    for (const reading of readingsOf(solver, isWorthTrying, effort, () => best !== undefined)) {
      const ours = reading.root.value;
      if (typeof ours !== "number") continue;
      const steps = stepsOf(reading.root, true);
      const isExcuse = stepsOf(reading.root).some(({ onlyExcuses }) => onlyExcuses);
      // The greater of two expressions is not right for being one of them.
      if (isExcuse && isCopy) continue;
      if (!isExcuse && !steps.some(({ source }) => source && !isAnnex(source.meaning.quantity))) continue;
      hasReading = true;
      const distance = (factor: number): number => Math.abs(Math.log(Math.abs((value * factor) / ours))) || 0;
      const factor = factors.reduce((a, b) => (distance(b) < distance(a) ? b : a));
      const difference = Math.abs(value * factor - ours) - FLOOR * Math.abs(ours);
      const agrees =
        difference <= 1e-12 ||
        ((distance(factor) < 0.15 || value * ours === 0) && difference <= this.slack({ entry, reading, factor }));
      const tried = { entry, meaning, reading, factor, solver, agrees };
      const literals = steps.filter(({ isLiteral }) => isLiteral);
      // One slip may cancel another in a relation that the formula does not follow.
      if (agrees && precedents.length > 0 && steps.some(isBypassed)) {
        bypassing ??= tried;
        continue;
      }
      if (agrees && literals.length === 0) return tried;
      const isPlausible =
        literals.length <= 4 && new Set(literals.map((known) => known.value)).size === literals.length;
      if (agrees && isPlausible && !steps.some(({ isGuess }) => isGuess)) excused.push(tried);
      if (isExcuse) continue;
      const rank = [
        Number(distance(factor) > Math.log(30)),
        [...reading.picks.keys()].filter((each) => !isAnnex(each)).length,
        -steps.filter(({ source }) => source && precedents.includes(source.entry.spot)).length,
        steps.filter(({ doubt }) => doubt).length,
        -steps.filter(({ source }) => source?.isReferenced).length,
        steps.filter(({ relation }) => relation?.formula).length + Number(isNationalChoice(reading.root.relation)),
        distance(factor),
      ];
      const order = rank.map((each, at) => each - (best?.[0][at] ?? Infinity)).find((step) => Math.abs(step) > 1e-9);
      if ((order ?? 0) < 0) best = [rank, { entry, meaning, reading, factor, solver, agrees: false }];
    }
    const sought = isTyped && !hasReading && solver.soughtInVain;
    if (sought)
      this.deadEnds.set(
        meaning,
        sought.filter((input) => finder.has(input)),
      );
    const isFollowed =
      best && precedents.every((cell) => sourcesOf(best[1].reading).some(({ entry }) => entry.spot === cell));
    return (isFollowed ? undefined : bypassing) ?? best?.[1];
  }

  private unsolved(target: Found): Unsolved {
    const { entry, meaning } = target;
    for (const rule of rulesFor(meaning.quantity)) {
      const inputs = namedInputsOf(rule);
      const missing = inputs.filter((quantity) => this.finder.candidates(target, quantity).length === 0);
      if (missing.length > 0) return { entry, meaning, missing, isBegun: missing.length < inputs.length };
    }
    return { entry, meaning, missing: [], isBegun: false };
  }
}
