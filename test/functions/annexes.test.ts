import { ANNEXES, checkChange, PARAMETERS, parametersRead } from "../../src/core/annexes";
import { CATALOGUE, findFunction } from "../../src/functions/catalogue";
import { TEMPLATES } from "../../src/templates";
import { withUsualSizes } from "../../src/templates/build";
import { call, near, value } from "../support/cases";
import { knownArguments } from "../support/catalogue";
import { fact } from "../support/house";

const WITH_ANNEX = CATALOGUE.filter(
  ({ results, parameters }) => results.length > 0 && parameters.some(({ name }) => name === "annex"),
);
const under = (entry, annex): any =>
  entry.call(
    Object.assign([...entry.example], { [entry.parameters.findIndex(({ name }) => name === "annex")]: annex }),
  );
const offered = (name) =>
  findFunction(name)
    .parameters.find((each) => each.name === "annex")
    .choices.values.map((each) => each.value);
const own = (...rows) => call("ANNEX.OWN", "Firm", "FI", rows);

test.each(ANNEXES)("every value of $code is within its range and has a source", ({ code, entries, isSecondHand }) => {
  for (const [key, { value: each }] of Object.entries(entries)) checkChange({ key, value: each });
  const table = value("ANNEX.TABLE", code);
  expect(table).toHaveLength(Object.keys(entries).length);
  expect(table.filter(([key, each, source]) => !source || value("ANNEX.VALUE", key, code) !== each)).toEqual([]);
  expect(table.some(([, , source]) => source.includes("second-hand"))).toBe(isSecondHand ?? false);
});

test("every parameter is used by a function or a template", () => {
  const formulas = JSON.stringify(TEMPLATES.map((each) => [each.banner, each.sheets(withUsualSizes(each))]));
  const used = new Set([...formulas.matchAll(/ANNEX\.VALUE\(\\"([\w.]+)/g)].map(([, key]) => key));
  for (const entry of WITH_ANNEX.filter(({ lazy }) => !lazy))
    for (const example of [entry.example, ...knownArguments(entry)])
      for (const key of parametersRead((code) => (under({ ...entry, example }, code), true)) ?? []) used.add(key);
  for (const { code, entries } of ANNEXES) {
    const watched = jest.replaceProperty(
      ANNEXES.find((each) => each.code === code) as any,
      "entries",
      new Proxy(entries, { get: (_, key: string) => (used.add(key), entries[key]) }),
    );
    for (const entry of WITH_ANNEX.filter(({ lazy }) => !lazy)) {
      const words = entry.parameters.flatMap(({ name, choices }, index) =>
        name === "annex" ? [] : (choices?.values ?? []).map((each) => ({ [index]: each.value })),
      );
      const sk = entry.parameters.flatMap(({ name }, index) =>
        name === "sk" ? [1, 2, 3].map((each) => ({ [index]: each })) : [],
      );
      for (const change of [{}, ...words, ...sk])
        under({ ...entry, example: Object.assign([...entry.example], change) }, code);
    }
    if (code === "IT")
      for (const q of [3, 4])
        fact("verdict", { settings: { Annex: code, Altitude: 0, ag: 0.1, Soil: "A", F0: 2.4, TCstar: 0.3, q } });
    watched.restore();
  }
  expect([...PARAMETERS.keys()].filter((key) => !used.has(key))).toEqual([]);
});

test("a function offers the annexes that have its values, and another says what it lacks and how to supply it", () => {
  expect(["CONCRETE.FCD", "WIND.QP", "TIMBER.BENDING", "WIND.NTC", "TIE.MINIMUM"].map(offered)).toEqual([
    ["EN", "FI", "IT", "IT2008", "NO", "DK"],
    ["EN", "FI", "NO", "DK", "SE"],
    ["EN", "IT", "IT2008", "NO", "DK"],
    ["IT", "IT2008"],
    ["EN"],
  ]);
  for (const entry of WITH_ANNEX)
    for (const { code } of ANNEXES.filter((each) => !offered(entry.name).includes(each.code)))
      expect(under(entry, code).message).toMatch(/^annex .* we have no [\w.]+ \(.+ANNEX\.OWN\("My annex",/);
});

test.each(ANNEXES)("the table of $code, as a firm's own on any base, gives what that annex gives", ({ code }) => {
  const annex = value("ANNEX.OWN", "Copy", code === "SE" ? "NO" : "SE", value("ANNEX.TABLE", code));
  for (const entry of WITH_ANNEX.filter((each) => !JSON.stringify(under(each, code)).includes("we have no")))
    expect([entry.name, under(entry, annex)]).toEqual([entry.name, under(entry, code)]);
  expect(value("ANNEX.OWN", "Copy", code, value("ANNEX.TABLE", code))).toBe(`"Copy" on ${code}: no change`);
});

test("a firm's annex keeps its texts as they were typed, and the working names it and cites its sources", () => {
  const name = 'Oy "A; B" = Ab: on EN';
  const annex = value("ANNEX.OWN", name, "fi", [
    ["Parameter", "Value", "Source"],
    ["GammaC", "1,4", 'Table 2; "reduced"\nworks'],
    [null, null, null],
    [0, 0, 0],
    ["gammaM.solid", "lacking", ""],
    ["alphaCC", 0.9, value("ANNEX.TABLE", "FI").find(([key]) => key === "alphaCC")[2]],
  ]);
  const steps = value("CALC.STEPS", "CONCRETE.FCD", "C30/37", annex);
  const row = (symbol) => steps.find(([each]) => each === symbol);
  expect([row("annex")[4], row("γc")[6], row("αcc")[6], row("fcd")[4]]).toEqual([
    `“${name}” on FI`,
    `${name}, Table 2; "reduced"\nworks`,
    name,
    near((0.9 * 30) / 1.4),
  ]);
  const further = value("ANNEX.OWN", "Job", annex, [["alphaCC", 1]]);
  expect(value("CONCRETE.FCD", "C30/37", further)).toEqual(near(30 / 1.4));
  expect(call("TIMBER.FD", "C24", "fmk", 0.8, further).message).toMatch(
    /is Job, for which we have no gammaM.solid.*a further row/,
  );
});

test.each([
  [[["gammaC", 14]], /row 1: gammaC \(γc\) must be from 1 to 2, but is 14/],
  [
    [
      ["gammaC", 1.4],
      ["gamaS", 1.1],
    ],
    /row 2: "gamaS" is no national parameter/,
  ],
  [
    [
      ["gammaC", 1.4],
      ["gammac", 1.5],
    ],
    /listed twice/,
  ],
  [[["gammaC", null]], /has no value/],
  [[["gammaC", 0]], /but is 0/],
  [[["gammaC", "none"]], /but is "none"/],
  [[["gammaC", "1,450"]], /ambiguous/],
  [[["gammaC"]], /must have the columns/],
])("the table %j is refused", (rows, message) => expect(own(...rows).message).toMatch(message));

test("a text that has been edited is checked again", () => {
  const fcd = (annex) => call("CONCRETE.FCD", "C30/37", annex);
  expect(fcd('"Firm" on FI: gammaC=1.35').value).toEqual(near((0.85 * 30) / 1.35));
  expect(fcd('"Firm" on FI: gammaC=0.15').message).toMatch(/edited: gammaC/);
  for (const broken of [
    '"Firm" on FI: gammaC=1,4',
    '"Firm" on XX: no change',
    '"Firm" on FI: gammaC=1.4; alph',
    '"Firm" on FI: constructor=1',
  ])
    expect(fcd(broken).error).toBe("#VALUE!");
});
