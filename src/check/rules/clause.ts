import { cite, plainSymbol, printedUnit, sourceOf, type Quantity } from "../../core/model";
import { refOf } from "../cells/grid";
import { Marks } from "../cells/marks";
import { assess, type Assessment } from "../clause/certainty";
import { Finder } from "../clause/finder";
import { evidenceOf, isAnchored, isExact, Judge, sourcesOf, type Recalculation, type Verdict } from "../clause/judge";
import { judgeAll } from "../clause/repeats";
import { stepsOf } from "../clause/solver";
import { Witnesses } from "../clause/witnesses";
import { called, fixOf, oursOf, ourSteps, theirSteps, withUnit } from "../clause/working";
import { ofClause as is } from "../evidence/of-values";
import { count, weigh } from "../evidence/scale";
import type { Checked, Unchecked } from "../finding";
import { apply, isNationalConstant, rulesFor, WORDS } from "../knowledge";
import { digitsOf, entryOf, type Entry } from "../recognise/entry";
import { FAIR, STRONG } from "../recognise/weights";
import { nameOf } from "../text/label";
import { suspect, type Context, type Suspicion } from "./context";
import { memo } from "../memo";

export interface ClauseResult {
  /** Those of the written sums too, which may give way to a clause's. */
  readonly suspicions: Suspicion[];
  readonly recalculations: ReadonlyMap<Entry, Recalculation>;
  readonly checked: Checked[];
  readonly unchecked: Unchecked[];
  /** The cells that checked values were recomputed from. */
  readonly inputs: Marks;
}

/** So many slips get a second, full search for an excuse. More than that are one fault, repeated. */
const MOST_SEARCHES = 2000;

type Slip = Recalculation & Assessment;

/** Whether a value differs only because it carries an earlier slip on, by a way of writing that we do not have. */
function carries(later: Slip, earlier: Slip, slack: number): boolean {
  const [from, to] = [earlier.entry.spot, later.entry.spot];
  const isSameCase = later.entry.column ? from.row === to.row : from.col === to.col;
  if (from.page !== to.page || !isSameCase || later.meaning.quantity === earlier.meaning.quantity || to.pattern)
    return false;
  const own = sourcesOf(later.reading).map(({ entry }) => entry);
  if (own.includes(earlier.entry) || !sourcesOf(earlier.reading).some(({ entry }) => own.includes(entry))) return false;
  const ratio = Number(earlier.entry.value) / oursOf(earlier);
  return [1, 2, 0.5, -1].some(
    (power) =>
      Math.abs(oursOf(later) * ratio ** power - Number(later.entry.value)) <=
      slack / later.factor + 1e-3 * Math.abs(oursOf(later)),
  );
}

/** A partial factor or the like, where it is none of the values that we know. */
function unusualConstant({ entry, meaning, value }: ReturnType<typeof sourcesOf>[number]): Suspicion[] {
  const { quantity } = meaning;
  const annexes = (rulesFor(quantity)[0]?.inputs ?? []).flatMap((input) => WORDS.get(input.quantity)?.choices ?? []);
  const known = [
    ...new Set(
      rulesFor(quantity).flatMap((rule) => ["", ...annexes].flatMap((annex) => Number(apply(rule, () => annex)) || [])),
    ),
  ];
  if (known.length === 0 || known.some((each) => Math.abs(Number(value) / each - 1) < 0.005)) return [];
  const evidence = is.unusualConstant(
    called({ entry, meaning }),
    withUnit(entry.value, entry.label.unit),
    withUnit(known.join(" or "), printedUnit(quantity)),
  );
  return [suspect(entry.spot, "clause", evidence, { found: entry.value, expected: known[0] })];
}

function suspicionOf(context: Context, slip: Slip, sum?: Suspicion): Suspicion {
  const { entry, meaning, reading, cause, evidence } = slip;
  return suspect(
    entry.spot,
    "clause",
    [evidence, sum?.evidence.map((each) => (each.weight === "proof" ? is.ownSum(each.say) : undefined))],
    {
      entry,
      quantity: meaning.quantity,
      found: entry.value,
      expected: oursOf(slip),
      right: slip,
      inputs: [...sourcesOf(reading).map((source) => refOf(source.entry.spot)), ...(sum?.inputs ?? [])],
      details(isCertain) {
        const ours = ourSteps(slip);
        const source = ours.slice(-1).map(sourceOf)[0] ?? reading.root.relation.source;
        // Either the number or its unit is wrong, and we cannot tell which.
        const fix =
          isCertain && cause?.kind !== "unit" ? (sum?.details?.(true).fix ?? fixOf(context, slip)) : undefined;
        return {
          fix,
          theirs: theirSteps(context.grid, entry),
          ours,
          citation: source.isElementary ? undefined : cite(source),
        };
      },
    },
  );
}

/** A lone letter that agrees by chance, as a zero does, has not been checked. */
function isTelling(agreeing: Recalculation): boolean {
  return isAnchored(agreeing) && evidenceOf(agreeing) >= (agreeing.entry.value === 0 ? 2 * STRONG : FAIR + 0.5);
}

const symbolOf = memo((quantity: Quantity): string => plainSymbol(quantity));

function asChecked({ spot }: Entry, quantity: Quantity): Checked {
  return { at: refOf(spot), rule: "clause", quantity: symbolOf(quantity), id: quantity.id };
}

/** Only what is labelled well enough is listed: most lone letters are something else. */
function whyUnchecked({ differing, unsolved, passedOver }: Verdict): Unchecked[] {
  const other = differing[0] ?? passedOver;
  const found = other ?? unsolved;
  if (
    !found?.meaning.isDistinct ||
    (!other && !unsolved?.isBegun && found.meaning.weight < STRONG) ||
    !rulesFor(found.meaning.quantity).some(({ formula }) => formula)
  )
    return [];
  const reason = passedOver
    ? "The rows above it differ from our rule, so the rest were passed over."
    : !unsolved
      ? `It does not seem to be the ${found.meaning.quantity.name} that we know.`
      : unsolved.missing.length === 0
        ? "Our rule does not cover its inputs."
        : unsolved.isBegun
          ? `We did not find ${unsolved.missing.map(plainSymbol).join(" or ")}.`
          : "We found none of its inputs, so it is taken as given.";
  return [{ at: refOf(found.entry.spot), quantity: called(found), reason }];
}

/** The words that we guessed to find a value in a table. With a free choice of them, most values can be found. */
function guessesOf({ reading: { root } }: Recalculation): string {
  const keys = root.relation.lookUp ? [...(root.inputs?.values() ?? [])] : [];
  const guesses = keys.filter(({ isGuess, onlyExcuses, source }) => isGuess ?? (onlyExcuses && !source));
  return guesses.map(({ quantity, value }) => `${quantity.name} ${String(value)}`).join(" and ");
}

function onlyByGuess(agreeing: Recalculation): Unchecked[] {
  const reason = `It is the value for ${guessesOf(agreeing)}, which we did not find on the sheet.`;
  return isTelling(agreeing) ? [{ at: refOf(agreeing.entry.spot), quantity: called(agreeing), reason }] : [];
}

/** Whether a value that agrees would have got a warning at least, had it been a fifth greater. It is tried once for its like. */
function sureOf(assessed: (slip: Recalculation) => Assessment): (agreeing: Recalculation) => boolean {
  const known = new Map<Recalculation | string, boolean>();
  function isSure(agreeing: Recalculation): boolean {
    const { entry, meaning, reading, factor, solver } = agreeing;
    const steps = stepsOf(reading.root);
    // A cell that we only took for an input would as well excuse a slip.
    if (steps.some(({ isStandIn, isLiteral }) => isStandIn && !isLiteral)) return false;
    const key = [
      entry.spot.page.index,
      nameOf(entry.label),
      !entry.spot.pattern,
      ...steps.map(({ quantity, source }) => `${quantity.index} ${source?.isReferenced}`),
    ].join();
    if (!known.has(key)) {
      const value = Number(
        (1.2 * Number(entry.value) || 0.5).toPrecision(Math.min(15, Math.max(1, digitsOf(entry).digits) + 1)),
      );
      const wrong = entryOf(entry.spot, value, entry.label, entry.meanings, { ...entry, figure: undefined });
      const { severity } = weigh(assessed({ entry: wrong, meaning, reading, factor, solver, agrees: false }).evidence);
      known.set(key, severity === "error" || severity === "warning");
    }
    return known.get(key) === true;
  }
  return (agreeing) => known.get(agreeing) ?? known.set(agreeing, isSure(agreeing)).get(agreeing) === true;
}

/** Recomputes each recognised quantity from the sheet's own inputs, and blames the first wrong step. */
export function* againstTheClause(context: Context, wrongSums: readonly Suspicion[]): Generator<void, ClauseResult> {
  const { grid, recognition, calculator } = context;
  const judge = new Judge(new Finder(grid, recognition));
  const { verdicts, repeats } = yield* judgeAll(judge);

  const witnesses = new Witnesses(
    verdicts.flatMap(({ agreeing }) => agreeing ?? []),
    verdicts.flatMap(({ differing }) => differing[0] ?? []),
    repeats,
  );
  const sums = new Map(wrongSums.flatMap((sum) => (sum.entry ? [[sum.entry, sum] as const] : [])));
  const [agreeing, slips, unchecked]: [Recalculation[], Slip[], Unchecked[]] = [[], [], []];
  const suspicions: Suspicion[] = [];
  const against = ({ evidence }: Slip): number => count(evidence, "gap", "doubt", "excuse");
  const assessed = ({ differing }: Verdict): Slip[] =>
    differing
      .map((each): Slip => {
        const written = sums.get(each.entry)?.expected;
        return {
          ...each,
          ...assess(
            each,
            { judge, witnesses, written: written === undefined ? undefined : Number(written) },
            calculator,
          ),
        };
      })
      .sort((a, b) => against(a) - against(b) || evidenceOf(b) - evidenceOf(a));
  const stands = ({ evidence }: Slip): boolean => weigh(evidence).severity !== undefined;
  let searches = 0;
  for (let verdict of verdicts) {
    let all = assessed(verdict);
    let slip = all.find(stands);
    if (slip && verdict.isHasty && searches++ < MOST_SEARCHES) {
      verdict = judge.judge(slip.entry, true) ?? verdict;
      all = assessed(verdict);
      slip = all.find(stands);
    }
    if (!slip && all[0]) suspicions.push(suspect(all[0].entry.spot, "clause", all[0].evidence));
    const isCarried = slip && slips.slice(-20).some((earlier) => carries(slip, earlier, judge.slack(slip)));
    if (slip) (isCarried ? agreeing : slips).push(slip);
    else if (!verdict.agreeing) unchecked.push(...whyUnchecked(verdict));
    else if (guessesOf(verdict.agreeing) !== "") unchecked.push(...onlyByGuess(verdict.agreeing));
    else if (isTelling(verdict.agreeing) || witnesses.confirm(verdict.agreeing)) agreeing.push(verdict.agreeing);
    yield;
  }

  const recalculations = new Map([...agreeing, ...slips].map((each) => [each.entry, each]));
  for (const slip of slips) {
    const sum = sums.get(slip.entry);
    const [ours, its] = [slip, sum].map((each) => each && weigh(each.evidence).severity);
    // Its own arithmetic is wrong whatever the symbol means, so that finding stands unless ours is as sure.
    if (sum && ours !== "error" && (its === "error" || ours === "note")) continue;
    sums.delete(slip.entry);
    suspicions.push(suspicionOf(context, slip, sum));
  }
  suspicions.push(...wrongSums.filter(({ entry }) => !entry || sums.has(entry)));

  const sources = new Map(
    [...recalculations.values()].flatMap(({ reading }) =>
      sourcesOf(reading).map((source) => [source.entry, source] as const),
    ),
  );
  const constants = [...sources.values()].filter(
    ({ meaning }) => isNationalConstant(meaning.quantity) && meaning.weight >= 1 && !meaning.doubt,
  );
  const inputs = new Marks();
  for (const { spot } of sources.keys()) inputs.add(spot);
  const isSure = sureOf((slip) => assess(slip, { judge, witnesses }, calculator, true));
  const blamed = new Set<Recalculation>(slips);
  const checked: Checked[] = [];
  const list = (entry: Entry, like: Recalculation): unknown =>
    blamed.has(like) || isSure(like)
      ? checked.push(asChecked(entry, like.meaning.quantity))
      : unchecked.push({
          at: refOf(entry.spot),
          quantity: called(like),
          reason: "It agrees with our rule, but the sheet shows too little for a slip in it to be found.",
        });
  const exact = new Set(agreeing.filter(isExact));
  for (const { entry } of exact) context.agreed.add(entry.spot);
  for (const each of recalculations.values()) list(each.entry, each);
  for (const { entry, like, inputs: taken } of repeats) {
    if (exact.has(like)) context.agreed.add(entry.spot);
    if (!recalculations.has(like.entry)) continue;
    list(entry, like);
    for (const { row, col } of taken) inputs.add(entry.spot.page.at(entry.spot.row + row, entry.spot.col + col));
  }
  return {
    recalculations,
    suspicions: [
      ...suspicions,
      ...constants.filter(({ entry }) => !entry.column || entry.column.top === entry.spot.row).flatMap(unusualConstant),
    ],
    checked,
    unchecked,
    inputs,
  };
}
