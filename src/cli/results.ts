import { a1, cellText } from "../sheet/address";
import { isError, type Book } from "../sheet/book";
import { faultsIn } from "../sheet/errors";
import { outlinesOf } from "../templates/outline";
import { storedCopies, verdictsOf } from "../templates/stored";
import { textOn } from "../working/report/text";
import { EXIT, print, printJson, type ExitCode } from "./terminal";

const MOST_LISTED = 20;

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
    const banners = outlinesOf(book).map(({ banner = "" }) => textOn(book, "", banner));
    print(
      ...new Set(banners.filter(Boolean)),
      ...verdicts.map(({ sheet, text, fault }) => `${sheet}: ${text}${fault ? ` (${fault})` : ""}`),
      ...origins.slice(0, MOST_LISTED).map(({ cell, error, message }) => `${cellText(cell)}: ${error} ${message}`),
      ...(unlisted > 0 ? [`… and ${unlisted} more in error.`] : []),
      `Formulas calculated: ${formulas}. In error: ${faults.length}.`,
    );
  }
  return faults.length > 0 || verdicts.some(({ fault }) => fault) ? EXIT.refused : EXIT.ok;
}
