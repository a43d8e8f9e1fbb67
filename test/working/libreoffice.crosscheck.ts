import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { fromXlsx } from "../../src/hosts/xlsx/read";
import { toXlsx } from "../../src/hosts/xlsx/write";
import { a1 } from "../../src/sheet/model/address";
import { cellAt, withContent } from "../../src/sheet/model/book";
import { workingBook } from "../../src/working/sheet";
import { near } from "../support/cases";
import { CALCULATIONS, distinctCalls } from "../support/catalogue";
import { workspace } from "../support/command";

const { folder, path } = workspace();

const ALWAYS_RECALCULATE = `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>`;

/** LibreOffice takes three times as long over one workbook with all the sheets. */
const SHEETS_IN_A_BOOK = 40;

/** The sheets as LibreOffice calculates them. Every saved result is spoilt first, so that none can pass through. */
async function inLibreOffice(books) {
  mkdirSync(path("profile/user"), { recursive: true });
  writeFileSync(path("profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
  const files = books.map((_, index) => `working${index}.xlsx`);
  for (const [index, book] of books.entries()) {
    const spoilt = book.sheets.map((sheet) => ({
      ...sheet,
      cells: sheet.cells.map((cell) => (cell.formula ? { ...cell, value: -12345 } : cell)),
    }));
    writeFileSync(path(files[index]), await toXlsx({ ...book, sheets: spoilt }));
  }
  const profile = `-env:UserInstallation=${pathToFileURL(path("profile"))}`;
  execFileSync(
    process.env.LOADPATH_LIBREOFFICE,
    [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...files],
    { cwd: folder, stdio: "ignore" },
  );
  const read = await Promise.all(files.map((file) => fromXlsx(readFileSync(path(`out/${file}`)))));
  return read.flatMap(({ book }) => book.sheets);
}

test("LibreOffice agrees with the core to 1e-9 in every step of every function, and the banner notices a change", async () => {
  const calls = CALCULATIONS.flatMap(distinctCalls);
  expect(new Set(calls.map(({ entry }) => entry)).size).toBe(CALCULATIONS.length);
  const books = Array.from({ length: Math.ceil(calls.length / SHEETS_IN_A_BOOK) }, (_, index) =>
    workingBook(calls.slice(index * SHEETS_IN_A_BOOK, (index + 1) * SHEETS_IN_A_BOOK)),
  );
  const last = books.at(-1);
  const [first] = last.sheets;
  const changed = {
    ...withContent(
      first,
      first.cells.find(({ value, formula }) => typeof value === "number" && !formula),
      { value: 7 },
    ),
    name: "Changed",
  };
  const theirs = await inLibreOffice(books.with(-1, { ...last, sheets: [...last.sheets, changed] }));

  let compared = 0;
  books
    .flatMap(({ sheets }) => sheets)
    .forEach((sheet, index) => {
      const cells = sheet.cells.filter(({ formula }) => formula);
      const named = (cell, value) => [`${calls[index].text} ${a1(cell)}`, value];
      expect(cells.map((cell) => named(cell, cellAt(theirs[index], cell)?.value))).toEqual(
        cells.map((cell) => named(cell, near(cell.value, 1e-9))),
      );
      compared += cells.length;
    });
  expect(compared).toBeGreaterThan(1500);
  expect(cellAt(theirs.at(-1), { row: 1, col: 0 }).value).toMatch(/^INPUTS CHANGED/);
});
