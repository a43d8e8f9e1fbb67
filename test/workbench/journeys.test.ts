import { readFileSync, writeFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { fromXlsx } from "../../src/hosts/xlsx/read";
import { toXlsx } from "../../src/hosts/xlsx/write";
import { cellOf } from "../../src/sheet/model/book";
import { bookOf, place, precastBook } from "../support/books";
import { eventually } from "../support/browser";
import { near } from "../support/cases";
import { serveWorkbench, workspace } from "../support/command";
import { workbenches } from "../support/workbench";

const { path } = workspace();
const open = workbenches();
const EXAMPLE = precastBook();
const QP = 0.4390084638719446;

test("charts follow their cells, also after rows move", async () => {
  const bench = await open({ example: true });
  const { area } = EXAMPLE.sheets[4].charts[0];
  await bench.host("select", { sheet: "App. 4 Dowels", row: area.bottom, col: 0 });
  const chart = bench.page.getByRole("img", { name: /^Chart 1/ });
  const highestTick = async () =>
    Math.max(...(await chart.locator("text").allTextContents()).map(Number).filter(Number.isFinite));
  await eventually(highestTick, 20);
  await bench.page.evaluate(
    () => void (window as any).loadpath.api.getActiveWorkbook().getActiveSheet().insertRows(4, 2),
  );
  const { sheet, row, col } = place(EXAMPLE, "Diameter");
  expect(await bench.host("write", { sheet, row: row + 2, col }, { value: 32 }, { value: 16 })).toBe(true);
  await eventually(async () => (await highestTick()) >= 80, true);
  expect(await chart.locator("circle").count()).toBe(7);
});

test("before opening, it says what would be lost, and a bad file loses nothing", async () => {
  const parts = unzipSync(await toXlsx(bookOf({ A1: 7, A2: "=A1*6", A3: "=OTHER.THING(1)" })));
  writeFileSync(path("macros.xlsm"), zipSync({ ...parts, "xl/vbaProject.bin": new Uint8Array([1]) }));
  writeFileSync(path("broken.xlsx"), "not a workbook");
  const bench = await open();
  const { page } = bench;
  const choose = (name) => page.locator("header input[type=file]").setInputFiles(path(name));
  await bench.type("C1", "25");

  await choose("broken.xlsx");
  await page.getByText("broken.xlsx is not an .xlsx workbook").waitFor();
  await choose("macros.xlsm");
  expect(await page.getByRole("dialog").innerText()).toMatch(/changes that you have not saved.*OTHER\.THING/s);
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  expect(await bench.value("C1")).toBe(25);
  await choose("macros.xlsm");
  await page.getByRole("button", { name: "Open anyway" }).click();
  await eventually(() => bench.value("A2"), 42);
  await page.getByText("not shown or run here: Macros").waitFor();
  await page.reload();
  await page.getByText(/Do not trust.*OTHER\.THING/).waitFor();
});

test("loadpath open FILE shows that file, and a reload keeps the edits instead of reading it again", async () => {
  writeFileSync(path("own.xlsx"), await toXlsx(bookOf({ A1: 7, A2: "=A1*6" })));
  const { url, stop } = await serveWorkbench(path("own.xlsx"));
  try {
    const bench = await open({ url });
    await eventually(() => bench.value("A2"), 42);
    await bench.type("A1", "10");
    await bench.page.getByText("own.xlsx (not saved)").waitFor();
    await bench.page.reload();
    await bench.ready();
    expect(await bench.value("A2")).toBe(60);
  } finally {
    stop();
  }
});

test("the pane gives a report, a copy as values, and a cell's working as a sheet", async () => {
  const bench = await open({ example: true });
  const { pane } = bench;
  const click = (name) => () => pane.getByRole("button", { name }).click();
  await bench.type(place(EXAMPLE, "Project"), "8.80");
  await pane.getByRole("tab", { name: "Share" }).click();
  await bench.download(click("Make report"), path("report.html"));
  expect(readFileSync(path("report.html"), "utf8")).toMatch(
    /<th>Project<\/th><td><span translate="no">8\.80<.*Governing row.*Chart 4/s,
  );
  await click("Add my own text")();
  await pane.getByText("Inserted Design basis.").waitFor();
  await bench.type({ sheet: "Design basis", row: 2, col: 1 }, "1.10");
  await pane.getByLabel("Language").selectOption("Suomi");
  await pane.getByLabel("With the appendices").uncheck();
  await bench.download(click("Make report"), path("finnish.html"));
  expect(readFileSync(path("finnish.html"), "utf8")).toMatch(
    /<th>Muutos<\/th><td><span translate="no">1\.10<.*Liitteet, jotka eivät ole mukana/s,
  );
  await click("Add my own text")();
  await pane.getByText("see the cell named ReportRevision").waitFor();

  expect(await bench.download(click("Copy as values"), path("values.xlsx"))).toBe("Precast example (values).xlsx");
  const { book } = await fromXlsx(readFileSync(path("values.xlsx")));
  expect(book.sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula))).toEqual([]);
  expect([cellOf(book, place(EXAMPLE, "qp")).value, book.sheets.flatMap(({ charts = [] }) => charts).length]).toEqual(
    near([QP, 4]),
  );
  expect((await bench.cell(place(EXAMPLE, "qp"))).formula).toContain("WIND.QP");

  await bench.host("select", place(EXAMPLE, "qp"));
  await pane.getByRole("tab", { name: "This cell" }).click();
  await click("Insert working")();
  await eventually(() => bench.cell("WIND.QP!H19"), expect.objectContaining({ value: near(QP), formula: "=H16*H18" }));
});
