import { ANY_UNIT, FIB_43, isWithin, plainSymbol } from "../../core/model";
import { displayed } from "../../sheet/display";
import type { Calculator } from "../cells/calculator";
import { addressFrom } from "../cells/grid";
import type { Severity } from "../finding";
import { apply, isNationalConstant, relationsFor, rulesFor, valuesOf } from "../knowledge";
import { digitsOf, type Entry } from "../recognise/entry";
import { FAIR, STRONG } from "../recognise/weights";
import { nameOf } from "../text/label";
import { factorBetween } from "../text/units";
import { likelyCause, OTHER_CASE } from "./causes";
import { adjustmentRemark, codeRemark, concreteRemark, nationalRemark, situationRemark } from "./codes";
import type { Candidate } from "./finder";
import { byFormula, type ByFormula } from "./formula";
import { sourcesOf, type Judge, type Recalculation } from "./judge";
import { operandsOf, stepsOf, type Known } from "./solver";
import type { Witnesses } from "./witnesses";

/** How sure we are that a value which differs from ours is a slip. */
export interface Assessment {
  /** Missing where the value is more likely something else than we took it for. */
  readonly severity?: Severity;
  readonly cause?: string;
  /** Why it is no error, in sentences without their full stops. */
  readonly doubts: readonly string[];
}

/** A difference, with what has been found out about it. Values are in the quantity's unit. */
interface Case extends Recalculation {
  readonly found: number;
  readonly ours: number;
  readonly slack: number;
  readonly sources: readonly Candidate[];
  readonly formula: ByFormula;
  readonly cause?: string;
}

/** A smaller difference may come from a rounded coefficient, such as 0.67 for 2/3. */
const SMALL = 0.02;
const ASSUMED = "We assumed ";
/** A cell with so many words is prose, and no line of a calculation. */
const PROSE = 12;

/** A value that is only mentioned in a sentence, as in "In terrain 0, kr = 0.18 gives the larger load". */
const isMentioned = ({ statement, spot }: Entry): boolean =>
  statement?.sides.length === 1 && (displayed(spot.value).match(/\p{L}{2,}(?=[\s,.:;])/gu)?.length ?? 0) >= PROSE;

const sentences = (...all: (string | false | undefined)[]): string[] => all.filter((each) => typeof each === "string");

/** Loads in any unit add up only if it is the same one. */
function isInOneUnit({ entry, meaning, sources }: Case): boolean {
  const units = [{ entry, meaning }, ...sources].flatMap((each) =>
    each.meaning.quantity.unit === ANY_UNIT ? [each.entry.label.unit ?? ""] : [],
  );
  return units.every((unit) => factorBetween(unit, units[0] ?? "") === 1);
}

/** A value that the annexes all but fix, and that is many times off without being in another unit. */
function isOutlandish({ meaning: { quantity }, value }: Candidate): boolean {
  const [rule] = isNationalConstant(quantity) ? rulesFor(quantity) : [];
  return rule?.inputs.length === 0 && Number(value) / Number(apply(rule, () => undefined)) > 100;
}

const isAssumedFactor = ({ quantity, doubt }: Known): boolean =>
  doubt !== undefined && quantity.name.startsWith("partial factor");

/** Weighs the differences, in the light of all that agrees. */
export class Assessor {
  constructor(
    private readonly judge: Judge,
    private readonly calculator: Calculator,
    private readonly witnesses: Witnesses,
  ) {}

  assess(differing: Recalculation): Assessment {
    const { entry, meaning, reading, factor } = differing;
    const slack = this.judge.slack(differing);
    const found = Number(entry.value) * factor;
    const formula = byFormula(this.judge, this.calculator, differing, slack);
    const known = {
      ...differing,
      found,
      ours: Number(reading.root.value),
      slack,
      formula,
      sources: sourcesOf(reading),
    };
    const isOurs = this.isOurQuantity(known);
    if (!isOurs || !isInOneUnit(known) || !this.isOurRule(known) || this.isCorrectedBelow(known)) return { doubts: [] };
    // Within the slack of a bare 1, some cause will always fit.
    const cause = formula.cause ?? likelyCause(reading.root, found, Math.min(slack, 0.02 * Math.abs(found)));
    if (isMentioned(entry) && cause?.startsWith(OTHER_CASE)) return { doubts: [] };
    const [excuses, doubts] = [this.excuses({ ...known, cause }), this.doubts({ ...known, cause })];
    if (isOurs === "maybe") doubts.push(`We took ${nameOf(entry.label)} for the ${meaning.quantity.name}`);
    const ratio = found / known.ours;
    const isFar = !(ratio > 1 / 3 && ratio < 3) && !cause;
    const isSure = this.witnesses.confirmRule(known) || (meaning.weight >= STRONG && !meaning.doubt);
    // With so much in doubt, to speak up would only be noise.
    if (
      isSure ? doubts.length > 2 : doubts.length > 1 || (isFar && (doubts.length > 0 || !this.witnesses.confirm(known)))
    )
      return { doubts: [] };
    return {
      severity: excuses.length > 0 ? "note" : doubts.length > 0 ? "warning" : "error",
      cause,
      doubts: [...excuses, ...doubts],
    };
  }

  /** Whether the value is the quantity that we took it for, and was calculated at all. */
  private isOurQuantity(known: Case): boolean | "maybe" {
    const { entry, meaning, sources, formula, reading, found } = known;
    const { spot } = entry;
    // With ρ = 1000 kg/m³ it is no wind.
    if (sources.some(isOutlandish)) return false;
    // Ce = 1 is that of snow, and is given.
    const isGiven = entry.meanings.some(
      ({ quantity, weight }) =>
        weight > meaning.weight &&
        rulesFor(quantity).length === 0 &&
        quantity.limit?.atMost !== undefined &&
        isWithin(found, quantity.limit),
    );
    if (isGiven && !spot.pattern && !entry.statement?.sides[1] && !this.witnesses.confirm(known)) return false;
    // A second fck under one class is that of another concrete.
    if (reading.root.relation.lookUp && this.isSecondUse(known)) return false;
    // Rows that differ although nothing that we read in them does are cases of a kind that we do not see.
    const isUnread =
      formula.takes === undefined &&
      sources.every(({ entry: { spot: from } }) => from.page !== spot.page || from.row !== spot.row);
    if (isUnread && !entry.column?.isAlone && this.witnesses.shareDissent(entry)) return false;
    if (this.witnesses.confirmRule(known)) return found !== 0 || spot.pattern !== undefined;
    const isOwnCase = !entry.isFurther || sources.some((source) => source.entry.spot.col === spot.col);
    const isIndexed =
      meaning.index === undefined ||
      sources.some((source) => source.meaning.index === meaning.index) ||
      /^(\d+|[xyz])$/.test(meaning.index);
    if (!isOwnCase || !isIndexed || (found === 0 && !spot.pattern)) return false;

    // A round number that is typed in is an input, unless its symbol is beyond doubt and it follows what it is made of.
    const isRound =
      formula.takes === undefined &&
      !entry.statement?.sides[1] &&
      digitsOf(entry).digits <= 2 &&
      reading.root.relation.formula !== undefined;
    const isBefore = sources.every(({ entry: { spot: source } }) => source.page === spot.page && source.row > spot.row);
    if (isRound && (!(meaning.isDistinct || this.witnesses.confirm(known)) || isBefore)) return false;

    const operands = operandsOf(reading.root.relation).map((name) => reading.root.inputs?.get(name)?.source);
    const telling = sources.filter((source) => source.meaning.isDistinct ?? false);
    const isTied = formula.takes === "ours" && operands.length > 0 && operands.every((source) => source?.isReferenced);
    const isWhole = operands.length > 0 && operands.every((source) => source && !source.doubt);
    if (meaning.isDistinct)
      return (
        telling.length > 0 ||
        isTied ||
        (operands.length > 0 && sources.every((source) => this.isSureInput(source, known)))
      );
    if (this.witnesses.confirm(known))
      return isWhole || (reading.root.relation.lookUp !== undefined && telling.length > 0);
    if (isWhole && telling.length >= (reading.root.relation.lookUp || isTied ? 1 : 3)) return true;
    // A short symbol with its unit, and all that it is made of just above it.
    const isClose = ({ entry: { spot: from } }: Candidate): boolean =>
      from.page === spot.page && from.row <= spot.row && from.row >= spot.row - 15;
    const isLikely =
      meaning.weight >= (telling.length > 1 ? 1 : FAIR) &&
      sources.length > 1 &&
      sources.every((source) => source.meaning.weight >= 1 || telling.length > 0) &&
      sources.every((source) => source.isReferenced ?? isClose(source));
    return isLikely && !reading.root.relation.lookUp && "maybe";
  }

  /** Whether the sheet means to follow our rule, and not another one for the same quantity. */
  private isOurRule(known: Case): boolean {
    const { entry, meaning, reading, solver, formula, found } = known;
    const { root } = reading;
    const { source, lookUp } = root.relation;
    // kh,z is kh with the width for the depth.
    if (meaning.index !== undefined && (formula.takes === "more" || entry.spot.state === "trusted")) return false;
    // TB is a third of TC in Italy, and elsewhere it is read from a table.
    const tables = lookUp
      ? []
      : rulesFor(meaning.quantity).filter((each) => each.lookUp && each.source.document !== source.document);
    if (!entry.spot.pattern && tables.some((table) => valuesOf(table).includes(found))) return false;
    if (this.witnesses.confirmRule(known)) return true;
    if (
      formula.takes === "other" ||
      (formula.takes === "more" && !formula.cause && !formula.excuse && meaning.weight < STRONG)
    )
      return false;

    // A = b·h holds for a rectangle alone, and a thesis's own rule for that thesis.
    const isInformal = source.clause === undefined && source.document !== FIB_43.document;
    const isDescribed = meaning.weight > STRONG + 0.5 || this.witnesses.confirm(known) || this.witnesses.follow(known);
    const isParticular = source.isElementary ?? (isInformal && !(meaning.isDistinct && isDescribed));
    const isTied =
      formula.takes === "ours" &&
      operandsOf(root.relation).every((name) => root.inputs?.get(name)?.source?.isReferenced);
    const isSpeltOut =
      source.isElementary &&
      operandsOf(root.relation)
        .map((name) => root.inputs?.get(name)?.source)
        .every((input) => input && input.meaning.weight >= STRONG && input.entry.spot.row <= entry.spot.row);
    const isDrawnOn =
      !source.isElementary && formula.takes === "ours" && known.sources.every((each) => each.isReferenced);
    if (isParticular && !((isTied || isDrawnOn) && meaning.isDistinct) && !isSpeltOut) return false;
    // The standard allows A = 0.7 in place of its formula.
    if (
      relationsFor(meaning.quantity).some((each) => each.role === "default" && apply(each, () => undefined) === found)
    )
      return false;
    if (tables.length > 0 && !this.witnesses.follow(known)) return false;
    // A word that we had to guess could have led to a rule whose inputs are not on the sheet.
    const guesses = [...(root.inputs?.values() ?? [])].filter(({ isGuess }) => isGuess);
    return guesses
      .flatMap((guess) => solver.otherGuesses(reading, guess))
      .every((picks) => solver.solveAny(root.relation, picks));
  }

  /** A value is often written as its formula gives it, and then again within its limits. */
  private isCorrectedBelow({ entry, meaning, ours, slack, factor }: Case): boolean {
    const { page, row, col } = entry.spot;
    const next = entry.column
      ? (page.rows.get(row) ?? []).filter((spot) => spot.col > col && spot.col <= col + 2)
      : [1, 2, 3].flatMap((step) => page.rows.get(row + step) ?? []).filter((spot) => spot.col === col);
    return next
      .flatMap((spot) => this.judge.finder.foundAt(spot, meaning.quantity))
      .some(({ entry: twin }) => Math.abs(Number(twin.value) * factor - ours) <= slack && this.isLimit(twin, entry));
  }

  private isLimit(twin: Entry, entry: Entry): boolean {
    return twin.spot.pattern ? this.judge.finder.ancestorsOf(twin.spot).includes(entry.spot) : !entry.spot.pattern;
  }

  /** A lone letter is taken on trust where a formula names it, it has served elsewhere, or it stands by a sure result. */
  private isSureInput(source: Candidate, { entry, meaning, reading }: Case): boolean {
    const isOperand = [...(reading.root.inputs?.values() ?? [])].some((input) => input.source === source);
    const isNear = source.entry.spot.page !== entry.spot.page || Math.abs(source.entry.spot.row - entry.spot.row) <= 25;
    // "Bending" without a unit, on a sheet that gives units, is no deflection.
    const isBare = source.meaning.factor === undefined && source.entry.label.symbols.length === 0;
    const isBySure =
      isNear &&
      !(isBare && entry.label.unit !== undefined) &&
      (isOperand ||
        meaning.weight >= STRONG ||
        source.meaning.weight >= FAIR ||
        source.entry.label.unit !== undefined) &&
      source.meaning.weight >= 0.5;
    return (
      Boolean(source.meaning.isDistinct ?? false) ||
      source.isReferenced === true ||
      this.witnesses.confirm(source) ||
      isBySure
    );
  }

  /** Reasons to think that it is right. */
  private excuses(known: Case): string[] {
    const { entry, meaning, formula, found, ours, factor } = known;
    const { spot } = entry;
    const { digits, place } = digitsOf(entry);
    const isSmall = Math.abs(found / ours - 1) < SMALL;
    return sentences(
      meaning.doubt && `${nameOf(entry.label)} may be something else, since ${meaning.doubt}`,
      formula.excuse ?? (formula.takes ? undefined : this.furtherFactor(known)),
      nationalRemark(spot),
      (/missing/.test(known.cause ?? "") || stepsOf(known.reading.root).some(isAssumedFactor)) && situationRemark(spot),
      adjustmentRemark(spot, found / ours),
      known.reading.root.relation.source.document.includes("1992") && concreteRemark(spot),
      isMentioned(entry) && "It stands in a sentence, which may speak of another case",
      digits === 1 &&
        place <= 1 &&
        !spot.pattern &&
        Math.abs(found - ours) <= (factor * place) / 2 &&
        "It is right if it is rounded to one digit",
      isSmall && spot.pattern && "A rounded coefficient may explain so small a difference",
    );
  }

  /** Reasons not to be sure that it is wrong. */
  private doubts(known: Case): string[] {
    const { entry, meaning, reading, formula, sources, found, ours, cause } = known;
    const { spot } = entry;
    const name = nameOf(entry.label);
    const isOtherCase =
      meaning.index !== undefined &&
      !sources.some((source) => source.meaning.index === meaning.index || source.isReferenced);
    const isUnitless =
      meaning.quantity.unit === "" &&
      entry.label.unit === undefined &&
      cause?.startsWith("a factor of 10") &&
      Math.abs(ours) < 0.1;
    const difference = Math.abs(found / ours - 1);
    const unsure = sources.filter((source) => !this.isSureInput(source, known));
    return sentences(
      ...this.assumptions(known),
      formula.doubt,
      isOtherCase && `${name} may be another case than plain ${plainSymbol(meaning.quantity)}`,
      ...unsure.map(
        ({ entry: input, meaning: taken }) =>
          `We took ${nameOf(input.label)} in ${addressFrom(spot, input.spot)} for the ${taken.quantity.name}`,
      ),
      codeRemark(spot),
      reading.root.relation.source.isElementary && formula.takes !== "ours" && "It may be meant another way",
      meaning.quantity.unit === ANY_UNIT &&
        !(formula.takes === "ours" && cause) &&
        "It may hold other loads too, or be another combination",
      this.isSecondUse(known) && "Its inputs have served another one above, so it may have others of its own",
      !spot.pattern && this.hasTwin(known) && `Its table has another ${name}, and each may have inputs of its own`,
      reading.root.relation.lookUp &&
        rulesFor(meaning.quantity).length > 1 &&
        "Its table differs between editions and annexes",
      isUnitless && "It has no unit, and may be meant in per cent or per mille",
      !spot.pattern && difference < SMALL && "The difference is small, but more than its digits allow",
      !spot.pattern &&
        !entry.statement &&
        difference >= SMALL &&
        difference < 0.045 &&
        digitsOf(entry).digits <= 2 &&
        "It may be a value rounded by choice",
    );
  }

  /** All its inputs have already served another value of its quantity. */
  private isSecondUse(known: Case): boolean {
    return (
      !known.entry.column &&
      known.sources.every((source) => !source.isReferenced && this.judge.finder.isSpent(known, source))
    );
  }

  private hasTwin({ entry, meaning }: Case): boolean {
    return (entry.column ? (entry.spot.page.rows.get(entry.spot.row) ?? []) : [])
      .flatMap((spot) => this.judge.finder.foundAt(spot, meaning.quantity))
      .some((twin) => twin.entry !== entry && nameOf(twin.entry.label) === nameOf(entry.label));
  }

  /** What was assumed, but for a guess that makes no difference. */
  private assumptions({ reading, solver }: Case): string[] {
    const { relation, value } = reading.root;
    const matters = (picks: typeof reading.picks): boolean =>
      (solver.solve(relation, picks).reading?.root.value ?? value) !== value;
    const doubted = stepsOf(reading.root).filter(
      (known) => !known.isGuess || solver.otherGuesses(reading, known).some(matters),
    );
    const doubts = [...new Set(doubted.flatMap(({ doubt }) => doubt ?? []))];
    const assumed = doubts.filter((doubt) => doubt.startsWith(ASSUMED)).map((doubt) => doubt.slice(ASSUMED.length));
    return [
      ...sentences(assumed.length > 0 && `${ASSUMED}${assumed.join(", ")}, which the sheet does not give`),
      ...doubts.filter((doubt) => !doubt.startsWith(ASSUMED)),
    ];
  }

  /** One or two factors nearby, which none of our rules has a use for, and which make up the difference. */
  private furtherFactor({ entry, found, ours, slack, sources }: Case): string | undefined {
    const { page, row } = entry.spot;
    const rows = entry.column ? [row] : Array.from({ length: 17 }, (_, step) => row + 2 - step);
    const isFactor = (other: Entry): boolean =>
      other !== entry &&
      !other.label.unit &&
      Number(other.value) > 0.3 &&
      Number(other.value) < 3 &&
      other.value !== 1 &&
      !sources.some((source) => source.entry === other);
    const nearby = rows
      .flatMap((each) => page.rows.get(each) ?? [])
      .flatMap((spot) => this.judge.finder.recognition.at(spot))
      .filter(isFactor);
    const spare = nearby
      .filter((other) => !this.witnesses.use(other) && other.label.symbols.length + other.label.hints.length > 0)
      .slice(0, 8);
    const sets = [
      ...spare.map((each) => [each]),
      ...spare.flatMap((a) => nearby.flatMap((b) => (a === b ? [] : [[a, b]]))),
    ];
    const fits = sets.find((set) => {
      const product = set.reduce((total, { value }) => total * Number(value), 1);
      return [product, 1 / product].some(
        (by) => Math.abs(ours * by - found) <= Math.min(slack, 0.003 * Math.abs(found)) + 5e-4 * Math.abs(found),
      );
    });
    return (
      fits &&
      `It agrees but for ${fits.map((each) => `${nameOf(each.label)} in ${addressFrom(entry.spot, each.spot)}`).join(" and ")}, which our rule does not have`
    );
  }
}
