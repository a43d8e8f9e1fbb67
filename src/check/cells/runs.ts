import type { CellRef } from "../../sheet/model/address";
import { refOf, type Grid, type Page, type Spot } from "./grid";
import { areaFrom, type Pattern } from "./pattern";

/** A cell that differs from the filled formula on both sides of it, or at the end of a long one. */
export interface Outlier {
  readonly spot: Spot;
  readonly pattern: Pattern;
  readonly direction: "column" | "row";
  /** A neighbour that has the pattern. */
  readonly neighbour: Spot;
  readonly isAtEnd: boolean;
}

const STEPS = { column: [1, 0], row: [0, 1] } as const;
const REACH = 6;

const isCalculable = (spot: Spot | undefined): spot is Spot =>
  spot !== undefined && !spot.cell.spillParent && (spot.pattern !== undefined || typeof spot.value === "number");

/** The unbroken run of numbers and formulas from a cell in one direction, without the cell itself. */
function runFrom({ page, row, col }: Spot, down: number, across: number): Spot[] {
  const run: Spot[] = [];
  for (let step = 1; step <= REACH; step++) {
    const next = page.at(row + step * down, col + step * across);
    if (!isCalculable(next)) break;
    run.push(next);
  }
  return run;
}

/** Whether a pattern stands twice within reach of a cell, as any that fills its line does. */
function recurs({ page, row, col }: Spot, pattern: Pattern | undefined, down: number, across: number): boolean {
  let count = 0;
  for (let step = -REACH; pattern && step <= REACH; step++)
    if (page.at(row + step * down, col + step * across)?.pattern === pattern) count++;
  return count > 1;
}

function outlierIn(spot: Spot, direction: Outlier["direction"]): Outlier | undefined {
  const [down, across] = STEPS[direction];
  const previous = spot.page.at(spot.row - down, spot.col - across)?.pattern;
  const next = spot.page.at(spot.row + down, spot.col + across)?.pattern;
  if (!(previous ?? next) || (spot.pattern && (previous === spot.pattern || next === spot.pattern))) return undefined;
  if (!recurs(spot, previous, down, across) && !recurs(spot, next, down, across)) return undefined;
  const [before, after] = [runFrom(spot, -down, -across), runFrom(spot, down, across)];
  const around = [...before, ...after];
  for (const neighbour of [before[0], after[0]]) {
    const pattern = neighbour?.pattern;
    // A formula that only names fixed cells is the same everywhere, and shows no filling.
    if (!pattern || ![...pattern.references.values()].some(({ moves }) => moves.includes(1))) continue;
    const count = (run: readonly Spot[]): number => run.filter((each) => each.pattern === pattern).length;
    const isWithin = count(before.slice(0, 2)) > 0 && count(after.slice(0, 2)) > 0;
    const isAtEnd =
      !isWithin && Math.min(count(before), count(after)) === 0 && Math.min(before.length, after.length) <= 1;
    const side = neighbour === before[0] ? before : after;
    const isSupported = isWithin
      ? count(around) >= Math.max(2, 0.66 * around.length) &&
        (direction === "column" || (count(around) >= 3 && previous === next))
      : isAtEnd && count(side.slice(0, 3)) === 3;
    if (isSupported) return { spot, pattern, direction, neighbour, isAtEnd };
  }
  return undefined;
}

function outlierAt(spot: Spot): Outlier | undefined {
  const { page, row, col, pattern } = spot;
  const above = page.at(row - 1, col);
  const below = page.at(row + 1, col);
  // A formula that is filled down is in order, whatever stands beside it.
  if (pattern && (above?.pattern === pattern || below?.pattern === pattern)) return undefined;
  if (!(above?.pattern ?? below?.pattern ?? page.at(row, col - 1)?.pattern ?? page.at(row, col + 1)?.pattern))
    return undefined;
  const isInputColumn = !pattern && (isTypedNumber(above) || isTypedNumber(below)) && !above?.pattern;
  return outlierIn(spot, "column") ?? (isInputColumn && isTableOfRows(spot) ? undefined : outlierIn(spot, "row"));
}

/** It yields nothing now and then, so that a long search can pause. */
export function* outliersOn(page: Page, isWanted: (spot: Spot) => boolean): Generator<Outlier | undefined> {
  const { spots, formulas } = page;
  const isNear: boolean[] = [];
  formulas.forEach(({ col }) => (isNear[Math.max(0, col - 1)] = isNear[col] = isNear[col + 1] = true));
  for (let at = 0; formulas.length > 0 && at < spots.length; at++) {
    const spot = spots[at] as Spot;
    const outlier = isNear[spot.col] && isCalculable(spot) && isWanted(spot) ? outlierAt(spot) : undefined;
    if (outlier ?? at % 256 === 0) yield outlier;
  }
}

/** The neighbour that shows the pattern, and the cells that the pattern would take in the outlier's place. */
export const inputsOf = (grid: Grid, { spot, pattern, neighbour }: Outlier): CellRef[] =>
  [neighbour, ...grid.precedents(spot, pattern)].map(refOf);

const isTypedNumber = (spot: Spot | undefined): boolean => typeof spot?.value === "number" && !spot.pattern;

/** The formulas beside a cell are filled down, so its sheet has a case in each row. */
function isTableOfRows({ page, row, col }: Spot): boolean {
  return [-1, 1].some((across) => {
    const beside = page.at(row, col + across)?.pattern;
    return beside && [-1, 1].some((down) => page.at(row + down, col + across)?.pattern === beside);
  });
}

/**
 * Whether the pattern could stand in the outlier's cell. At the end of a run it cannot where it would take its own
 * column, as at the start of a running sum, or cells without a value, as in a row of totals.
 */
export function couldFit(grid: Grid, { spot, pattern, direction, isAtEnd }: Outlier): boolean {
  if (!isAtEnd) return true;
  const moving = [...pattern.references.values()].filter(({ moves }) => moves.includes(1));
  return moving
    .map((reference) => areaFrom(reference, pattern, spot))
    .every((area) => {
      const isOwnLine =
        direction === "column"
          ? area.left <= spot.col && spot.col <= area.right
          : area.top <= spot.row && spot.row <= area.bottom;
      const isOtherLine =
        direction === "column"
          ? area.top !== spot.row || area.bottom !== spot.row
          : area.left !== spot.col || area.right !== spot.col;
      const isHere = grid.page(area.sheet) === spot.page;
      return area.top >= 0 && area.left >= 0 && !(isHere && (isOwnLine || isOtherLine)) && grid.within(area).length > 0;
    });
}
