import { calculate, Engine } from "../../src/hosts/univer/headless";
import { a1, cellText } from "../../src/sheet/address";
import { readBook } from "../../src/sheet/read";
import { resize } from "../../src/templates/resize";
import { cellOf, storedCopies } from "../../src/templates/stored";
import { calculatedPrecast, place, precastBook, sheetOf, valueAt, withInputs } from "../support/books";
import { near } from "../support/cases";

function resized(book, sizes, at = {}) {
  const [stored] = storedCopies(book);
  const { book: added, leftBehind } = resize(stored, book, { sizes: { ...stored.copy.sizes, ...sizes }, at }, book);
  return {
    added,
    leftBehind,
    both: { sheets: [...book.sheets, ...added.sheets], names: [...book.names, ...added.names] },
  };
}

const NEW_STOREY = {
  "storeys.storey[0,1]": "FL6",
  "storeys.h[0,1]": 2.8,
  "storeys.gk[0,1]": 4,
  "storeys.qk[0,1]": 2,
  "storeys.snow[0,1]": 0,
};

test("a storey added in the middle leaves every input and overtyped cell with its own storey and wall", async () => {
  const inputs = {
    vb: 24,
    Project: "8.8",
    Afloor: 380,
    "panel.lever[1,0]": 4,
    "shoes.shoe[2,7]": "SUMO 30H",
    "shoeTable.model[0,8]": "SUMO 24H",
    "shoeTable.NRd[0,8]": 139,
  };
  const { both, leftBehind } = resized(await calculatedPrecast(inputs), { storeys: 9, walls: 4 }, { storeys: 1 });
  expect(leftBehind).toBe(0);
  expect(valueAt(await calculate(both), "buildingVerdict")).toBe("NOT OK, input");

  const book = await calculate(withInputs(both, { ...NEW_STOREY, "wall.mark[3,0]": "A" }));
  const keys = [
    "vb",
    "Project",
    "Afloor",
    "panel.lever[1,0]",
    "shoes.shoe[2,8]",
    "shoes.shoe[2,7]",
    "shoeTable.NRd[0,8]",
    "storeys.storey[0,2]",
    "loads.DLstair[1,7]",
    "ze",
    "buildingVerdict",
  ];
  expect(keys.map((key) => valueAt(book, key))).toEqual(
    near([24, "8.8", 380, 4, "SUMO 30H", "SUMO 16H", 139, "FL5", 20.25, 21.4, "OK"]),
  );
  // The second wall's trapezoid is a formula of the user's, and must now read its own row of the new copy.
  expect(valueAt(await calculate(withInputs(book, { "geometry.Xright[1,7]": 2 })), "geometry.AREA[1,7]")).toEqual(
    near(2 * 3.15 + 1.79 * (4.76 - 1.79)),
  );
});

test("in the same size, the copy has exactly the formulas and inputs of a fresh one", async () => {
  const old = await calculatedPrecast();
  const contents = ({ sheets }) =>
    sheets.flatMap(({ cells }) =>
      cells.map(({ value, formula }) => formula?.replaceAll(" (2)", "").replaceAll("'Building'", "Building") ?? value),
    );
  expect(contents(resized(old, {}).added)).toEqual(contents(precastBook()));
});

test("a user's formula keeps pointing at cells outside the template", async () => {
  const template = precastBook({ storeys: 4, walls: 2 });
  const own = withInputs(
    { ...template, sheets: [...template.sheets, sheetOf({ B2: 26 }, "Site")] },
    { vb: "=Site!B2", sk: "=precast.hp*2", Lw: `=${a1(place(template, "Length"))}+Z99` },
  );
  const { both } = resized(await calculate(own), { storeys: 5 });
  const formulas = ["vb", "sk", "Lw"].map((key) => cellOf(both, place(both, key)).formula);
  expect(formulas).toEqual(["=Site!B2", "=precast2.hp*2", `=${a1(place(both, "Length"))}+Building!Z99`]);
});

test("shrinking says how much has no place", async () => {
  const { both, leftBehind } = resized(await calculatedPrecast(), { storeys: 7, walls: 1 }, { storeys: 1 });
  const book = await calculate(both);
  expect([valueAt(book, "storeys.storey[0,1]"), valueAt(book, "ze"), valueAt(book, "buildingVerdict")]).toEqual(
    near(["FL4", 15.8, "OK"]),
  );
  // The storey's 5 inputs, its 4 on the first wall, and two walls with a mark and 8 × 8 cells each.
  expect(leftBehind).toBe(5 + 4 + 2 * 65);
});

describe("after changes by hand", () => {
  let engine;
  const sheet = (name) => engine.api.getActiveWorkbook().getSheetByName(name);
  const now = async () => (await engine.calculated(), readBook(engine));
  beforeEach(() => (engine = new Engine(precastBook())));
  afterEach(() => engine.dispose());

  test.each([
    ["storeys.h[0,3]", 0],
    ["storeys.h[0,0]", 0],
    ["storeys.h[0,7]", 1],
    ["shoes.Nk[1,2]", 0],
    ["wall.mark[1,0]", -3],
  ])("a row inserted at %s (%i) fails every verdict", async (key, below) => {
    const cell = place(await now(), key);
    sheet(cell.sheet).insertRows(cell.row + below, 1);
    const book = await now();
    expect(["buildingVerdict", "dowelsVerdict", "dowels.Check[0,0]"].map((each) => valueAt(book, each))).toEqual(
      Array(3).fill("NOT OK, input"),
    );
  });

  test("a deleted row fails every verdict", async () => {
    const cell = place(await now(), "storeys.h[0,3]");
    sheet(cell.sheet).deleteRows(cell.row, 1);
    expect(valueAt(await now(), "shoesVerdict")).toBe("NOT OK, input");
  });

  test("Resize finds renamed sheets, and takes in a storey that was inserted by hand", async () => {
    const { row } = place(await now(), "storeys.h[0,1]");
    sheet("Building")
      .insertRows(row, 1)
      .getRange(row, 0, 1, 5)
      .setValues([["FL6", 2.8, 4, 2, 0]]);
    sheet("Building").setName("Kohde 'A'");
    const old = await now();
    expect(cellText(place(old, "vb"))).toContain("Kohde");
    const book = await calculate(resized(old, { storeys: 9 }).both);
    const keys = [
      "buildingVerdict",
      "ze",
      "storeys.storey[0,1]",
      "geometry.AREA[2,1]",
      "geometry.AREA[2,2]",
      "storeys.Qb[0,8]",
      "loads.G[0,2]",
    ];
    expect(keys.map((key) => valueAt(book, key))).toEqual(
      near(["OK", 21.4, "FL6", 0, 16.3805, 9 * 2 * 403.2, 32.72865 + 25 * 0.16 * 1.125 * 2.8]),
    );
    expect(storedCopies(book).at(-1).map.cells.size).toBeGreaterThan(0);
    expect(
      book.sheets
        .slice(5)
        .flatMap(({ cells }) => cells)
        .filter(({ formula }) => formula?.includes("Kohde")),
    ).toEqual([]);
  });
});

test("a copy made by a later version is refused, not misread", () => {
  const book = precastBook({ storeys: 1, walls: 1 });
  expect(() =>
    storedCopies({
      ...book,
      names: book.names.map((each) => ({ ...each, formula: each.formula.replace("format:1", "format:99") })),
    }),
  ).toThrow(/later version/);
});
