import { readFileSync } from "node:fs";
import { fromXlsx } from "../../src/hosts/xlsx/read";
import { a1 } from "../../src/sheet/model/address";
import { place, precastBook, valueAt } from "../support/books";
import { eventually } from "../support/browser";
import { near } from "../support/cases";
import { workspace } from "../support/command";
import { workbenches } from "../support/workbench";

const { path, loadpath } = workspace();
const open = workbenches();
const EXAMPLE = precastBook();
const QP = 0.4390084638719446;

test("an engineer types the three formulas, inserts the template, changes the wind, reloads and saves", async () => {
  const bench = await open({ example: true });
  const { page, pane } = bench;
  expect(await bench.value(place(EXAMPLE, "buildingVerdict"))).toBe("OK");
  await bench.startBlank();
  // The grid is a canvas, which may draw a number otherwise than it reports it.
  const drawn = await page.evaluateHandle(() => {
    const texts = new Set<string>();
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      texts.add(text);
      fillText.call(this, text, ...rest);
    };
    return texts;
  });
  const typed = [
    '=WIND.QP(18.6,"IV",21)',
    '=DOWEL.FVRD(16,"C30/37",10)',
    "=SUMO.SELECT(350)",
    "=WALL.ENDFORCES(400,1500,5)",
    "=SUM(A4#)",
  ];
  for (const [row, formula] of typed.entries()) await bench.type(`A${row + 1}`, formula);
  await eventually(
    () => Promise.all(["A1", "A2", "A3", "B4", "A5"].map(bench.value)),
    near([QP, 15.30553358825877, "SUMO 39H", 500, 400]),
  );

  // How many decimals fit depends on the machine's fonts.
  await eventually(
    () => drawn.evaluate((texts) => [...texts]),
    expect.arrayContaining(
      [/^0\.439(0|01)?$/, /^15\.3(1|06|055)$/, /^SUMO 39H$/].map((each) => expect.stringMatching(each)),
    ),
  );

  await pane.getByRole("tab", { name: "Templates" }).click();
  await pane.getByRole("button", { name: "Insert", exact: true }).click();
  await pane.getByText("Inserted Building").waitFor();
  await bench.type(place(EXAMPLE, "vb"), "63");
  await eventually(() => bench.value(place(EXAMPLE, "qp")), near(9 * QP));
  const shoe = await bench.value(place(EXAMPLE, "shoes.shoe[2,7]"));
  expect(shoe).not.toBe("SUMO 16H");

  await page.reload();
  await bench.ready();
  await page.getByText("Workbook.xlsx (not saved)").waitFor();
  expect(await bench.download(() => bench.press("Save"), path("saved.xlsx"))).toBe("Workbook.xlsx");
  const { book } = await fromXlsx(readFileSync(path("saved.xlsx")));
  expect([valueAt(book, "qp"), valueAt(book, "shoes.shoe[2,7]")]).toEqual(near([9 * QP, shoe]));
  const looks = (sheets) =>
    sheets.map(({ charts = [], validations, highlights, merges, freeze }) => ({
      charts,
      validations,
      highlights,
      merges,
      freeze,
    }));
  expect(looks(book.sheets.slice(1))).toEqual(looks(EXAMPLE.sheets));

  const { sheets } = loadpath(["calc", "saved.xlsx", "--set", "vb=21", "--json"]).json()[0];
  expect([sheets.Sheet1.A3, sheets.Sheet1.A5, sheets.Building[a1(place(EXAMPLE, "qp"))]]).toEqual(
    near(["SUMO 39H", 400, QP]),
  );
});
