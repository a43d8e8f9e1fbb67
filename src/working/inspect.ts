import { contains, sameName, type CellRef } from "../sheet/address";
import { isError, type Book, type Cell } from "../sheet/book";
import { referencedAreas } from "../sheet/formula";
import type { Host } from "../sheet/host";
import { readAreas, readCell } from "../sheet/read";
import { explainFormula, type Explained } from "./calls";
import { bookScope } from "./scope";

/** Explains a formula that stands, or would stand, on a sheet of the host's workbook. */
export async function explainOn(host: Host, formula: string, sheet: string): Promise<Explained & { book: Book }> {
  const names = await host.names();
  const book = await readAreas(host, referencedAreas(formula, sheet, names), names);
  return { ...explainFormula(formula, bookScope(book, sheet)), book };
}

/** Whether a formula in this cell would refer to the cell itself. */
export async function refersToItself(host: Host, formula: string, at: CellRef): Promise<boolean> {
  return referencedAreas(formula, at.sheet, await host.names()).some(
    (area) => sameName(area.sheet, at.sheet) && contains(area, at),
  );
}

export interface Inspection extends Explained {
  /** The selected cell, or the one whose formula spills into it. */
  readonly at: CellRef;
  readonly cell: Cell;
  /** For a cell in error: a cell that it refers to, and that is in error too. */
  readonly errorFrom?: CellRef;
}

/** What the pane says of a cell. */
export async function inspect(host: Host, selected: CellRef): Promise<Inspection> {
  const first = await readCell(host, selected);
  const at = first.spillParent ? { ...selected, ...first.spillParent } : selected;
  const cell = first.spillParent ? await readCell(host, at) : first;
  if (!cell.formula) return { at, cell, calls: [] };
  try {
    const { book, ...explained } = await explainOn(host, cell.formula, at.sheet);
    const failed = book.sheets.flatMap(({ name, cells }) =>
      cells.flatMap(({ row, col, value }) => (isError(value) ? [{ sheet: name, row, col }] : [])),
    );
    return { ...explained, at, cell, errorFrom: isError(cell.value) ? failed[0] : undefined };
  } catch (error) {
    if (error instanceof SyntaxError) return { at, cell, calls: [], notEvaluated: "syntax that is not known here" };
    throw error;
  }
}
