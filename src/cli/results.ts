import { a1, cellText, positionKey } from "../sheet/address";
import { isError, type Book } from "../sheet/book";
import { faultsIn } from "../sheet/errors";
import { calledFunctions } from "../sheet/formula";
import { storedCopies, verdictsOf } from "../templates/stored";
import { EXIT, print, printJson, withProgress, type ExitCode } from "./terminal";

const MOST_LISTED = 20;

export async function calculated(book: Book): Promise<Book> {
  const { calculate } = await import("../hosts/univer/headless");
  return withProgress("Calculating", (task) => calculate(book, task));
}

/** Prints a calculated book's verdicts and errors, or all its cells as JSON. */
export function printResults(book: Book, { json }: { json?: boolean } = {}): ExitCode {
  const faults = faultsIn(book);
  const verdicts = storedCopies(book).flatMap((copy) => verdictsOf(copy, book));
  if (json) {
    const messages = new Map(faults.map(({ cell, error, message }) => [cellText(cell), { error, message }]));
    const sheets = book.sheets.map(({ name: sheet, cells }) => {
      const filled = cells.filter(({ value }) => value !== null && value !== "");
      return [
        sheet,
        Object.fromEntries(
          filled.map((cell) => [
            a1(cell),
            isError(cell.value) ? messages.get(cellText({ ...cell, sheet })) : cell.value,
          ]),
        ),
      ];
    });
    printJson({ sheets: Object.fromEntries(sheets) as unknown });
  } else {
    const origins = faults.filter(({ origin }) => !origin);
    const unlisted = faults.length - Math.min(origins.length, MOST_LISTED);
    const formulas = book.sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula)).length;
    print(
      ...verdicts.map(({ sheet, text, fault }) => `${sheet}: ${text}${fault ? ` (${fault})` : ""}`),
      ...origins.slice(0, MOST_LISTED).map(({ cell, error, message }) => `${cellText(cell)}: ${error} ${message}`),
      ...(unlisted > 0 ? [`… and ${unlisted} more in error.`] : []),
      `Formulas calculated: ${formulas}. In error: ${faults.length}.`,
    );
  }
  return faults.length > 0 || verdicts.some(({ fault }) => fault) ? EXIT.refused : EXIT.ok;
}

/**
 * The book recalculated, for a copy or a report. A formula that only Excel can calculate, through another add-in or a
 * link, keeps the value that Excel saved, and a caveat says so.
 */
export async function refreshed(saved: Book): Promise<{ book: Book; caveats: string[] }> {
  const { Engine } = await import("../hosts/univer/headless");
  const engine = new Engine({ sheets: [{ name: "Sheet1", cells: [] }], names: [] });
  const isForeign = (formula = ""): boolean =>
    /\[\d+\]/.test(formula.replace(/"[^"]*"/g, "")) ||
    calledFunctions(formula).some((name) => !engine.knowsFunction(name));
  const kept = new Map(
    saved.sheets.map((sheet) => [
      sheet.name,
      sheet.cells.filter(({ formula, value }) => value !== null && isForeign(formula)),
    ]),
  );
  engine.dispose();

  const frozen = saved.sheets.map((sheet) => {
    const foreign = new Set(kept.get(sheet.name)?.map(positionKey));
    return {
      ...sheet,
      cells: sheet.cells.map((cell) =>
        foreign.has(positionKey(cell.spillParent ?? cell))
          ? { ...cell, formula: undefined, spill: undefined, spillParent: undefined }
          : cell,
      ),
    };
  });
  const { sheets } = await calculated({ ...saved, sheets: frozen });
  const restored = sheets.map((sheet) => {
    const foreign = new Map(kept.get(sheet.name)?.map((cell) => [positionKey(cell), cell]));
    return { ...sheet, cells: sheet.cells.map((cell) => foreign.get(positionKey(cell)) ?? cell) };
  });
  const cells = [...kept].flatMap(([sheet, each]) => each.map((cell) => cellText({ ...cell, sheet })));
  const caveat = `Not recalculated, since they need another add-in or workbook: ${cells.slice(0, 5).join(", ")}${cells.length > 5 ? ` and ${cells.length - 5} more` : ""}. They keep the values that were saved.`;
  return { book: { ...saved, sheets: restored }, caveats: cells.length > 0 ? [caveat] : [] };
}
