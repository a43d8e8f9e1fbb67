import { plainSymbol, type Quantity } from "../../core/model";
import type { Calculator } from "../cells/calculator";
import { addressFrom, type Page, type Spot } from "../cells/grid";
import type { Severity } from "../finding";
import { rulesFor, topicOf } from "../knowledge";
import { digitsOf, type Column, type Entry } from "../recognise/entry";
import { FAIR, STRONG } from "../recognise/meaning";
import { nameOf } from "../text/label";
import { likelyCause } from "./causes";
import type { Candidate, Found } from "./finder";
import { evidenceOf, isAnchored, sourcesOf, type Judge, type Recalculation } from "./judge";
import { recompute, stepsOf } from "./solver";

/** How sure we are that a value which differs from ours is a slip. */
export interface Assessment {
  /** Missing where the value is more likely something else than we took it for. */
  readonly severity?: Severity;
  readonly cause?: string;
  /** Why it is no error, in sentences without their full stops. */
  readonly doubts: readonly string[];
}

/** A smaller difference may come from a rounded coefficient, such as 0.67 for 2/3. */
const SMALL = 0.02;
/** Labels that add up to this much are no coincidence. */
const AMPLE = 5;

const NATIONAL = /annex|anejo|anexo|anhang|bijlage|national|nacional|nazional|kansalli|\bliite|\bN\.?A\.?\b|\bNDP\b/i;
const OURS = /finn|finland|suom|\bFI\b|\bSFS\b|ital|recommended/i;
const OTHER_CODE =
  /\b(ACI|AISC|ASCE|AASHTO|NDS|CSA|NZS|SIA|SNiP|IBC|NBCC|SANS|RakMK)\b|\b(IS|AS|BS|GB|DIN|СП|SP) ?(\d{3,5})\b|СНиП|EN ?1992-1-1:202\d|EN ?199[3469]\b|\bEC ?[3469]\b/;
const FOREIGN_ANNEX =
  /\b(UK|british|german|dutch|french|swedish|danish|norwegian|spanish|irish|polish|belgian) (NA|national annex|annex)|\b(DIN|BS|NEN|NF|SS|DS|NS|UNE|ÖNORM|PN|NBN)[- ]EN\b|\bEKS\b/i;

/** Weighs the differences, in the light of all that agrees. */
export class Assessor {
  /** Values and columns that have taken part in a calculation that agrees, and so are what we take them for. */
  private readonly confirmed = new Map<Entry | Column, Set<Quantity>>();
  private readonly topics = new Set<string>();
  private readonly codes = new Map<Page, string | undefined>();

  constructor(
    private readonly judge: Judge,
    private readonly calculator: Calculator,
    agreeing: readonly Recalculation[],
    differing: readonly Recalculation[],
  ) {
    // A row or two of a column may agree by chance.
    const balance = new Map<Column | undefined, number>();
    for (const { entry, agrees } of [...agreeing, ...differing])
      balance.set(entry.column, (balance.get(entry.column) ?? 0) + (agrees ? 1 : -1));
    const telling = agreeing
      .filter((each) => isAnchored(each) && !stepsOf(each.reading.root).some(({ isLiteral }) => isLiteral))
      .filter(({ entry }) => (entry.column ? (balance.get(entry.column) ?? 0) > 0 : digitsOf(entry).digits > 1));
    for (const { entry, meaning, reading } of telling) {
      for (const found of [{ entry, meaning }, ...sourcesOf(reading)]) {
        const key = found.entry.column ?? found.entry;
        this.confirmed.set(key, (this.confirmed.get(key) ?? new Set<Quantity>()).add(found.meaning.quantity));
      }
      for (const subject of [topicOf(meaning.quantity), reading.root.relation.source.document])
        this.topics.add(`${entry.spot.page.index} ${subject}`);
    }
  }

  isConfirmed({ entry, meaning }: Found): boolean {
    return this.confirmed.get(entry.column ?? entry)?.has(meaning.quantity) ?? false;
  }

  assess(differing: Recalculation): Assessment {
    const { entry, meaning, reading, factor } = differing;
    const { spot } = entry;
    const [found, ours] = [Number(entry.value) * factor, Number(reading.root.value)];
    const slack = this.judge.slack(differing);
    const formula = this.byFormula(differing, slack);
    const cause = formula.cause ?? likelyCause(reading.root, found, slack);
    const isConfirmed = this.isConfirmed(differing);
    const evidence =
      evidenceOf(differing) + (this.topics.has(`${spot.page.index} ${topicOf(meaning.quantity)}`) ? 1 : 0);
    const isFar = !(found / ours > 1 / 3 && found / ours < 3) && !cause;
    const sources = sourcesOf(reading);
    const isWeakInput = (source: Candidate): boolean =>
      source.meaning.weight < FAIR && !source.isReferenced && !this.isConfirmed(source);

    const isOwnCase = !entry.isFurther || sources.some((source) => source.entry.spot.col === spot.col);
    const isKnown = isConfirmed || (isAnchored(differing) && evidence >= (meaning.weight >= FAIR ? STRONG : AMPLE));
    // TB is a third of TC in Italy, and elsewhere it is read from a table.
    const { document } = reading.root.relation.source;
    const isFromTable =
      !reading.root.relation.lookUp &&
      !this.topics.has(`${spot.page.index} ${document}`) &&
      rulesFor(meaning.quantity).some(({ lookUp, source }) => lookUp && source.document !== document);
    const isShaky = meaning.weight < STRONG && !isConfirmed;
    const hasSoundInputs =
      sources.length === 0 ||
      !sources.every(isWeakInput) ||
      (isConfirmed && !isFar && sources.every((source) => source.meaning.weight >= 1)) ||
      (meaning.weight >= FAIR && !isFar && evidence >= STRONG);
    if (
      !isKnown ||
      !isOwnCase ||
      !hasSoundInputs ||
      isFromTable ||
      formula.isOther ||
      (isFar && (isShaky || meaning.doubt)) ||
      (found === 0 && !spot.pattern)
    )
      return { doubts: [] };

    const name = nameOf(entry.label);
    const sharesIndex = sources.some((source) => source.meaning.index === meaning.index);
    const isVariant =
      meaning.index !== undefined &&
      !(sharesIndex || (/^(\d+|[xyz])$/.test(meaning.index) && sources.every(({ isReferenced }) => isReferenced)));
    const isPlain = stepsOf(reading.root).every(({ relation }) => !relation || relation.source.isElementary);
    const isLetter = meaning.weight < 1 + (meaning.quantity.unit ? 0.5 : 0) && !isConfirmed && evidence < AMPLE + 2;
    const isUnitless =
      meaning.quantity.unit === "" &&
      entry.label.unit === undefined &&
      /^a factor of 10/.test(cause ?? "") &&
      Math.abs(ours) < 0.1;
    const unsure = [
      meaning.doubt && `${name} may be something else, since ${meaning.doubt}`,
      isVariant && `${name} may be something else than plain ${plainSymbol(meaning.quantity)}`,
      ...formula.excuses,
      this.otherRules(spot),
      digitsOf(entry).digits === 1 &&
        digitsOf(entry).place <= 1 &&
        !spot.pattern &&
        Math.abs(found - ours) <= (factor * digitsOf(entry).place) / 2 &&
        "It is right if it is rounded to one digit",
      Math.abs(found / ours - 1) < SMALL && spot.pattern && "A rounded coefficient may explain so small a difference",
    ].filter((each) => typeof each === "string");
    const doubts = [
      ...this.assumptions(differing),
      ...formula.doubts,
      ...sources
        .filter((source) => isWeakInput(source) && evidence + (isConfirmed ? 2 : 0) < AMPLE - 2)
        .map(
          ({ entry: input, meaning: taken }) =>
            `We took ${nameOf(input.label)} in ${addressFrom(spot, input.spot)} for the ${taken.quantity.name}`,
        ),
      (isLetter || (isPlain && !isConfirmed && !sources.some(({ isReferenced }) => isReferenced))) &&
        `We took ${name} for the ${meaning.quantity.name}`,
      reading.root.relation.lookUp &&
        rulesFor(meaning.quantity).length > 1 &&
        "Its table differs between editions and annexes",
      isUnitless && "It has no unit, and may be meant in per cent or per mille",
      Math.abs(found / ours - 1) < SMALL && !spot.pattern && "The difference is small, but more than its digits allow",
    ].filter((each) => typeof each === "string");
    return {
      severity: unsure.length > 0 ? "note" : doubts.length > 0 ? "warning" : "error",
      cause,
      doubts: [...unsure, ...doubts],
    };
  }

  /** What was assumed, but for a guess that makes no difference. */
  private assumptions({ reading, solver }: Recalculation): string[] {
    const { relation, value } = reading.root;
    const matters = (picks: typeof reading.picks): boolean =>
      (solver.solve(relation, picks).reading?.root.value ?? value) !== value;
    const steps = stepsOf(reading.root);
    const doubted = steps.filter(
      (known) => known.doubt && (!known.isGuess || solver.otherGuesses(reading, known).some(matters)),
    );
    const [assumed, others] = [true, false].map((is) =>
      doubted.flatMap(({ doubt = "" }) => (doubt.startsWith("We assumed ") === is ? [doubt] : [])),
    ) as [string[], string[]];
    const list = [...new Set(assumed.map((doubt) => doubt.slice("We assumed ".length)))];
    return [
      ...(list.length > 0 ? [`We assumed ${list.join(", ")}, which the sheet does not give`] : []),
      ...new Set(others),
    ];
  }

  /** What the cells that a formula takes, and that we do not, say of the difference. */
  private byFormula(
    differing: Recalculation,
    slack: number,
  ): { cause?: string; isOther?: boolean; doubts: string[]; excuses: string[] } {
    const { entry, reading, factor } = differing;
    const { spot } = entry;
    const { grid, recognition } = this.judge.finder;
    const foreign = this.judge.foreignCells(differing);
    const [found, ours] = [Number(entry.value) * factor, Number(reading.root.value)];
    const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= slack + 0.002 * Math.abs(b);
    const called = (each: Spot): string =>
      [nameOf(recognition.at(each)[0]?.label ?? { symbols: [], hints: [], description: "" }), addressFrom(spot, each)]
        .filter(Boolean)
        .join(" in ");
    if (spot.pattern?.functions.some((name) => /^(CEILING|FLOOR|MROUND|INT$)/.test(name)))
      return { doubts: [], excuses: ["Its formula rounds it to a step of its own"] };
    if (foreign.length === 0) return { doubts: [], excuses: [] };

    for (const other of foreign.filter(({ value }) => typeof value === "number")) {
      const meant = stepsOf(reading.root).find(
        (known) =>
          known !== reading.root &&
          !known.source?.isReferenced &&
          isNear(
            recompute(reading.root, (each) =>
              each === known ? Number(other.value) * (known.source?.factor ?? 1) : undefined,
            ),
            found,
          ),
      );
      if (!meant) continue;
      const [meaning] = recognition.at(other)[0]?.meanings ?? [];
      const cause = `its formula takes ${called(other)}${meaning?.quantity.key === "cube" ? ", the cube strength," : ""} where ${plainSymbol(meant.quantity)} is meant`;
      return {
        cause,
        excuses: [],
        doubts:
          (meaning?.weight ?? 0) >= FAIR
            ? []
            : [`${called(other)} may be another value of ${plainSymbol(meant.quantity)}`],
      };
    }
    const listed = foreign.slice(0, 3).map(called).join(", ");
    const without = (neutral: number): number =>
      factor * Number(this.calculator.evaluate(spot, (each) => (foreign.includes(each) ? neutral : each.value)));
    if (isNear(without(1), ours) || isNear(without(0), ours))
      return { doubts: [], excuses: [`It agrees but for ${listed}, which our rule does not have`] };
    const isOther = grid.precedents(spot).every((each) => foreign.includes(each));
    return { isOther, excuses: [], doubts: [`Its formula also takes ${listed}, which our rule does not have`] };
  }

  /** Where the sheet says that it follows rules which we do not have. */
  private otherRules({ page, row }: Spot): string | undefined {
    const remark = page.rows
      .get(row)
      ?.find(({ value }) => typeof value === "string" && NATIONAL.test(value) && !OURS.test(value));
    if (remark) return "Its row speaks of a national annex, whose rule we may not have";
    if (!this.codes.has(page)) {
      const texts = page.spots.slice(0, 2000).flatMap(({ value }) => (typeof value === "string" ? [value] : []));
      const isOurs = texts.some((text) => /EN ?199[01258]\b(?!-1-1:202)|\bEC ?[01258]\b|eurocode|NTC/i.test(text));
      const pattern = isOurs ? FOREIGN_ANNEX : new RegExp(`${OTHER_CODE.source}|${FOREIGN_ANNEX.source}`);
      this.codes.set(page, texts.map((text) => pattern.exec(text)?.[0]).find(Boolean));
    }
    const code = this.codes.get(page);
    return code && `The sheet names ${code}, whose rules may differ from ours`;
  }
}
