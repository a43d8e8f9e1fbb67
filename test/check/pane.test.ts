import { handCalculation } from "../../src/check/example";
import { at, cellIn, textsIn } from "../support/books";
import { eventually, launchBrowser } from "../support/browser";
import { officeInBrowser } from "../support/stand-in/office";
import { workbenches } from "../support/workbench";

const open = workbenches();

test("an engineer checks the example, reads the working, fixes the slip, takes the fix back and keeps the findings", async () => {
  const bench = await open();
  const { pane } = bench;
  await bench.press("Example to check");
  await eventually(() => bench.value("Dowels!D14").catch(() => undefined), 0.867);
  await pane.getByRole("tab", { name: "Check" }).click();
  await pane.getByRole("button", { name: "Check", exact: true }).click();
  const finding = pane.getByRole("region", { name: "Errors" }).getByRole("article");
  await finding.getByText("αe is 0.867, but ε = 0.459 gives 0.641. FvRd in D15 is therefore 35 % too high").waitFor();
  await pane.getByText("No finding is no approval").waitFor();

  await finding.getByRole("button", { name: "Dowels!D14" }).click();
  await eventually(() => bench.host("selection"), at("Dowels!D14"));
  await finding.getByRole("group", { name: "By the clause" }).waitFor();
  expect(await bench.value("Dowels!D14")).toBe(0.867);
  await finding.getByRole("button", { name: "Fix this cell" }).click();
  await eventually(() => bench.value("Dowels!D14"), 0.641);
  await finding.getByRole("button", { name: "Undo the fix" }).click();
  await eventually(() => bench.value("Dowels!D14"), 0.867);

  await bench.host("write", at("Dowels!D14"), { value: 0.7 }, { value: 0.867 });
  await finding.getByRole("button", { name: "Fix this cell" }).click();
  await finding.getByText("has changed since").waitFor();
  expect(await bench.value("Dowels!D14")).toBe(0.7);

  await pane.getByRole("button", { name: "Findings to a new sheet" }).click();
  await eventually(async () => (await bench.host("sheets")).length, 3);

  await bench.host("select", at("Dowels!D15"));
  await pane.getByRole("button", { name: "Check this cell against…" }).click();
  await eventually(() => pane.getByLabel("Check it against").inputValue(), "DOWEL.FVRD");
  await pane.getByText(/DOWEL\.FVRD gives .* The cell is \d+ % too high/).waitFor();
  await pane.getByLabel(/concrete/i).fill("C30/37");
  await pane
    .getByRole("combobox", { name: /national annex/ })
    .last()
    .fill("EN");
  await pane.getByText("DOWEL.FVRD gives 15.31 kN").waitFor();
});

test("through Office.js, in a pane 320 pixels wide", async () => {
  const browser = await launchBrowser();
  try {
    const { excel, page, faults } = await officeInBrowser(browser, { colorScheme: "dark" });
    const sheet = excel.workbook.sheet("Sheet1");
    for (const { row, col, value } of handCalculation().sheets.find(({ name }) => name === "Dowels").cells)
      if (value !== null) sheet.GetCell(row, col).Formulas = [[typeof value === "string" ? `'${value}` : value]];
    await page.getByRole("tab", { name: "Check" }).click();
    await page.getByRole("button", { name: "Check", exact: true }).click();
    const finding = page.getByRole("article", { name: "Sheet1!D14" });
    await finding.getByRole("button", { name: "Sheet1!D14" }).click();
    await finding.getByRole("group", { name: "By the clause" }).waitFor();
    expect(
      await page.evaluate(() =>
        [...document.querySelectorAll("html, [role=tabpanel]")].every((each) => each.scrollWidth <= each.clientWidth),
      ),
    ).toBe(true);
    await finding.getByRole("button", { name: "Fix this cell" }).click();
    await eventually(async () => cellIn(await excel.book(), "D14").value, 0.641);
    await page.getByRole("button", { name: "Findings to a new sheet" }).click();
    await eventually(async () => textsIn(await excel.book()).some((text) => text.startsWith("αe is 0.867")), true);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
