import type { Grid, Spot } from "../cells/grid";
import { addTo } from "../memo";
import type { Units } from ".";
import { AS_PURE, type Clash, type Counted } from "./infer";
import { byUnit } from "./stated";

/** The unit that the formulas which take a cell need of it, where the sheet states none. */
export interface Implied {
  readonly cell: Spot;
  readonly counted: Counted;
  readonly by: readonly Spot[];
  /** The formulas that do not fit it. */
  readonly against: readonly { readonly spot: Spot; readonly clash: Clash }[];
}

const MOST = { formulas: 3000, uses: 12, units: 32 };
const USUAL = "m mm cm ft in kN N kip lb MPa".split(" ");

/** Each unit is tried in the cell, and the one that most of its uses fit is taken. */
function impliedAt(units: Units, cell: Spot, uses: readonly Spot[], offered: readonly Counted[]): Implied {
  const clashOf = (spot: Spot, counted: Counted): Clash | undefined =>
    spot.pattern &&
    units.with(spot, spot.pattern, (each) => (each === cell ? counted : units.of(each).inferred)).clashes[0];
  const trials = offered.map((counted) => ({ counted, clashes: uses.map((spot) => clashOf(spot, counted)) }));
  // A formula that any unit fits has no vote.
  const hasVote = uses.map((_, at) => trials.some(({ clashes }) => clashes[at]));
  const { counted, clashes, by } = trials
    .map((trial) => ({ ...trial, by: uses.filter((_, at) => hasVote[at] && !trial.clashes[at]) }))
    .reduce((a, b) => (b.by.length > a.by.length ? b : a));
  return { cell, counted, by, against: uses.flatMap((spot, at) => (clashes[at] ? { spot, clash: clashes[at] } : [])) };
}

/** Carries units backwards: a formula with one cell of unknown unit implies that unit. Two that agree overrule a guess. */
export function* impliedUnits(grid: Grid, units: Units): Generator<undefined, Implied[]> {
  const isGuess = (cell: Spot): boolean => !cell.pattern?.references.size && units.stated(cell)?.isGuessed === true;
  const uses = new Map<Spot, Spot[]>();
  const offered = new Set([AS_PURE, ...USUAL.flatMap((unit) => byUnit(unit) ?? [])]);
  const formulas = grid.pages.flatMap(({ copies }) => [...copies.values()].flatMap(([first]) => first ?? []));
  for (const spot of formulas.slice(0, MOST.formulas).filter(({ value }) => typeof value === "number")) {
    const cells = [...new Set(grid.precedents(spot))].filter(({ value }) => typeof value === "number");
    const unknown = cells.filter((cell) => units.of(cell).inferred === undefined);
    const [open, further] = unknown.length > 0 ? unknown : cells.filter(isGuess);
    // In IF(kind="Moment",B2,B2*C2) the cell has a unit for each kind.
    if (open && !further && !spot.cell.formula?.includes('"')) addTo(uses, open, spot);
    for (const stated of [spot, ...cells].map((each) => units.stated(each)))
      if (stated && !stated.isGuessed && offered.size < MOST.units) offered.add(stated);
  }
  const found: Implied[] = [];
  for (const [cell, all] of uses) {
    const spots = all.slice(0, MOST.uses);
    const clashing = spots.filter((spot) => units.of(spot).clashes.length > 0);
    const sound = spots.filter((spot) => !clashing.includes(spot));
    if (isGuess(cell) && clashing.length > 1) {
      const implied = impliedAt(units, cell, spots, [...offered]);
      if (implied.by.length > 1 && implied.counted !== AS_PURE) found.push(implied);
    } else if (!isGuess(cell) && sound.length > 1) {
      const implied = impliedAt(units, cell, sound, [...offered]);
      if (implied.by.length > 0) found.push(implied);
    }
    yield;
  }
  return found;
}
