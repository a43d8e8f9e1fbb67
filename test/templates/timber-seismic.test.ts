import { valueAt } from "../support/books";
import { near, table } from "../support/cases";
import { calculated, expectedOf, rowsOf } from "../support/timber";

test("the example gives the forces of the house", async () => {
  const book = await calculated("seismic");
  const forces = rowsOf(book, "forces");
  expect(forces).toMatchObject(
    table("timber-storeys.csv").map((each) => expectedOf(each, { FSLV: "F SLV", FSLD: "F SLD", ex: "ex", ey: "ey" })),
  );
  expect(["T1", "FbSLV", "FbSLD"].map((key) => valueAt(book, key))).toEqual(
    near([0.22886543, 34.1621168, 36.5313307], 1e-7),
  );
  expect(forces.map(({ VSLV, MSLV }) => [VSLV, MSLV])).toEqual(
    near(
      [
        [34.1621168, 6.85049466 * 2.66 + 11.60806048 * 5.32 + 15.70356167 * 7.6],
        [27.31162215, 11.60806048 * 2.66 + 15.70356167 * 4.94],
        [15.70356167, 15.70356167 * 2.28],
      ],
      1e-7,
    ),
  );
  expect(rowsOf(book, "spectra")[50]).toEqual({
    T: 1,
    elastic: near(0.29178072),
    design: near(0.07294518),
    damage: near(0.185724 * 0.27),
  });
  expect(valueAt(book, "seismicVerdict")).toMatch(/^OK.*34\.2 kN.*36\.5 kN/);
});

test("under Eurocode 8 a period below TB takes the greater ordinate, and NTC's inputs are not needed", async () => {
  const inputs = {
    Code: "EC8",
    Soil: "d",
    Type: 2,
    ag: 0.2,
    agSLD: 0.1,
    T1Override: 0.05,
    F0: null,
    TCstarSLD: null,
    ST: null,
  };
  const book = await calculated("seismic", inputs, { storeys: 2 });
  // With q = 4 the design spectrum falls from 2/3 to 2.5/4, while the elastic one rises.
  const design = (0.2 * 1.8 * (2 / 3 + 2.5 / 4)) / 2;
  expect(rowsOf(book, "states")).toMatchObject([
    { S: 1.8, TB: 0.1, TC: 0.3, TD: 1.2, Sd: near(design) },
    { atT1: near(0.1 * 1.8 * 1.75), Sd: near(0.1 * 1.8 * 2.5) },
  ]);
  expect(valueAt(book, "FbSLV")).toEqual(near(design * 9.81 * (8.903 + 7.143)));
  expect(valueAt(book, "seismicVerdict")).toMatch(/^OK/);
});

test.each([
  [{ T1Override: 1.2 }, /Base shear, SLV: T1 .*at most 1\.05 s.*modal/],
  [{ "floors.z[0,1]": 2 }, /row 2: .*lowest first/],
  [{ F0SLD: null }, /F0\) is needed for NTC/],
])("%j fails the verdict, and the sheet says why", async (inputs, reason) => {
  const book = await calculated("seismic", inputs);
  expect([valueAt(book, "seismicVerdict"), valueAt(book, "seismicInputs")]).toEqual([
    "NOT OK, input",
    expect.stringMatching(reason),
  ]);
});
