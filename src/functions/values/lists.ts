import { limitProblem, type Quantity } from "../../core/model";
import { numberField } from "./fields";
import { readList, tooManyRows, type Grid } from "./table";
import { Unreadable } from "./typed";

/** The numbers of a list, with null for a blank. */
export type Items = readonly (number | null)[];

/** Reads the items of one row or one column. Limits are not yet applied, because spare items at the end may be 0. */
export function itemsReader(quantity: Quantity): (grid: Grid) => Items | Unreadable {
  const column = { name: quantity.key, field: numberField({ ...quantity, limit: undefined }) };
  return (grid) => {
    const width = grid[0]?.length ?? 0;
    return grid.length > 1 && width > 1
      ? new Unreadable(`must be one row or one column, but is a range of ${grid.length} × ${width} cells.`)
      : readList(grid, column);
  };
}

/** How many items remain when those at the end that are blank or 0 in every list are dropped. */
export function usedLength(lists: readonly Items[]): number {
  return Math.max(0, ...lists.map((items) => items.findLastIndex(Boolean) + 1));
}

export function checkedItems(items: Items, quantity: Quantity): number[] | Unreadable {
  if (items.length === 0) return new Unreadable("has no items: it is blank, or holds only zeros.");
  const excess = tooManyRows(items.length);
  if (excess) return excess;
  for (const [index, item] of items.entries()) {
    const problem = item === null ? "is blank." : limitProblem(quantity, item);
    if (problem) return new Unreadable(`has a fault in item ${index + 1}, which ${problem}`);
  }
  return items as number[];
}
