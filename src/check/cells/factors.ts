import type { Grid, Spot } from "./grid";
import type { Term } from "./shape";

export interface CellFactor {
  readonly cell: Spot;
  readonly power: number;
}

/** The single cells that a term of a cell's formula multiplies and divides. */
export function cellsIn(grid: Grid, spot: Spot, { factors }: Term): CellFactor[] {
  const found: CellFactor[] = [];
  for (const { base, power } of factors) {
    const cell = base.is === "name" && grid.cellNamed(base.text, spot);
    if (cell) found.push({ cell, power });
  }
  return found;
}
