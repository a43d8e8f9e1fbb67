import { ANY_UNIT, isA } from "../../core/model";
import type { Calculator } from "../cells/calculator";
import { addressFrom } from "../cells/grid";
import type { Pattern } from "../cells/pattern";
import { ofClause as is } from "../evidence/of-values";
import { count, gathered, type Evidence } from "../evidence/scale";
import { numbersOf, rulesFor } from "../knowledge";
import { digitsOf, isMentioned, type Entry } from "../recognise/entry";
import { FAIR, STRONG } from "../recognise/weights";
import { nameOf } from "../text/label";
import { powerOfTen } from "../text/units";
import { isSecondUse, operandSources, takesOperands, type Case, type Heuristic } from "./case";
import { likelyCause, type Cause } from "./causes";
import { adjustmentRemark, codeRemark, concreteRemark, nationalRemark, situationRemark } from "./codes";
import { byFormula } from "./formula";
import { identityOf, isSureInput } from "./identity";
import { sourcesOf, type Recalculation } from "./judge";
import { firstGap } from "./proof";
import { stepsOf } from "./solver";
import { mendOf, opening } from "./working";

/** A smaller difference may come from a rounded coefficient, such as 0.67 for 2/3. */
const SMALL = 0.02;
const differenceOf = ({ found, ours }: Case): number => Math.abs(found / ours - 1);

const assurance: Heuristic = (known) => {
  const { meaning, witnesses } = known;
  if (witnesses.confirmRule(known)) return is.columnAgrees();
  if (meaning.weight >= STRONG && !meaning.doubt && (known.formula.takes === "ours" || !otherCode(known)))
    return is.plainLabel();
  return meaning.isDistinct && takesOperands(known) && operandSources(known).length > 1 && is.takesInputs();
};

const mentionedCase: Heuristic = ({ entry, cause }) =>
  isMentioned(entry) && cause?.kind === "other case" && is.mentionedCase();

/** What we assumed has chosen the rule, or left nothing of it. */
const assumedAway: Heuristic = ({ reading, cause, ours }) =>
  (cause?.kind === "other case" || ours === 0) &&
  stepsOf(reading.root, true).some(({ isAssumed }) => isAssumed) &&
  is.assumedAway();

const farOff: Heuristic = (known) => {
  const { found, ours, cause, meaning, formula, witnesses } = known;
  // Some power of ten lies near any number, so that alone does not make a short symbol ours.
  const isExplained = cause && (cause.kind !== "unit" || meaning.weight > FAIR || formula.takes === "ours");
  const isNear = found / ours > 1 / 3 && found / ours < 3;
  const isVouched = witnesses.confirm(known) && count(gathered(DOUBTS.map((each) => each(known))), "doubt") === 0;
  return (
    !isNear &&
    !isExplained &&
    !assurance(known) &&
    !isVouched &&
    !(formula.takes === "ours" && known.mend()) &&
    is.farOff()
  );
};

const describedOtherwise: Heuristic = ({ entry, meaning }) =>
  meaning.doubt && is.describedOtherwise(entry, meaning.doubt);

/** One or two factors nearby, which none of our rules has a use for, and which make up the difference. */
const furtherFactor: Heuristic = ({ entry, found, ours, slack, sources, formula, judge, witnesses }) => {
  if (formula.takes ?? formula.evidence) return undefined;
  const { page, row } = entry.spot;
  const rows = entry.column ? [row] : Array.from({ length: 17 }, (_, step) => row + 2 - step);
  const isFactor = (other: Entry): boolean =>
    other !== entry &&
    !other.label.unit &&
    Number(other.value) > 0.3 &&
    Number(other.value) < 3 &&
    other.value !== 1 &&
    !sources.some((source) => source.entry === other);
  const nearby: Entry[] = [];
  for (const each of rows)
    for (const spot of page.rows.get(each) ?? []) nearby.push(...judge.finder.recognition.at(spot).filter(isFactor));
  const spare = nearby
    .filter((other) => !witnesses.use(other) && other.label.symbols.length + other.label.hints.length > 0)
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
    is.furtherFactor(fits.map((each) => `${nameOf(each.label)} in ${addressFrom(entry.spot, each.spot)}`).join(" and "))
  );
};

/** One number that our rule lacks may be a slip, but two make another rule. */
const ownNumbers: Heuristic = ({ entry, reading }) => {
  const theirs = [...new Set(entry.spot.pattern?.literals)].filter((own) => own !== 0 && own !== 2);
  if (theirs.length < 2) return undefined;
  const ours = [1, ...rulesFor(reading.root.quantity).flatMap(numbersOf)];
  for (const { value, relation, source } of stepsOf(reading.root, true))
    ours.push(source?.isReferenced ? 1 : Number(value), ...(relation ? numbersOf(relation) : []));
  const isOurs = (own: number): boolean =>
    ours.some((each) => powerOfTen(own / each, 0.01) !== undefined || Math.abs(own * each - 1) < 0.01);
  const others = theirs.filter((own) => !isOurs(own));
  return others.length > 1 && is.ownNumbers(others);
};

/** What the text around it says. */
const remarks: Heuristic = ({ entry, cause, reading: { root }, found, ours }) => {
  const lacksFactor =
    cause?.kind === "factor" ||
    cause?.kind === "partial factor" ||
    stepsOf(root).some(({ quantity, doubt }) => doubt && isA(quantity, "partialFactor"));
  return [
    nationalRemark(entry.spot),
    lacksFactor && situationRemark(entry.spot),
    adjustmentRemark(entry.spot, found / ours),
    root.relation.source.isOfConcrete && concreteRemark(entry.spot),
    isMentioned(entry) && is.inSentence(),
  ];
};

const rounding: Heuristic = (known) => {
  const { entry, found, ours, factor } = known;
  const { digits, place } = digitsOf(entry);
  const difference = differenceOf(known);
  if (entry.spot.pattern) return difference < SMALL && is.roundedCoefficient();
  return [
    digits === 1 && place <= 1 && Math.abs(found - ours) <= (factor * place) / 2 && is.oneDigit(),
    difference < SMALL ? is.small() : !entry.statement && difference < 0.045 && digits <= 2 && is.roundedByChoice(),
  ];
};

/** What was assumed, but for a guess that makes no difference. */
const assumptions: Heuristic = ({ reading, solver }) => {
  const { relation, value } = reading.root;
  const matters = (picks: typeof reading.picks): boolean =>
    (solver.solve(relation, picks).reading?.root.value ?? value) !== value;
  const doubted = stepsOf(reading.root).filter(
    (known) => !known.isGuess || solver.otherGuesses(reading, known).some(matters),
  );
  const assumed = doubted.filter(({ isAssumed }) => isAssumed);
  return [assumed.length > 0 && is.assumed(assumed), doubted.map(({ doubt, isAssumed }) => !isAssumed && doubt)];
};

const ownFormula: Heuristic = ({ formula }) => formula.evidence;

const indexed: Heuristic = ({ entry, meaning: { index, quantity }, sources }) =>
  index !== undefined &&
  !sources.some((source) => source.meaning.index === index || source.isReferenced) &&
  is.indexed(entry, quantity);

const unsureInputs: Heuristic = (known) =>
  known.sources.map(
    (source) => !isSureInput(source, known) && is.tookInput(known.entry.spot, source.entry, source.meaning.quantity),
  );

const otherCode: Heuristic = ({ entry, judge }) => codeRemark(judge.finder.grid, entry.spot);

/** Rules that have many forms. */
const looseRule: Heuristic = ({ reading, meaning: { quantity }, formula, cause }) => [
  reading.root.relation.source.isElementary && formula.takes !== "ours" && is.elementary(),
  quantity.unit === ANY_UNIT && !(formula.takes === "ours" && cause) && is.otherLoads(),
  reading.root.relation.lookUp && rulesFor(quantity).length > 1 && is.tablesDiffer(),
];

const secondUse: Heuristic = (known) => isSecondUse(known) && is.secondUse();

const namesake: Heuristic = ({ entry, meaning, judge }) =>
  (entry.column && !entry.spot.pattern ? (entry.spot.page.rows.get(entry.spot.row) ?? []) : [])
    .flatMap((spot) => judge.finder.foundAt(spot, meaning.quantity))
    .some((twin) => twin.entry !== entry && nameOf(twin.entry.label) === nameOf(entry.label)) && is.namesake(entry);

const perCent: Heuristic = ({ entry, meaning, cause, ours }) =>
  meaning.quantity.unit === "" &&
  entry.label.unit === undefined &&
  cause?.kind === "unit" &&
  Math.abs(ours) < 0.1 &&
  is.perCent();

const EXCUSES = [describedOtherwise, furtherFactor, ownNumbers, remarks];
const DOUBTS = [
  assumptions,
  ownFormula,
  indexed,
  unsureInputs,
  otherCode,
  looseRule,
  secondUse,
  namesake,
  perCent,
  rounding,
];

/** What speaks for and against a value that differs from ours being a slip. */
export interface Assessment {
  readonly evidence: readonly Evidence[];
  readonly cause?: Cause;
}

/** `isTrial`: the slip is one that we made up, so it has no cause, and need not be proved. */
export function assess(
  differing: Recalculation,
  around: Pick<Case, "judge" | "witnesses" | "written">,
  calculator: Calculator,
  isTrial = false,
): Assessment {
  const { entry, meaning, reading, factor, agrees, solver } = differing;
  const { judge, witnesses, written } = around;
  const [slack, found] = [around.judge.slack(differing), Number(entry.value) * factor];
  const formula = byFormula(around.judge, calculator, differing, slack);
  let mended: [Pattern | undefined] | undefined;
  const mend = (): Pattern | undefined =>
    (mended ??= [mendOf({ grid: around.judge.finder.grid, calculator }, differing)])[0];
  const [ours, sources] = [Number(reading.root.value), sourcesOf(reading)];
  // prettier-ignore
  const caseWith = (cause?: Cause): Case =>
    ({ entry, meaning, reading, factor, agrees, solver, judge, witnesses, written, found, ours, slack, formula, sources, mend, cause });
  const bare = caseWith();
  const evidence = [is.differs(() => opening(differing))];
  for (const heuristic of identityOf(bare)) {
    evidence.push(...gathered(heuristic(bare)));
    if (count(evidence, "denial") > 0) return { evidence };
  }
  // Within the slack of a bare 1, some cause will always fit.
  const cause = isTrial
    ? undefined
    : (formula.cause ?? likelyCause(reading.root, found, Math.min(slack, 0.02 * Math.abs(found))));
  const known = caseWith(cause);
  evidence.push(
    ...gathered(
      cause && is.cause(cause.text),
      [assurance, mentionedCase, assumedAway, farOff, ...EXCUSES, ...DOUBTS].map((each) => each(known)),
    ),
  );
  const mayBeProved = !isTrial && count(evidence, "doubt", "excuse", "denial") === 0;
  return { cause, evidence: gathered(evidence, mayBeProved && firstGap(known)) };
}
