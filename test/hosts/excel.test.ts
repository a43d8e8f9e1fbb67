import { ExcelHost } from "../../src/hosts/excel/host";
import { mapArea, parseArea } from "../../src/sheet/address";
import { at, precastBook } from "../support/books";
import { officeInNode } from "../support/stand-in/office";

let excel, host;
beforeEach(async () => {
  excel = await officeInNode();
  host = new ExcelHost();
});

const inExcel = (work) =>
  Excel.run(async (context) => (work(context.workbook.worksheets.getItem("Sheet1"), context.workbook), context.sync()));

test.each([
  ["an array of the wrong size", (sheet) => (sheet.getCell(0, 0).formulas = [[1, 2]]), "InvalidArgument"],
  ["a malformed formula", (sheet) => (sheet.getCell(0, 0).formulas = [["+X("]]), "InvalidArgument"],
  ["a bad sheet name", (_, workbook) => workbook.worksheets.add("a/b"), "InvalidArgument"],
  ["a name that is a cell", (_, workbook) => workbook.names.add("WL1", "=1"), "InvalidArgument"],
  [
    "a request above 5 MB",
    (sheet) => (sheet.getCell(0, 0).formulas = [["x".repeat(6e6)]]),
    "RequestPayloadSizeLimitExceeded",
  ],
  ["a call newer than ExcelApi 1.12", (sheet) => sheet.getCell(0, 0).getMergedAreasOrNullObject(), "ApiNotFound"],
])("the stand-in refuses %s", (_, work, code) => expect(inExcel(work)).rejects.toMatchObject({ code }));

test("the example goes in with at most five requests, with its looks, lists, charts and print set-up", async () => {
  await host.insert(precastBook());
  expect(excel.syncs).toBeLessThanOrEqual(5);
  const log = (name) => excel.workbook.sheet(name).log.join("\n");
  expect(
    excel.workbook.sheets.map(({ log }) => log.filter((line) => /^Charts\.Add\([^()]*\)$/.test(line)).length),
  ).toEqual([0, 0, 0, 1, 1, 2]);
  expect(log("Building")).toMatch(/DataValidation\.Rule = .*"0,I,II,III,IV"/);
  expect(log("Building")).toMatch(/F\d+:F\d+.*Fill\.Color = "#FFF9DB"/);
  expect(log("App. 2 Wall shoes")).toMatch(/PageLayout\.Orientation = "Landscape"/);
  expect(log("App. 2 Wall shoes")).toMatch(/Rule\.Formula = "=LEFT\(B2,6\)=\\"NOT OK\\""/);
});

test.each([
  [20, 20],
  [1, 400],
])("%i storeys of %i walls stay within Excel's limits", async (storeys, walls) => {
  const book = precastBook({ storeys, walls });
  await host.insert(book);
  const formulas = (cells) => [...cells].filter(({ formula }) => formula).length;
  expect(excel.workbook.sheets.slice(1).map(({ cells }) => formulas(cells.values()))).toEqual(
    book.sheets.map(({ cells }) => formulas(cells)),
  );
});

test("an insertion that fails half-way, or is cancelled there, leaves nothing behind", async () => {
  const leftOver = () => [excel.workbook.sheets.map(({ Name }) => Name), excel.workbook.names];
  excel.failsAt = "SetPosition";
  await expect(host.insert(precastBook())).rejects.toMatchObject({ code: "GeneralException" });
  expect(leftOver()).toEqual([["Sheet1"], []]);
  const cancel = new AbortController();
  await expect(
    host.insert(precastBook({ storeys: 20, walls: 20 }), { signal: cancel.signal, progress: () => cancel.abort() }),
  ).rejects.toThrow(/abort/);
  expect(leftOver()).toEqual([["Sheet1"], []]);
});

test("a read that is too large for one answer is halved until it fits", async () => {
  const area = parseArea("Big!A1:J300");
  await host.insert({
    sheets: [{ name: "Big", cells: mapArea(area, (cell) => ({ ...cell, value: cell.row * 10 + cell.col })).flat() }],
    names: [],
  });
  excel.responseLimit = 20_000;
  const [cells] = await host.read([area]);
  expect(cells.map(({ value }) => value)).toEqual([...Array(3000).keys()]);
});

test("protection, a cell being edited and manual calculation are named", async () => {
  excel.workbook.Protection.Protected = true;
  await expect(host.insert(precastBook({ storeys: 1, walls: 1 }))).rejects.toThrow(/structure is protected/);
  excel.workbook.sheet("Sheet1").isProtected = true;
  await expect(host.write(at("A1"), { value: 1 }, { value: null })).rejects.toThrow(/protected/);
  excel.workbook.Application.CalculationMode = "Manual";
  expect(await host.calculated()).toBe("manual");
  excel.isEditingCell = true;
  await expect(host.selection()).rejects.toThrow(/Press Enter or Esc/);
});

test("a formula goes into a text cell as a formula", async () => {
  await inExcel((sheet) => (sheet.getCell(0, 0).numberFormat = [["@"]]));
  await host.write(at("A1"), { value: null, formula: "=SUMO.SELECT(350)" }, { value: null });
  expect((await host.read([parseArea("Sheet1!A1")]))[0][0].value).toBe("SUMO 39H");
});
