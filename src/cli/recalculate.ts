import { cellText, positionKey, type CellRef } from "../sheet/address";
import { cellAt, findName, findSheet, sameValue, type Book, type Cell, type Value } from "../sheet/book";
import { finder } from "../sheet/finder";
import { calledFunctions, referencedAreas } from "../sheet/formula";
import { checkCalculable } from "../sheet/limits";
import { withProgress } from "./terminal";

export async function calculated(book: Book): Promise<Book> {
  const { calculate } = await import("../hosts/univer/headless");
  return withProgress("Calculating", (task) => calculate(book, task));
}

type Located = Cell & CellRef;

/** The formulas with a saved value that only Excel can calculate, through another add-in or a link. */
async function foreignCells(book: Book): Promise<Located[]> {
  const { Engine } = await import("../hosts/univer/headless");
  const engine = new Engine({ sheets: [{ name: "Sheet1", cells: [] }], names: [] });
  const isForeign = (formula: string): boolean =>
    /\[\d+\]/.test(formula.replace(/"[^"]*"/g, "")) ||
    calledFunctions(formula).some((name) => !engine.knowsFunction(name) && !findName(book.names, name));
  const found = book.sheets.flatMap(({ name, cells }) =>
    cells.flatMap((cell) =>
      cell.formula && cell.value !== null && isForeign(cell.formula) ? [{ ...cell, sheet: name }] : [],
    ),
  );
  engine.dispose();
  return found;
}

/** Calculates with these cells held at their saved values. */
async function calculatedAround(book: Book, held: readonly Located[]): Promise<Book> {
  const keys = new Set(held.map(cellText));
  const isHeld = (sheet: string, cell: Cell): boolean =>
    keys.size > 0 && keys.has(cellText({ sheet, ...(cell.spillParent ?? cell) }));
  const constant = ({ row, col, value }: Cell): Cell => ({ row, col, value });
  const frozen = book.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map((cell) => (isHeld(sheet.name, cell) ? constant(cell) : cell)),
  }));
  const { sheets } = await calculated({ ...book, sheets: frozen });
  const restored = sheets.map((sheet, index) => {
    const originals = new Map(
      book.sheets[index]?.cells.filter((cell) => isHeld(sheet.name, cell)).map((cell) => [positionKey(cell), cell]),
    );
    return { ...sheet, cells: sheet.cells.map((cell) => originals.get(positionKey(cell)) ?? cell) };
  });
  return { ...book, sheets: restored };
}

/** Two engines differ in a number's last digits. */
function differs(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number"
    ? Math.abs(a - b) > 1e-12 * Math.abs(a)
    : !sameValue(a === "" ? null : a, b === "" ? null : b);
}

function changedCells(saved: Book, now: Book): CellRef[] {
  return now.sheets.flatMap(({ name, cells }) => {
    const before = findSheet(saved, name);
    const changed = cells.filter((cell) => differs((before && cellAt(before, cell)?.value) ?? null, cell.value));
    return changed.map(({ row, col }) => ({ sheet: name, row, col }));
  });
}

/** Each round is a whole calculation, and a chain of such formulas would take one for each link. */
const MOST_ROUNDS = 4;

/**
 * A file's book recalculated, perhaps with new inputs. A formula that only Excel can calculate keeps its saved value
 * as long as every cell that it refers to does, and a caveat says so. Otherwise it is an error.
 */
export async function recalculated(saved: Book, edited = saved): Promise<{ book: Book; caveats: string[] }> {
  checkCalculable(edited);
  let held = await foreignCells(edited);
  for (let round = 1; ; round++) {
    const book = await calculatedAround(edited, held);
    const changedIn = finder(held.length > 0 ? changedCells(saved, book) : []);
    const stillValid = held.filter(({ formula = "", sheet }) =>
      referencedAreas(formula, sheet, book.names).every((area) => !changedIn(area)),
    );
    if (stillValid.length === held.length) {
      const listed = `${held.slice(0, 5).map(cellText).join(", ")}${held.length > 5 ? ` and ${held.length - 5} more` : ""}`;
      return {
        book,
        caveats:
          held.length > 0
            ? [`Not recalculated, since they need another add-in or workbook: ${listed}. They keep their saved values.`]
            : [],
      };
    }
    held = round < MOST_ROUNDS ? stillValid : [];
  }
}
