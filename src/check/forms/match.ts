import { isWithin, type Quantity } from "../../core/model";
import { CONFUSED } from "../cells/edits";
import type { Spot } from "../cells/grid";
import {
  constantOf,
  isCommon,
  productOf,
  soleBase,
  type Base,
  type Coefficient,
  type Factor,
  type Term,
} from "../cells/shape";
import { changeOfUnit } from "../units/measure";
import type { Form } from "./library";
import { weakMemo } from "../memo";

/** The one way in which a formula is not its form. */
export type Difference =
  | { readonly in: "number" | "power"; readonly ours: number; readonly theirs: number }
  | { readonly in: "function"; readonly ours: string; readonly theirs: string }
  | { readonly in: "factor" | "cell"; readonly quantity: Quantity; readonly meant: Spot };

/** How well a reference suits a quantity. */
export interface Suit {
  /** Negative where its unit rules that out. */
  readonly score: number;
  /** From the cell's unit to the quantity's, where the sheet states one. */
  readonly factor?: number;
  /** A neighbour of the cell that is labelled as the quantity, where the cell itself is not. */
  readonly meant?: Spot;
}

export interface Sheet {
  suit(reference: string, quantity: Quantity): Suit;
  /** A cell that is labelled as a quantity, and that the formula does not rest on. */
  leftOut(quantity: Quantity): Spot | undefined;
  /** Of two references to neighbouring cells, the only one that is labelled as a quantity. */
  meantOf(references: readonly string[], quantity: Quantity): Spot | undefined;
  readonly isAmerican: boolean;
}

export interface Match {
  /** How unlikely it is that a formula has all this in common with the form by chance. */
  readonly score: number;
  readonly difference?: Difference;
  /** The one of the form's cases that it is nearest to. */
  readonly form: Form;
  readonly bound: ReadonlyMap<string, string>;
}

/** What each thing in common is worth. Labels and units add their own. */
const WORTH = { rare: 1.5, common: 0.5, structure: 0.5, leftOut: -0.75 };
const MOST = { matches: 6, factors: 8, terms: 5 };

const textOf = weakMemo((base: Base): string => JSON.stringify(base));
const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < 0.004;
const isTens = (value: number): boolean => isNear(value, 10 ** Math.round(Math.log10(value)));
const worthOf = ({ value }: Coefficient): number =>
  isTens(value) ? 0 : isCommon(value) && !isNear(value, Math.PI) && value < 12 ? WORTH.common : WORTH.rare;
const scored = ({ score, difference, form, bound }: Match, by: number): Match => ({
  score: score + by,
  difference,
  form,
  bound,
});
const differing = ({ score, form, bound, difference: before }: Match, difference: Difference): Match[] =>
  before ? [] : [{ score, difference, form, bound }];
const best = (matches: Match[]): Match[] =>
  matches.length <= MOST.matches
    ? matches
    : matches
        .sort((a, b) => b.score - a.score + 2 * (Number(!!a.difference) - Number(!!b.difference)))
        .slice(0, MOST.matches);

/** Signs and radians are a matter of convention. */
function bare(factor: Factor): Factor {
  const { base, power } = factor;
  const [inner] = base.is === "call" && /^(ABS|RADIANS)$/.test(base.name) ? base.args : [];
  const within = inner && soleBase(inner);
  return within ? { base: within, power } : factor;
}

function countOf(factors: readonly Factor[], way: number): number {
  let count = 0;
  for (const { power } of factors) if (power * way > 0) count++;
  return count;
}

/** They have more factors above or below the line than we have, or far fewer. */
export const isHopeless = (ours: readonly Factor[], theirs: readonly Factor[]): boolean =>
  theirs.length > ours.length ||
  ours.length > Math.min(MOST.factors, theirs.length + 2) ||
  countOf(theirs, 1) > countOf(ours, 1) ||
  countOf(theirs, -1) > countOf(ours, -1);

/** Holds a formula against one form. */
export class Matcher {
  constructor(
    private readonly form: Form,
    private readonly sheet: Sheet,
  ) {}

  /** The ways in which the two are the same, or are so but for one difference. */
  match(theirs: Term): Match[] {
    return this.term(
      this.form.term,
      theirs,
      { score: 0, difference: undefined, form: this.form, bound: new Map() },
      false,
    );
  }

  private quantityOf(base: Base): Quantity | undefined {
    return base.is === "name" ? this.form.relation.inputs.find(({ name }) => name === base.text)?.quantity : undefined;
  }

  /** `isPure`: the term is added to a bare number, so that no change of unit can follow it. */
  private term(ours: Term, theirs: Term, match: Match, isPure: boolean): Match[] {
    if (isHopeless(ours.factors, theirs.factors)) return [];
    const own = ours.factors.map(bare);
    const other = theirs.factors.map(bare);
    const assign = (at: number, free: readonly Factor[], sofar: Match, scale: number): Match[] => {
      const factor = other[at];
      if (!factor && ours !== this.form.term) return this.rest(ours, theirs, free, sofar, isPure ? scale : NaN);
      if (!factor) {
        const all = this.form.cases.flatMap((form) => this.rest(form.term, theirs, free, { ...sofar, form }, NaN));
        const exact = all.filter(({ difference }) => difference === sofar.difference);
        return (exact.length > 0 ? exact.sort((a, b) => b.score - a.score) : all).slice(0, 1);
      }
      return best(
        free.flatMap((each, place) =>
          this.factor(each, factor, sofar, isPure && own.length === 1).flatMap((next) => {
            const quantity = this.quantityOf(each.base);
            const by =
              quantity && factor.base.is === "name" ? this.sheet.suit(factor.base.text, quantity).factor : undefined;
            return assign(
              at + 1,
              free.toSpliced(place, 1),
              next,
              scale * (by ?? (each.base.is === "group" ? 1 : NaN)) ** each.power,
            );
          }),
        ),
      );
    };
    return assign(0, own, match, 1);
  }

  /** The numbers of two products, and the factors of ours that theirs has no cell for. */
  private rest(ours: Term, theirs: Term, free: readonly Factor[], match: Match, scale: number): Match[] {
    const shared = ours.numbers.filter((a) =>
      theirs.numbers.some((b) => isNear(a.value ** a.power, b.value ** b.power)),
    );
    const worth = (numbers: readonly Coefficient[]): number => numbers.reduce((sum, each) => sum + worthOf(each), 0);
    const ratio = productOf(theirs.numbers) / productOf(ours.numbers);
    const isConstant = ours.factors.length === 0;
    const isConversion = changeOfUnit(ratio, this.sheet.isAmerican && !isConstant, 0.004) !== undefined;
    const isEqual =
      Number.isNaN(scale) || free.length > 0 ? isConversion || isNear(ratio, Math.PI / 180) : isNear(ratio, scale);
    const [mine, its] = [ours, theirs].map(({ numbers }) =>
      numbers.filter((a) => !shared.some((b) => isNear(a.value ** a.power, b.value ** b.power))),
    ) as [Coefficient[], Coefficient[]];
    const [ourOdd, theirOdd] = [mine, its].map((all) => all.filter(({ value }) => !isTens(value))) as [
      Coefficient[],
      Coefficient[],
    ];

    // A coefficient that only passes for a conversion is not in the formula.
    const worthIfEqual =
      theirOdd.length > 0 || ourOdd.length === 0 ? worth(ours.numbers) : worth(shared) + WORTH.leftOut;
    if (free.length === 0) {
      if (isEqual) return [scored(match, worthIfEqual)];
      const [a, b] =
        isTens(ratio) || ourOdd.length + theirOdd.length === 1
          ? [ourOdd[0] ?? mine[0], theirOdd[0] ?? its[0]]
          : [ourOdd[0], theirOdd[0]];
      // A further number may be a further factor, such as a partial one, and two that differ are another formula.
      if (ourOdd.length > 1 || theirOdd.length > 1 || !b) return [];
      if (!a && !isConstant && !isTens(ratio)) return [scored(match, worth(shared) + WORTH.leftOut)];
      return differing(scored(match, worth(shared)), {
        in: "number",
        ours: a?.value ?? (isTens(ratio) ? b.value * (scale / ratio) ** (1 / b.power) : 1),
        theirs: b.value,
      });
    }
    const quantities = free.map(({ base }) => this.quantityOf(base));
    if (!quantities.every((each) => each !== undefined)) return [];
    const [quantity] = quantities;
    if (!isEqual) {
      // An input may be typed in as a number, or folded into the coefficient.
      const isTyped = its.some(({ value }) => quantity?.limit && isWithin(value, quantity.limit));
      return [scored(match, worth(shared) + (isTyped ? 0 : WORTH.leftOut) * free.length)];
    }
    // The 12 of a strip one foot wide, or the 1000 of a metre, is its width.
    const meant =
      quantity &&
      free.length === 1 &&
      theirOdd.length === 0 &&
      !(/^m+$/.test(quantity.unit) && its.some(({ value }) => value === 1000))
        ? this.sheet.leftOut(quantity)
        : undefined;
    if (quantity && meant) return differing(scored(match, worthIfEqual + 0.5), { in: "factor", quantity, meant });
    return quantities.every(({ unit }) => unit === "")
      ? [scored(match, worthIfEqual + WORTH.leftOut * free.length)]
      : [];
  }

  private factor(ours: Factor, theirs: Factor, match: Match, isPure: boolean): Match[] {
    if (ours.power * theirs.power < 0) return [];
    const [a, b] = [Math.abs(ours.power), Math.abs(theirs.power)];
    const worth = a === 1 ? 0 : Number.isInteger(2 * a) && a !== 1.5 ? WORTH.structure : WORTH.rare;
    const powered =
      Math.abs(a / b - 1) < 0.011 ? [scored(match, worth)] : differing(match, { in: "power", ours: a, theirs: b });
    return powered.flatMap((each) => this.base(ours.base, theirs.base, each, isPure));
  }

  private base(ours: Base, theirs: Base, match: Match, isPure: boolean): Match[] {
    const quantity = this.quantityOf(ours);
    if (quantity && ours.is === "name") return this.input(ours.text, quantity, theirs, match);
    const within = scored(match, WORTH.structure);
    const asTerm = (base: Base): Term =>
      base.is === "group" ? base.term : { sign: 1, numbers: [], factors: [{ base, power: 1 }] };
    if (ours.is === "group" && (theirs.is === "group" || theirs.is === "name"))
      return this.term(ours.term, asTerm(theirs), within, isPure);
    if (ours.is === "sum" && theirs.is === "sum") {
      const hasNumber = ours.terms.some((term) => constantOf(term) !== undefined);
      return this.unordered(ours.terms, theirs.terms, within, hasNumber, true);
    }
    if (ours.is !== "call") return [];
    // A limit may be left out.
    const unlimited =
      /^M(IN|AX)$/.test(ours.name) && theirs.is !== "call"
        ? ours.args.flatMap((arg) => (arg.factors.length > 0 ? this.term(arg, asTerm(theirs), match, isPure) : []))
        : [];
    if (theirs.is !== "call" || (ours.args.length !== theirs.args.length && !/^M(IN|AX)$/.test(ours.name)))
      return unlimited;
    const isConfused = CONFUSED.some((group) => group.includes(ours.name) && group.includes(theirs.name));
    const isSame = ours.name === theirs.name || (/^LOG/.test(ours.name) && /^LOG/.test(theirs.name));
    const named = isSame
      ? [within]
      : isConfused
        ? differing(match, { in: "function", ours: ours.name, theirs: theirs.name })
        : [];
    if (/^M(IN|AX)$/.test(ours.name))
      return named.flatMap((each) => this.unordered(ours.args, theirs.args, each, false, false));
    return ours.args.reduce(
      (all, arg, at) => best(all.flatMap((each) => this.term(arg, theirs.args[at] as Term, each, false))),
      named,
    );
  }

  private unordered(
    ours: readonly Term[],
    theirs: readonly Term[],
    match: Match,
    isPure: boolean,
    isSigned: boolean,
  ): Match[] {
    const [first, ...others] = theirs;
    if (theirs.length > ours.length || ours.length > Math.min(MOST.terms, theirs.length + 1)) return [];
    if (!first) return [scored(match, WORTH.leftOut * ours.length)];
    return best(
      ours.flatMap((term, at) =>
        (isSigned && term.sign !== first.sign) || (term.factors.length === 0 && first.factors.length > 0)
          ? []
          : this.term(term, first, match, isPure).flatMap((next) =>
              this.unordered(ours.toSpliced(at, 1), others, next, isPure, isSigned),
            ),
      ),
    );
  }

  private input(name: string, quantity: Quantity, theirs: Base, match: Match): Match[] {
    const text = theirs.is === "name" ? theirs.text : textOf(theirs);
    const before = match.bound.get(name);
    if (before === text) return [scored(match, WORTH.structure)];
    if (before !== undefined) {
      // The form takes one cell twice, and the formula that cell and its neighbour.
      const meant = theirs.is === "name" ? this.sheet.meantOf([before, text], quantity) : undefined;
      return meant ? differing(match, { in: "cell", quantity, meant }) : [];
    }
    const bound = { ...match, bound: new Map(match.bound).set(name, text) };
    if (theirs.is !== "name") return [scored(bound, WORTH.leftOut / 2)];
    const { score, meant } = this.sheet.suit(text, quantity);
    return [
      ...(meant ? differing(scored(bound, score < 0 ? 1 : 0.5), { in: "cell", quantity, meant }) : []),
      ...(score < 0 || meant ? [] : [scored(bound, score)]),
    ];
  }
}
