import { findFunction } from "../functions/catalogue";
import type { Spot } from "./cells/grid";
import type { Marks } from "./cells/marks";
import type { Cover, SheetCover, Tally } from "./finding";
import type { Context } from "./rules/context";
import { wasNeverCalculated } from "./rules/stale";

export interface Sets {
  readonly doubted: Marks;
  readonly checked: Marks;
  /** Those that checked values were recomputed from. */
  readonly inputs: Marks;
}

function isOurs(spot: Spot): boolean {
  const { spillParent } = spot.cell;
  return (
    (spillParent ? spot.page.at(spillParent.row, spillParent.col) : spot)?.pattern?.functions.some(findFunction) ??
    false
  );
}

/** Undefined for text. */
function coverOf(spot: Spot, { doubted, checked }: Sets, screened: Marks): Cover | undefined {
  if (doubted.has(spot)) return "doubted";
  if (checked.has(spot)) return "checked";
  if (spot.pattern) return screened.has(spot) ? "screened" : "unchecked";
  return typeof spot.value !== "number" ? undefined : spot.cell.spillParent ? "unchecked" : "given";
}

/** The cells of each sheet in runs down its columns, and how many of each kind there are. */
export function coverageOf({ grid, calculator, screened }: Context, sets: Sets): { cover: SheetCover[]; tally: Tally } {
  const { checked, inputs } = sets;
  const counts = {
    numbers: 0,
    inputs: 0,
    others: 0,
    formulasChecked: 0,
    formulasScreened: 0,
    notEvaluated: 0,
    uncalculated: 0,
  };
  function count(spot: Spot): void {
    const { value, cell, state } = spot;
    const isChecked = checked.has(spot);
    if (typeof value === "number") counts.numbers++;
    if (!isChecked && inputs.has(spot)) counts.inputs++;
    else if (!isChecked && typeof value === "number" && !isOurs(spot)) counts.others++;
    if (cell.formula === undefined) return;
    if (isChecked) counts.formulasChecked++;
    else if (screened.has(spot)) counts.formulasScreened++;
    if (state === "trusted") counts.notEvaluated++;
    if (cell.value === null && value !== "") counts.uncalculated++;
  }
  const cover = grid.pages.map(({ name, spots }): SheetCover => {
    const runs: { cover: Cover; col: number; top: number; bottom: number }[] = [];
    const open: (typeof runs)[number][] = [];
    spots.forEach((spot) => {
      count(spot);
      const cover = coverOf(spot, sets, screened);
      const { row, col } = spot;
      const run = open[col];
      if (run && run.cover === cover && run.bottom === row - 1) run.bottom = row;
      else if (cover) runs.push((open[col] = { cover, col, top: row, bottom: row }));
    });
    return { sheet: name, runs };
  });
  const { length: formulas } = grid.formulas;
  if (wasNeverCalculated(calculator, grid.formulas)) counts.uncalculated = formulas;
  return { cover, tally: { sheets: grid.pages.length, formulas, ...counts } };
}
