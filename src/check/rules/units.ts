import { displayed } from "../../sheet/model/display";
import { addressFrom, refOf, type Grid, type Page, type Spot } from "../cells/grid";
import { isIdle } from "../cells/idle";
import { skeleton, type Pattern } from "../cells/pattern";
import { isCommon, productOf } from "../cells/shape";
import { ofFormula as is } from "../evidence/of-formulas";
import { gathered, type Evidence, type Maybe } from "../evidence/scale";
import { nameOf, NO_LABEL } from "../text/label";
import type { Units } from "../units";
import { impliedUnits, type Implied } from "../units/implied";
import { isConversion, type Clash } from "../units/infer";
import { GRAVITY, isSameKind, LENGTH, nameOfMeasure, PURE, times, type Measure } from "../units/measure";
import { mendOf } from "../units/mend";
import { suspect, type Context, type Rule, type Suspicion } from "./context";
import { addTo, weakMemo } from "../memo";
import { inTurns } from "../turns";

/** A clash, in the reading that comes nearest to fitting. */
interface Misfit extends Clash {
  readonly spot: Spot;
  readonly from: Measure;
  readonly to: Measure;
  /** What the formula lacks a factor of. */
  readonly lack: Measure;
}

/** So many clashes are searched for a cell that would mend them. */
const MOST_SEARCHES = 50;
const STRIP =
  /per (m|ft|foot|met(re|er)|unit (width|length))\b|\/ ?(m|ft) run|\bstrip|streifen|pro m\b|\blfm\b|\/ml\b|(Nm|N[.·-]m|ft|in[²2]?|lbs?|kips?)\/(m|ft)\b/i;

function misfitOf(spot: Spot, clash: Clash): Misfit {
  const pairs = clash.got.measures.flatMap((from) =>
    clash.wanted.measures.map((to) => ({ from, to, lack: times(to, from, -1) })),
  );
  const distance = ({ lack }: (typeof pairs)[number]): number =>
    100 * lack.powers.reduce((sum, power) => sum + Math.abs(power), 0) + (Math.abs(lack.size) || 0);
  return { ...clash, spot, ...pairs.reduce((a, b) => (distance(b) < distance(a) ? b : a)) };
}

const isByOneLength = ({ lack, to }: Misfit): boolean =>
  [1, -1].some((power) => isSameKind(lack, times(PURE, LENGTH, power))) && !isSameKind(to, PURE);

/** A width, a unit weight or a strength is often typed into a formula, and a conversion folded into a coefficient. */
function numberCarries({ got, wanted, lack, spot }: Misfit): Maybe {
  // One cell times one number, under another unit of the same kind, is a conversion and no more.
  const { factors, numbers: own } = spot.pattern?.shape ?? {};
  if (isSameKind(lack, PURE) && own?.length === 1 && factors?.length === 1 && factors[0]?.base.is === "name")
    return undefined;
  const numbers = [...got.numbers, ...wanted.numbers.map((each) => ({ ...each, power: -each.power }))];
  const carrier = numbers.find((each) => {
    const size = Math.log10(productOf([each]));
    if (isSameKind(lack, PURE))
      return (
        !isCommon(each.value) && Math.abs(size) > 1.5 && Math.abs(size + lack.size) < Math.min(2.5, Math.abs(size))
      );
    const carried = times(PURE, lack, 1 / each.power);
    const isLength = isSameKind(carried, LENGTH);
    const isUpright = carried.powers[0] > 0 || (carried.powers[0] === 0 && carried.powers[1] > 0);
    const isRound = Number.isInteger(Math.log10(each.value));
    const isDensity = carried.powers[0] === 1 && carried.powers[1] <= -3;
    if (isDensity) return each.value !== 2 && each.value !== 0.5 && each.value !== Math.PI;
    if (isConversion(each.value, false)) return isSameKind(carried, GRAVITY);
    if (isRound) return isLength && each.value === 1000 && Math.abs(carried.size + 3) < 0.01;
    return each.value !== Math.PI && each.value !== 2 && (isCommon(each.value) ? isLength : isUpright);
  });
  return carrier && is.numberCarries(carrier.value);
}

const STRIP_REACH = 12;

/** One length is forgiven on a sheet that is short of one more than once, and near words or units of a strip. */
function strip(grid: Grid, misfit: Misfit, short: ReadonlyMap<Page, readonly Misfit[]>): Maybe {
  const { page, pattern, row } = misfit.spot;
  if (!isByOneLength(misfit)) return undefined;
  // A slip that is carried on is no habit.
  const isApart = ({ spot }: Misfit): boolean =>
    spot.pattern !== pattern && !grid.restsOn(spot, misfit.spot, 3) && !grid.restsOn(misfit.spot, spot, 3);
  const isHabit = short.get(page)?.some(isApart) === true;
  return (isHabit || stripRows(page).some((each) => Math.abs(each - row) <= STRIP_REACH)) && is.strip();
}

const stripRows = weakMemo(({ spots }: Page): number[] =>
  spots.filter(({ value }) => typeof value === "string" && STRIP.test(value)).map(({ row }) => row),
);

/** A guess that gives the right kind of unit was right, unless the number was a percentage. */
const unitBySymbol = ({ got, wanted, lack }: Misfit): Maybe =>
  (got.isGuessed === true || wanted.isGuessed === true) &&
  (!isSameKind(lack, PURE) || wanted.isGuessed === true || Math.abs(Math.abs(lack.size) - 2) < 0.01) &&
  is.unitBySymbol();

const empirical = ({ got, wanted, lack }: Misfit): Maybe =>
  (got.isEmpirical === true || wanted.isEmpirical === true) &&
  [...got.numbers, ...wanted.numbers].some(({ value }) => !isCommon(value)) &&
  !Number.isInteger(Number(lack.size.toFixed(2))) &&
  is.empirical();

/** IF(unit="mm", x, 1000*x). */
const unitsByChoice = ({ spot, where }: Misfit): Maybe =>
  where === "choice" && /"\p{L}/u.test(spot.cell.formula ?? "") && is.unitsByChoice();

function wording({ where, from, to, spot }: Misfit, units: Units, label: string | undefined): string {
  const [got, wanted] = [from, to].map((each) => nameOfMeasure(each, units.isAmerican(spot.page)));
  const formula = `its formula ${displayed(spot.cell.formula ?? "").slice(0, 120)}`;
  if (where === "result")
    return `By the units of its inputs, ${formula} gives ${got}, but ${label ? `it is labelled ${label}` : `it should be ${wanted}`}`;
  const does = {
    sum: `adds ${got} to ${wanted}`,
    choice: `chooses between ${wanted} and ${got}`,
    argument: `takes ${got} for an angle`,
  };
  return `By the units of its inputs, ${formula} ${does[where]}`;
}

/** What may explain a clash. */
const gapsOf = (grid: Grid, misfit: Misfit, short: ReadonlyMap<Page, readonly Misfit[]>): Evidence[] =>
  gathered(numberCarries(misfit), strip(grid, misfit, short), unitBySymbol(misfit), empirical(misfit));

/** Two formulas that agree on the unit of a cell outvote a third. Of one against one, either may be wrong. */
function ofDissent(
  { units, recognition }: Context,
  { cell, counted, by }: Implied,
  misfit: Misfit,
  gaps: Maybe[],
): Suspicion {
  const { spot } = misfit;
  const unit = nameOfMeasure(counted.measures[0] ?? PURE, units.isAmerican(spot.page));
  const clash = wording(misfit, units, recognition.first(spot)?.label.unit);
  const evidence = [
    is.againstImplied(spot, cell, unit, by, clash),
    by.length > 1 && is.everywhereElse(by.length),
    gaps.length > 0 && [gaps, is.nothingMends()],
    unitsByChoice(misfit),
  ];
  return suspect(spot, "units", evidence, { inputs: [cell, ...by.slice(0, 2)].map(refOf) });
}

/** A formula whose units do not fit each other, or its label. */
export const unitsThatClash: Rule = function* (context) {
  const { grid, units, recognition, screened } = context;
  const implied = yield* impliedUnits(grid, units);
  const settled = new Map(
    implied.flatMap(({ cell, by, against }) =>
      [...by, ...against.map(({ spot }) => spot)].map(({ pattern }) => [pattern, cell] as const),
    ),
  );
  const isSettled = (spot: Spot): boolean =>
    settled.has(spot.pattern) && grid.restsOn(spot, settled.get(spot.pattern) as Spot, 1);
  const misfits: Misfit[] = [];
  yield* inTurns(grid.formulas, (spot) => {
    const { clashes, isTested } = units.of(spot);
    if (!clashes[0] && isTested) screened.add(spot);
    if (clashes[0] && typeof spot.value === "number" && !isSettled(spot)) misfits.push(misfitOf(spot, clashes[0]));
  });
  const short = new Map<Page, Misfit[]>();
  const shortResults = misfits.filter((each) => each.where === "result" && isByOneLength(each));
  // One cell stands for a filled formula.
  for (const misfit of new Map(shortResults.map((each) => [each.spot.pattern, each])).values())
    addTo(short, misfit.spot.page, misfit);
  const causes = new Map<Spot, Misfit>();
  const searched = new Set<Pattern | undefined>();
  for (const misfit of misfits) {
    const { spot, lack } = misfit;
    const inputs = grid.precedents(spot);
    const first = inputs
      .map((input) => causes.get(input))
      .find(
        (other) =>
          other &&
          other.spot.pattern !== spot.pattern &&
          [1, -1].some((power) => isSameKind(times(PURE, other.lack, power), lack)),
      );
    if (!first) for (const cell of [spot, ...inputs]) causes.set(cell, misfit);
    const gaps = gapsOf(grid, misfit, short);
    const isNew = !first && gaps.length < 2 && !searched.has(spot.pattern) && searched.size < MOST_SEARCHES;
    const mend =
      isNew && searched.add(spot.pattern)
        ? mendOf(grid, units, spot, lack, !misfit.got.isEmpirical && !misfit.wanted.isEmpirical)
        : undefined;
    const entry = recognition.first(spot);
    const label = entry?.label.unit;
    const clash = wording(misfit, units, label);
    const text = mend && mend.spot !== spot ? `It leads to ${addressFrom(mend.spot, spot)}. ${clash}` : clash;
    yield suspect(
      mend?.spot ?? spot,
      "units",
      [
        gaps.length > 0 ? is.unitsMayDiffer(text) : is.unitsDiffer(text),
        mend && [is.wouldFit(mend.pattern.formula), isIdle(grid, mend.cell) && is.leftIdle(mend.spot, mend.cell)],
        gaps,
        gaps.length > 0 && !mend && is.nothingMends(),
        unitsByChoice(misfit),
        first && is.sameCause(spot, first.spot),
      ],
      {
        like: `${misfit.where === "result" ? `${nameOf(entry?.label ?? NO_LABEL) || spot.index} ${label}` : skeleton(spot.cell.formula ?? "")} ${lack.powers.map(Math.abs).join()}`,
        inputs: mend ? [spot, mend.cell ?? spot].map(refOf) : [],
      },
    );
  }
  for (const each of implied)
    for (const misfit of each.against.map(({ spot, clash }) => misfitOf(spot, clash)))
      yield ofDissent(context, each, misfit, gapsOf(grid, misfit, short));
};
