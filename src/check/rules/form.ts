import { ANY_UNIT, cite, plainSymbol, type Quantity } from "../../core/model";
import { written } from "../../functions/steps/line";
import { shortNumber } from "../../functions/steps/numbers";
import { smallestEdit } from "../cells/edits";
import { addressFrom, areNeighbours, refOf, type Spot } from "../cells/grid";
import type { Pattern } from "../cells/pattern";
import { isOddFor, isTens, termsIn, type Term } from "../cells/shape";
import { codeRemark, nationalRemark } from "../clause/codes";
import { ofFormula as is } from "../evidence/of-formulas";
import { formsWith, marksOf, resultsOf, type Form } from "../forms/library";
import { isHopeless, Matcher, type Difference, type Match, type Sheet, type Suit } from "../forms/match";
import { symbolIn } from "../knowledge";
import { keysOf } from "../recognise/by-symbol";
import { keysIn } from "../recognise/symbols";
import { FAIR } from "../recognise/weights";
import { isSameKind, measuresOf, PURE } from "../units/measure";
import { suspect, type Context, type Rule, type Suspicion } from "./context";

/** The score from which a near match is a hint, and a sign, and how far behind an exact match may be and still explain it. */
const SCORE = { hint: 3, sign: 3.75, behind: 1.25 };
const MOST = { terms: 40, formulas: 3000, searches: 50 };
const STEPS = 3;

interface Found extends Match {
  readonly family: Form;
  readonly theirs: Term;
}

const symbolsAt = ({ recognition }: Context, cell: Spot): string[] =>
  recognition.at(cell).flatMap(({ label }) => keysIn(label));

/** What the labels and the units around one formula say of the quantities that its cells may be. */
class Labels implements Sheet {
  readonly isAmerican: boolean;
  private readonly suits = new Map<string, Map<Quantity, Suit>>();
  private readonly taken: Spot[];

  constructor(
    private readonly context: Context,
    private readonly spot: Spot,
    private readonly pattern: Pattern,
  ) {
    this.isAmerican = context.units.isAmerican(spot.page);
    this.taken = context.grid.precedents(spot);
  }

  /** How much a cell's label says that it is a quantity: a lone letter little, and a long symbol or its name much. */
  named(cell: Spot, quantity: Quantity): number {
    const entries = this.context.recognition.at(cell);
    for (const { meanings } of entries)
      if (meanings.some((each) => each.quantity === quantity && each.weight >= FAIR && !each.doubt)) return 1.5;
    for (const { label } of entries)
      for (const key of keysIn(label)) if (keysOf(quantity).includes(key)) return key.length > 1 ? 1.25 : 0.75;
    return 0;
  }

  /** The same with its unit. `isResult`: only a stated unit counts, since that of its formula follows from its slip. */
  suitOf(cell: Spot, quantity: Quantity, isResult = false): Suit {
    const { units } = this.context;
    const counted = isResult ? units.stated(cell) : units.of(cell).inferred;
    const [wanted] = quantity.unit === ANY_UNIT ? [] : measuresOf(quantity.unit);
    const score = this.named(cell, quantity);
    if (typeof counted !== "object" || !wanted)
      return { score, factor: quantity.unit === "" && score > 0 ? 1 : undefined };
    const fitting = counted.measures.filter((each) => isSameKind(each, wanted));
    const isFirm = !counted.isGuessed && !counted.isEmpirical && counted.numbers.length === 0;
    if (fitting.length === 0) return { score: isFirm ? -1 : score };
    const factor = fitting.length === 1 ? 10 ** ((fitting[0]?.size ?? NaN) - wanted.size) : NaN;
    return { score: score + (isSameKind(wanted, PURE) || counted.isGuessed ? 0 : 0.5), factor: factor || undefined };
  }

  suit(text: string, quantity: Quantity): Suit {
    const known = this.suits.get(text) ?? new Map<Quantity, Suit>();
    this.suits.set(text, known);
    let suit = known.get(quantity);
    if (!suit) {
      const cell = this.cellOf(text);
      suit = cell ? this.suitOf(cell, quantity) : { score: 0 };
      const beside =
        cell && this.named(cell, quantity) === 0
          ? [
              [-1, 0],
              [1, 0],
              [0, -1],
              [0, 1],
            ]
          : [];
      const meant = beside
        .flatMap(([down = 0, across = 0]) => cell?.page.at(cell.row + down, cell.col + across) ?? [])
        .find(
          (each) =>
            this.isFree(each) &&
            this.named(each, quantity) > 0 &&
            this.suitOf(each, quantity).score > 1 &&
            !(cell && (suit?.score ?? 0) >= 0 && this.context.grid.restsOn(cell, each, STEPS)),
        );
      known.set(quantity, (suit = { score: suit.score, factor: suit.factor, meant }));
    }
    return suit;
  }

  meantOf(references: readonly string[], quantity: Quantity): Spot | undefined {
    const [a, b] = references.map((text) => this.cellOf(text));
    if (!a || !b || !areNeighbours(a, b)) return undefined;
    const [meant, other] = [a, b].filter((cell) => this.named(cell, quantity) > 0);
    return other ? undefined : meant;
  }

  private cellOf(text: string): Spot | undefined {
    return this.context.grid.cellNamed(text, this.spot, this.pattern);
  }

  private isFree(cell: Spot): boolean {
    return (
      typeof cell.value === "number" &&
      cell !== this.spot &&
      !this.taken.includes(cell) &&
      !this.context.grid.restsOn(cell, this.spot, STEPS)
    );
  }

  leftOut(quantity: Quantity): Spot | undefined {
    const cells = keysOf(quantity).flatMap((key) => this.context.symbols.nearest(key, this.spot)[0]?.spot ?? []);
    // A factor may be applied in another step, and then some formula takes it.
    const isWanted = (cell: Spot): boolean => quantity.unit !== "" || !this.context.grid.isTaken(cell);
    return cells.find(
      (cell) =>
        this.isFree(cell) &&
        cell.value !== 1 &&
        cell.value !== 0 &&
        isWanted(cell) &&
        this.suitOf(cell, quantity).score > 1,
    );
  }
}

/** The matches of a formula, and of each part of it, with all the forms that may be meant. */
function matchesOf(context: Context, spot: Spot, pattern: Pattern): Found[] {
  const terms = pattern.shape ? termsIn(pattern.shape) : [];
  if (!pattern.shape || terms.length > MOST.terms) return [];
  const labels = new Labels(context, spot, pattern);
  const results = resultsOf(pattern.shape);
  const meant = context.recognition
    .at(spot)
    .flatMap(({ meanings }) => meanings.filter(({ weight }) => weight >= FAIR).map(({ quantity }) => quantity));
  const stated = context.units.stated(spot);
  const measures = stated && !stated.isGuessed ? stated.measures : [];
  const inputs = context.grid.precedents(spot).flatMap((cell) => symbolsAt(context, cell));
  return terms.flatMap((theirs) => {
    const isResult = results.includes(theirs);
    if (
      theirs.factors.length === 0 ||
      (!isResult && theirs.factors.length + theirs.numbers.length < 2 && theirs.factors[0]?.base.is === "name")
    )
      return [];
    const forms = formsWith(isResult ? [...symbolsAt(context, spot), ...meant, ...measures] : [], [
      ...marksOf(theirs),
      ...(isResult ? inputs : []),
    ]);
    return [...forms].flatMap((form) => {
      if (isHopeless(form.term.factors, theirs.factors)) return [];
      const { score } = isResult && form.isResult ? labels.suitOf(spot, form.relation.output, true) : { score: 0 };
      return score < 0
        ? []
        : new Matcher(form, labels).match(theirs).map(({ score: own, difference, form: nearest, bound }) => ({
            score: own + score,
            difference,
            form: nearest,
            bound,
            family: form,
            theirs,
          }));
    });
  });
}

function wording(spot: Spot, difference: Difference): string {
  if ("meant" in difference) {
    const meant = `${plainSymbol(difference.quantity)} in ${addressFrom(spot, difference.meant)}`;
    return difference.in === "factor" ? `it lacks ${meant}` : `it takes the cell next to ${meant}`;
  }
  const [theirs, ours] = [difference.theirs, difference.ours].map((each) =>
    typeof each === "number" ? shortNumber(each) : each,
  );
  return `it has ${difference.in === "power" ? "the power " : ""}${theirs} for ${ours}`;
}

/** The edit after which a formula is its form. */
function mendOf(context: Context, spot: Spot, { family: form, difference, score }: Found): Pattern | undefined {
  const ours =
    difference && "ours" in difference && typeof difference.ours === "number"
      ? [difference.ours, Math.round(1 / difference.ours)]
      : [];
  return smallestEdit(
    context.grid,
    spot,
    { cells: difference && "meant" in difference ? [difference.meant] : [], numbers: ours },
    (pattern) => {
      const matcher = new Matcher(form, new Labels(context, spot, pattern));
      const least = score - new Labels(context, spot, pattern).suitOf(spot, form.relation.output, true).score - 0.5;
      return termsIn(pattern.shape as Term).some((term) =>
        matcher.match(term).some((each) => !each.difference && each.score >= least),
      );
    },
  );
}

/** The best near match that no exact one, of the same part or of one around it, comes close to. */
function nearestOf(matches: readonly Found[]): Found | undefined {
  const exact = matches.filter(({ difference }) => !difference);
  const isExplained = (near: Found): boolean =>
    exact.some(({ theirs, score }) => score >= near.score - SCORE.behind && termsIn(theirs).includes(near.theirs));
  return matches
    .filter(({ difference, score }) => difference && score >= SCORE.hint)
    .sort((a, b) => b.score - a.score)
    .find((near) => !isExplained(near));
}

/** A difference that would change the unit of the result. */
const isOfUnits = (difference: Difference): boolean =>
  difference.in === "power"
    ? Number.isInteger(difference.ours) && Number.isInteger(difference.theirs)
    : difference.in === "factor" && difference.quantity.unit !== "";

/** A formula that is one of ours but for one number, power, function, factor or cell. */
export const nearlyKnown: Rule = function* (context) {
  const { grid, calculator, units, screened } = context;
  const near: [Spot[], Found][] = [];
  const isOpen = (spot: Spot): boolean => typeof spot.value === "number" && !context.agreed.has(spot);
  const patterns = grid.pages
    .flatMap(({ copies }) => [...copies])
    .filter(([{ references, formula }]) => references.size > 0 && /[*/^(]/.test(formula));
  for (const [pattern, all] of patterns.slice(0, MOST.formulas)) {
    const first = all.find(isOpen);
    const matches = first ? matchesOf(context, first, pattern) : [];
    const nearest = nearestOf(matches);
    if (nearest) near.push([all.filter(isOpen), nearest]);
    else if (matches.some(({ difference, score }) => !difference && score >= SCORE.sign + 1))
      for (const spot of all) if (isOpen(spot)) screened.add(spot);
    yield;
  }
  const sortOf = ({ form, difference }: Found): string =>
    `${form.relation.formula} ${difference?.in} ${difference && "theirs" in difference && difference.theirs}`;
  for (const [at, [spots, found]] of near.entries()) {
    const [first] = spots;
    const {
      form: { relation },
      difference,
      score,
    } = found;
    if (!first || !difference) continue;
    const form = `${plainSymbol(relation.output)} = ${written(relation.formula ?? "", (name) => symbolIn(relation, name))}`;
    const isForeign =
      difference.in === "number" &&
      !(isTens(difference.theirs) && isTens(difference.ours)) &&
      !relation.source.isElementary &&
      /^EN|^NTC/.test(relation.source.document) &&
      (codeRemark(grid, first) || nationalRemark(first));
    const evidence = [
      (score >= SCORE.sign ? is.nearForm : is.looseForm)(
        found.form.isResult ? form : `a part of ${form}`,
        wording(first, difference),
      ),
      isOfUnits(difference) && units.of(first).isTested && units.of(first).clashes.length === 0 && is.unitsFit(),
      difference.in === "number" &&
        score < SCORE.sign &&
        isOddFor(difference.theirs, difference.ours) &&
        is.oddNumber(difference.theirs, difference.ours),
      isForeign && is.otherCode(),
      near.filter(([, other]) => sortOf(other) === sortOf(found)).length > 2 && is.byDesign(),
    ];
    const right = at < MOST.searches ? mendOf(context, first, found) : undefined;
    yield* spots.map((spot): Suspicion =>
      suspect(spot, "form", evidence, {
        right,
        expected: right && calculator.evaluate(spot, undefined, right),
        inputs: "meant" in difference ? [refOf(difference.meant)] : [],
        details: () => ({ citation: relation.source.isElementary ? undefined : cite(relation.source) }),
      }),
    );
  }
};
