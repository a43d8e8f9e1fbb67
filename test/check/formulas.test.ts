import { checkBook } from "../../src/check";
import { coverage } from "../../src/check/summary";
import { a1 } from "../../src/sheet/model/address";
import { briefly, checkedCells, checkRows, sheetFrom } from "./support";

/** Rows that end with a result, by a sound formula and by some with a slip. Their labels are none that we know. */
type Case = [name: string, rows: any[][], result: [label: string, unit?: string], sound: string, slips: string[]];

function tryAll(rule: string, cases: Case[]) {
  test.each(cases)(`${rule}: %s`, async (_, rows, [label, unit = ""], sound, slips) => {
    const found = async (formula) => [formula, briefly(await checkRows([...rows, [label, formula, unit]]))];
    expect(await found(sound)).toEqual([sound, []]);
    for (const slip of slips) expect(await found(slip)).toEqual([slip, [`warning ${rule} B${rows.length + 1}`]]);
  });
}

// prettier-ignore
const BEAM = [["Stützweite", 6, "m"], ["Streckenlast", 20, "kN/m"], ["Einzellast", 15, "kN"], ["Widerstand", 557, "cm3"]];

// prettier-ignore
tryAll("units", [
  ["a force and a line load", BEAM, ["Auflager", "kN"], "=B2*B1/2+B3", ["=B2/2+B3", "=B2*B1^2/2+B3", "=B3*B1/2+B3"]],
  ["a power of ten", BEAM, ["Spannung", "N/mm²"], "=B3*B1*10^6/(B4*1000)", ["=B3*B1*10^5/(B4*1000)", "=B3*B1*10^6/B4"]],
  ["US units", [["Ancho", 14, "in"], ["Largo", 20, "ft"], ["Presión", 40, "psf"]], ["Carga", "kips"], "=B1/12*B2*B3/1000", ["=B1*B2*B3/1000", "=B1/12*B2*B3"]],
  ["units in Russian", [["Пролёт", 6, "м"], ["Нагрузка", 2, "кН/м"]], ["Опора", "кН"], "=B1*B2/2", ["=B2/2"]],
  ["a mass and its weight", [["Masse", 2200, "kg/m"], ["Länge", 25, "m"]], ["Gewicht", "kN"], "=B1*B2*9.81/1000", ["=B1*B2*9.81/100"]],
  ["a root of a strength", [["Festigkeit", 30, "MPa"], ["Breite", 300, "mm"], ["Höhe", 450, "mm"]], ["Anteil", "kN"], "=0.17*SQRT(B1)*B2*B3/1000", ["=0.17*SQRT(B1)*B2*B3/100"]],
  ["an angle in degrees", [["Neigung", 30, "°"], ["Kraft", 10, "kN"]], ["Anteil", "kN"], "=B2*SIN(B1*PI()/180)", ["=B2*SIN(B1)"]],
  ["an angle in radians", [["Steigung", 0.4, "-"], ["", "=ATAN(B1)"], ["Kraft", 10, "kN"]], ["Anteil", "kN"], "=B3*SIN(B2)", ["=B3*SIN(RADIANS(B2))"]],
  ["a unit weight that is typed in", [["Breite", 0.3, "m"], ["Höhe", 0.5, "m"]], ["Eigenlast", "kN/m"], "=B1*B2*25", []],
  ["a bare limit", [["Festigkeit", 435, "MPa"]], ["Begrenzt", "MPa"], "=MIN(B1,400)", []],
  ["a strip of slab", [["Platte, 1 m strip"], ["Flächenlast", 9, "kN/m²"], ["Stützweite", 5, "m"]], ["Auflager", "kN"], "=B2*B3/2", []],
  ["a conversion between systems", [["Modul", 88.9, "in³"]], ["Modul", "m³"], "=B1*0.0254^3", ["=B1*0.0245^3"]],
  ["a factor in place of a length", [["Umfang", 1.5, "m"], ["η", "=0.6*0.9"], ["Höhe", 0.6, "m"], ["", "=B1*B2"]], ["Abstand", "m"], "=MIN(B1/8,B3)", ["=MIN(B2/8,B3)"]],
  ["a strip far from the formula", [["Platte, 1 m strip"], ...Array(20).fill([]), ["Breite", 0.4, "m"], ["Höhe", 0.6, "m"], ["", "=B22+B23"]], ["Fläche", "m²"], "=B22*B23", ["=B23"]],
  ["an input without a unit", [["Dicke", 180], ["Breite", 2, "m"]], ["Fläche", "m²"], "=B1*B2/1000", []],
]);

test("a step without a unit that has lost the factor next to its cell is blamed, though other formulas take that", async () => {
  // prettier-ignore
  const rows = (step) => [["Dicke", 0.12, "m"], ["Kern", 0.14, "m²"], ["Festigkeit", 9, "MPa"], ["Ecke", "=B1^2", "m²"], ["", step], ["Torsion", "=B5*B3*1000", "kNm"]];
  expect(briefly(await checkRows(rows("=2*B2*B1")))).toEqual([]);
  expect(briefly(await checkRows(rows("=2*B2")))).toEqual(["warning units B5"]);
});

test("a sum that is off by a length does not make a strip the sheet's habit", async () => {
  // prettier-ignore
  const rows = [["Breite", 0.4, "m"], ["Höhe", 0.6, "m"], ["Bügel", 2, "cm²/m"], ["Stab", 2, "cm²"], ["", "=B4-B3"], ["Ecke", "=B1^2", "m²"], ["Fläche", "=B2", "m²"]];
  expect(briefly(await checkRows(rows))).toContain("warning units B7");
});

describe("a cell without a unit takes the one that its uses agree on", () => {
  // prettier-ignore
  const SLAB = [["Dicke", 180], ["Breite", 2, "m"], ["Wichte", 25, "kN/m3"], ["Fläche", "=B1*B2/1000", "m²"], ["Last", "=B1/1000*B3", "kN/m2"]];
  const found = async (rows, formula, unit) => briefly(await checkRows([...rows, ["Ergebnis", formula, unit]]));

  test("two outvote one, and one against one is a note", async () => {
    expect(await found(SLAB, "=B1/1000*B2*B3", "kN/m")).toEqual([]);
    expect(await found(SLAB, "=B1/1000*B3", "kN")).toEqual(["warning units B6"]);
    expect(await found(SLAB, "=B1/100*B2*B3", "kN/m")).toEqual(["warning units B6"]);
    expect(await found(SLAB.slice(0, 4), "=B1/1000*B3", "kN")).toEqual(["note units B5"]);
  });

  test("but not where a word chooses what the cell holds", async () => {
    const uses = [
      ["Art", "Moment"],
      ["Wert", 40],
      ["Arm", 2, "m"],
      ["Querkraft", '=IF(B1="Moment",0,B2)', "kN"],
    ];
    expect(await found(uses, '=IF(B1="Moment",B2,B4*B3)', "kNm")).toEqual([]);
  });

  test("also a small number, which would else pass for a factor", async () => {
    const rows = [["Stützweite", 6], ...BEAM.slice(1, 3), ["Breite", 2, "m"]];
    const uses = [...rows, ["Auflager", "=B2*B1/2", "kN"], ["Fläche", "=B1*B4", "m²"]];
    expect(await found(uses, "=B3*B1/4", "kNm")).toEqual([]);
    expect(await found(uses, "=B2*B1/8", "kNm")).toEqual(["warning units B7"]);
  });
});

// prettier-ignore
tryAll("reference", [
  ["a coefficient that has lost its cell", [["Rand", 40, "mm"], ["Abstand", 70, "mm"], ["Anzahl", 3]], ["Länge", "mm"], "=2*B1+B2*(B3-1)", ["=2+B2*(B3-1)"]],
  ["an input that is typed in again", [["Höhe", 500, "mm"], ["Deckung", 45, "mm"]], ["Rest", "mm"], "=B1-B2", ["=B1-45"]],
  ["an allowance that no input holds", [["Höhe", 500, "mm"], ["Breite", 300, "mm"]], ["Rest", "mm"], "=B1-45", []],
]);

test("a clash of units is blamed once, on the step without a unit that has the slip", async () => {
  const rows = (step) => [...BEAM, ["", step], ["Spannung", "=B5/(B4*1000)", "MPa"], ["Doppelt", "=2*B6", "MPa"]];
  expect(briefly(await checkRows(rows("=B3*B1*1000000")))).toEqual([]);
  const { findings } = await checkRows(rows("=B3*B1*100000"));
  expect(briefly({ findings })).toEqual(["warning units B5"]);
  expect(findings[0].message).toContain("=B3*B1*1000000");
});

// prettier-ignore
tryAll("label", [
  ["a constant", [["Altitude A", 100, "m"]], ["c_alt = 1 + 0.001 × A"], "=1+0.001*B1", ["=1+0.01*B1"]],
  ["symbols side by side", [["E:", 210], ["Iy:", 836], ["L:", 4.8]], ["(6EIy)/L^2:"], "=6*B1*B2/B3^2", ["=6*B1/B3^2", "=6*B1*B2/B3^3", "=6*B2*B2/B3^2"]],
  ["a label that is one word", [["Cb=", 1.3], ["E=", 29000, "ksi"]], ["Cb.π².E=", "ksi"], "=B1*PI()^2*B2", ["=B1*PI()^3*B2"]],
  ["a factor that is no change of unit", [["a", 9, "ft"], ["u", 4, "ft"]], ["r = 1.2*a/u"], "=1.2*B1/B2", ["=B1/B2"]],
  ["a change of unit", [["a", 1.5, "m"], ["u", 40, "mm"]], ["a/u ="], "=B1*1000/B2", ["=B1*1000*B2"]],
  ["a formula that has a limit too", [["a", 9], ["u", 4]], ["r = a/u"], "=MIN(B1/B2,2)", []],
  ["a unit in brackets", [["I (in^4)", 30.8]], ["I (ft^4)"], "=B1/12^4", []],
]);

// prettier-ignore
tryAll("form", [
  ["the terrain factor", [["Rauigkeitslänge", 0.3, "m"]], ["Geländefaktor"], "=0.19*(B1/0.05)^0.07", ["=0.19*(B1/0.05)^0.7"]],
  ["an input that is taken twice", [["Mmax=", 1], ["MA=", 0.44], ["MB=", 0.75], ["MC=", 0.94]], ["Cb="], "=12.5*B1/(2.5*B1+3*B2+4*B3+3*B4)", ["=12.5*B2/(2.5*B1+3*B2+4*B3+3*B4)", "=12.5*B1/(3*B1+3*B2+4*B3+3*B4)"]],
  ["a rectangle", [["b", 0.3, "m"], ["h", 0.5, "m"]], ["I", "m4"], "=B1*B2^3/12", ["=B1*B2^3/21"]],
  ["another case of a beam", [["L", 6, "m"], ["w", 20, "kN/m"]], ["M", "kNm"], "=B2*B1*B1/12", ["=B2*B1*B1/7.5"]],
  ["the shear modulus", [["Ec", 3600, "ksi"], ["v", 0.2]], ["G", "ksi"], "=B1/(2*(1+B2))", ["=B1/(2.2*(1+B2))"]],
  ["a US moment gradient", [["Mmax", 1], ["MA", 0.44], ["MB", 0.75], ["MC", 0.94]], ["Cb"], "=12.5*B1/(2.5*B1+3*B2+4*B3+3*B4)", ["=12.5*B1/(2.5*B1+3*B2+4.4*B3+3*B4)"]],
  ["a US stress block", [["As", 2.4, "in2"], ["fy", 60, "ksi"], ["f'c", 4, "ksi"], ["b", 14, "in"]], ["a", "in"], "=B1*B2/(0.85*B3*B4)", ["=B1*B2/(0.58*B3*B4)"]],
]);

// prettier-ignore
tryAll("reference", [
  ["a cell that meets itself", [["Links", 3], ["Rechts", 5]], ["Mittel"], "=(B1+B2)/2", ["=(B2+B2)/2", "=(B2-B2)/2"]],
  ["a cell above and below the line", [["Teiler", 1.5], ["Wert", 25]], ["Grenze"], "=0.7/B1*SQRT(B2)", ["=0.7/B1*SQRT(B1)"]],
  ["one load with two factors", [["Ständig", 3], ["Wechselnd", 5]], ["Summe"], "=1.2*B1+1.6*B2", ["=1.2*B1+1.6*B1"]],
  ["an offset that is meant to cancel", [["Eins", 3], ["Zwei", 5], ["Null", 1]], ["Abstand"], "=(B2-B3)-(B1-B3)", []],
  ["a bare number below an idle value", [["Festigkeit", 20, "MPa"]], ["Abgemindert", "MPa"], "=0.6*B1", ["=0.6"]],
  ["an input that is written as a formula", [["Festigkeit", 20, "MPa"]], ["Winkel", "°"], "=26.5", []],
  ["a term in two rows", [1, 2, 3, 4].map((row) => ["", row, 2 * row + 1]), ["Summe"], "=B1*C1+B2*C2+B3*C3+B4*C4", ["=B1*C1+B2*C3+B3*C3+B4*C4"]],
]);

// prettier-ignore
tryAll("blank-reference", [
  ["a blank in a branch, below a cell that is taken", [["Dehnung", 0.004], []], ["Beiwert"], "=IF(B1<0.002,1,IF(ABS(B1)>0.005,2,3))", ["=IF(B1<0.002,1,IF(ABS(B2)>0.005,2,3))"]],
]);

// prettier-ignore
const PRODUCTS = [["Anteil", 0.7], ["Breite", 0.3], ["Tiefe", 0.5], ["Hebel", 0.45], ["Druck", 9], ["Eins", "=B1*B2*B3*1000/B4"], ["Zwei", "=1000*B3*(B5+2)*B2*B1"]];

// prettier-ignore
tryAll("twin", [
  ["cells that go together", PRODUCTS, ["Drei"], "=B1*B2*B3*B5*1000", ["=B1*B3*B5*1000", "=B1*B2*B4*B5*1000", "=B1*B2*B3*B5*100"]],
  ["a conversion", [["Uno", 2, "ft"], ["Dos", 3, "ft"], ["Tres", 5, "ft"], ["", "=B1*12+1"], ["", "=7+B2*12"]], [""], "=B3*12", ["=B3*14"]],
  ["a half", [["Uno", 2, "m"], ["Dos", 3, "m"], ["Tres", 5, "m"], ["", "=B1/2+1"], ["", "=7+B2/2"]], [""], "=B3/2", ["=B3/2.2"]],
  ["a factor of safety, on another unit", [["Uno", 2, "m"], ["Dos", 3, "m"], ["Tres", 5, "kPa"], ["", "=B1/2+1"], ["", "=7+B2/2"]], [""], "=B3/2.5", []],
]);

describe("twins", () => {
  const sheet = (name, formula) =>
    sheetFrom(
      [
        ["Kraft", 12],
        ["Hebel", 3],
        ["Beiwert", 1.1],
        ["Ergebnis", formula],
      ],
      name,
    );
  const found = async (...formulas) =>
    (await checkBook({ sheets: formulas.map((each, at) => sheet(`S${at}`, each)), names: [] })).findings.map(
      ({ severity, rule, at, expected }) => [severity, rule, at.sheet, expected],
    );
  const sound = "=B1*B2*B3/4";

  test.each(["=B1*B2*B3/5", "=B1*B2/4", "=B1*B3*B3/4"])("two that agree outvote %s", async (slip) =>
    expect(await found(sound, slip, sound)).toEqual([["warning", "twin", "S1", expect.closeTo(9.9)]]),
  );

  test("a single one gives a note, and three that all differ nothing", async () => {
    expect((await found(sound, "=B1*B2*B3/5")).map(([severity]) => severity)).toEqual(["note", "note"]);
    expect(await found(sound, "=B1*B2*B3/5", "=B1*B2*B3/6")).toEqual([]);
  });

  test("a single one with one more cell gives a warning", async () =>
    expect(await found(sound, "=B1*B2/4")).toEqual([["warning", "twin", "S1", expect.closeTo(9.9)]]));

  test("a part that other formulas have with another number", async () => {
    const rows = (last) => [[7], [3], ["=A1/12+A2"], ["=(A1/12)*A2"], [last]];
    expect(briefly(await checkRows(rows("=A2-A1/12")))).toEqual([]);
    expect(briefly(await checkRows(rows("=A2-A1/13")))).toEqual(["warning twin A5"]);
  });
});

describe("several slips", () => {
  // prettier-ignore
  const wind = (cr, Iv, qp = "=(1+7*B9)*0.5*1.25*B8^2/1000") => [
    ["Wind pressure"], ["Terrain category", "III"], ["vb", 24, "m/s"], ["z", 15, "m"], ["z0", 0.3, "m"], ["kr", "=0.19*(B5/0.05)^0.07"],
    ["cr", `=B6*${cr}(B4/B5)`], ["vm", "=B7*B3", "m/s"], ["Iv", `=1/${Iv}(B4/B5)`], ["qp", qp, "kN/m2"],
  ];
  const ln = Math.log(50);
  const right = ((1 + 7 / ln) * 0.625 * (0.19 * 6 ** 0.07 * ln * 24) ** 2) / 1000;

  test.each([
    [wind("LOG", "LOG"), ["B7", "B9"]],
    [wind("LN", "LOG"), ["B9"]],
    [wind("LOG", "LN", "=1+7*B9*0.5*1.25*B8^2/1000"), ["B7", "B10"]],
  ])("are each found, and the end result allows for them all (%#)", async (rows, cells) => {
    const { findings } = await checkRows(rows);
    expect(findings.map(({ at }) => a1(at)).sort()).toEqual(cells.sort());
    expect(findings[0].affects.at(-1)).toMatchObject({ name: "qp", corrected: expect.closeTo(right, 6) });
  });

  test("a number of the formula is not taken for an angle that excuses a missing μ", async () => {
    // prettier-ignore
    const joint = (steel) => [
      ["c", 0.4], ["μ", 0.7], ["fctd", 1.35, "MPa"], ["σn", 0, "MPa"], ["ρ", 0.0015], ["fyd", 435, "MPa"], ["fcd", 17, "MPa"], ["ν", 0.528],
      ["vRdi", `=MIN(B1*B3+B2*B4+${steel},0.5*B8*B7)`, "MPa"],
    ];
    expect(briefly(await checkRows(joint("B5*B6*B2")))).toEqual([]);
    expect((await checkRows(joint("B5*B6"))).findings).toMatchObject([{ expected: expect.closeTo(0.99675) }]);
  });
});

test("a fix keeps every branch of its formula", async () => {
  const rows = (formula) => [
    ["Roof pitch α", 40, "°"],
    ["Snow load shape coefficient μ1", formula],
  ];
  const { findings } = await checkRows(rows("=IF($B$1<=30,0.8,IF($B$1<60,0.8*(60-$B$1)/25,0))"));
  expect(findings).toMatchObject([{ severity: "warning", expected: expect.closeTo(0.5333, 3), fix: undefined }]);
  const guarded = await checkRows([
    ["fyk", 500, "MPa"],
    ["γs", 1.15],
    ["fyd", "=IF($B$1>600,0,$B$1*B2)", "MPa"],
  ]);
  expect(guarded.findings[0].fix.formula).toBe("=IF($B$1>600,0,$B$1/B2)");
});

test("only what a slip would show in is listed as checked, and every cell has its place on the map", async () => {
  // prettier-ignore
  const result = await checkRows([
    ["η1", 1], ["η2", 1], ["fctd", 1.35, "MPa"], ["fbd", "=2.25*B1*B2*B3", "MPa"], ["Mantel", 900, "mm2"],
    ["Verbund", "=B4*B5/1000", "kN"], ["Preis", "=B6*7.3"], ["Kraft", "=B4", "kN"], ["fck", 30, "MPa"],
  ]);
  expect(checkedCells(result)).not.toEqual(expect.arrayContaining([expect.stringMatching(/B[12]/)]));
  const coverAt = (row) => result.cover[0].runs.find(({ top, bottom }) => top <= row && row <= bottom).cover;
  expect([0, 3, 5, 6, 7].map(coverAt)).toEqual(["given", "checked", "screened", "unchecked", "doubted"]);
  expect(coverage(result).join(" ")).toContain("Of 4 formulas, 1 (25 %) was recomputed, 1 (25 %) was held only");
});

test("the evidence is given where it is asked for, for what was passed over too", async () => {
  const rows = [...BEAM, ["Auflager", "=B2/2+B3", "kN"], ["Eigenlast", "=B1*25", "kN"]];
  const { findings, passedOver } = await checkBook({ sheets: [sheetFrom(rows)], names: [] }, { explain: true });
  expect(findings[0].explanation).toMatchObject({ because: "a sign" });
  expect(findings[0].explanation.evidence[0]).toMatchObject({ kind: "unitsDiffer", weight: "sign" });
  expect(passedOver.find(({ at, rule }) => a1(at) === "B6" && rule === "units").explanation.because).toBe("a denial");
  expect(await checkRows(rows)).toMatchObject({ findings: [{ explanation: undefined }], passedOver: [] });
});

test("an m that repeats before the values is their unit, even next to the heading", async () => {
  // prettier-ignore
  const rows = [["Unit", "Value", "Symbol", "Quantity"], ["m/s", 24, "vb", "Basic wind velocity"], ["m", 15.5, "z", "Height"],
    ["m", 0.3, "z0", "Roughness length"], ["", 0.2154, "kr", "Terrain factor"], ["", 0.369, "cr", "Roughness factor"]];
  const { findings } = await checkRows(rows);
  expect(briefly({ findings })).toEqual(["error clause B6"]);
  expect(findings[0].expected).toBeCloseTo(0.2154 * Math.log(15.5 / 0.3), 3);
});
