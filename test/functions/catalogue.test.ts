import fc from "fast-check";
import { memo } from "../../src/check/memo";
import { allQuantities, allRelations, boundValue, Steps } from "../../src/core/model";
import { evaluate, parseFormula } from "../../src/expr/evaluate";
import { simplified } from "../../src/expr/values";
import { CATALOGUE, findFunction } from "../../src/functions/catalogue";
import { helpOf, relationsOf } from "../../src/functions/help";
import { trace } from "../../src/functions/steps/trace";
import { isUnit } from "../../src/functions/values/units";
import { stepScope } from "../../src/working/extremes";
import "../support/load-lazy";
import { near, SEED } from "../support/cases";
import { CALCULATIONS, knownArguments, variedArguments } from "../support/catalogue";

const treeOf = memo(parseFormula);
const evaluateAlone = (formula, step) => simplified(evaluate(treeOf(formula), stepScope(step)));

test("every relation is reached, and alone gives the value that its step shows", () => {
  const reached = new Set();
  for (const entry of CALCULATIONS) {
    const declared = relationsOf(entry);
    for (const args of [...knownArguments(entry), ...fc.sample(variedArguments(entry), { ...SEED, numRuns: 60 })]) {
      const steps = new Steps();
      const outcome: any = entry.call(args, steps);
      expect(outcome).toEqual(entry.call(args));
      for (const step of steps.list.filter(({ relation }) => relation)) {
        const { inputs, formula, lookUp, when } = step.relation;
        reached.add(step.relation);
        const unbound = inputs
          .filter(({ name, reach }) => reach !== "above" && reach !== "previous" && !step.bindings[name])
          .map(({ name }) => name);
        const alone = formula
          ? evaluateAlone(formula, step)
          : lookUp.find(...(lookUp.keys.map((key) => boundValue(step.bindings[key])) as never[]));
        const applies = when ? evaluateAlone(when, step) : true;
        const inHelp = !step.relation.source.unchecked || declared.includes(step.relation);
        // Most steps agree to the last bit, and an assertion costs more than they do.
        if (unbound.length === 0 && alone === step.value && applies === true && inHelp) continue;
        const id = `${step.quantity.id} in ${entry.name}`;
        const right = { id, unbound: [], alone: near(step.value), applies: true, inHelp: true };
        expect({ id, unbound, alone, applies, inHelp }).toEqual(right);
      }
      if (outcome.error) continue;
      const rows = entry.spills ? outcome.value : [[outcome.value]];
      expect(trace(entry, args).results.map((row) => row.map(({ value }) => value))).toEqual(near(rows, 1e-15));
    }
  }
  expect(
    allRelations()
      .filter((relation) => !reached.has(relation))
      .map(({ output, formula }) => `${output.id} = ${formula}`),
  ).toEqual([]);
});

const anyCell = fc.oneof(
  fc.double(),
  fc.constantFrom(0, -1, 1e308, 1e-320, null, "", "-", true, "__proto__", "constructor"),
  fc.string(),
);
const anything = fc.oneof(
  anyCell,
  fc
    .integer({ min: 1, max: 7 })
    .chain((columns) =>
      fc.array(fc.array(anyCell, { minLength: columns, maxLength: columns }), { minLength: 1, maxLength: 3 }),
    ),
);

test.each(CATALOGUE)("$name gives a finite result or a refusal, whatever replaces an argument", (entry) => {
  fc.assert(
    fc.property(fc.nat({ max: entry.parameters.length }), anything, (index, odd) => {
      const outcome: any = entry.call(Object.assign([...entry.example], { [index]: odd }));
      if (outcome.error) expect(outcome.message).not.toMatch(/ failed: |undefined|\[object/);
      else
        expect([outcome.value].flat(2).filter((cell) => typeof cell !== "string" && !Number.isFinite(cell))).toEqual(
          [],
        );
    }),
    SEED,
  );
});

test.each(CALCULATIONS)("$name never takes a blank for one thing on the web and another on the desktop", (entry) => {
  entry.parameters.forEach(({ takesRange }, index) => {
    const [web, desktop]: any[] = [null, 0].map((blank) =>
      entry.call(Object.assign([...entry.example], { [index]: takesRange ? [[blank]] : blank })),
    );
    if (!web.error && !desktop.error) expect(web).toEqual(desktop);
    if (!entry.parameters[index].optional) expect(web.error).toBe("#VALUE!");
  });
});

test("every quantity has a unit that can be converted, and is used", () => {
  const used = new Set([...CATALOGUE.flatMap(({ given }) => given), ...allRelations().map(({ output }) => output)]);
  expect(
    allQuantities()
      .filter((each) => !used.has(each) || !(each.unit === "any" || isUnit(each.unit)))
      .map(({ id }) => id),
  ).toEqual([]);
});

test("help names the rules that were not checked, and only where they are used", () => {
  expect(helpOf(findFunction("WIND.QP")).unchecked.join()).toMatch(/kr = 0\.18/);
  for (const name of [
    "WIND.QB",
    "DOWEL.COUNT",
    "CONCRETE.FCD",
    "CONCRETE.ECM",
    "REBAR.FYD",
    "JOINT.VRDI",
    "WALL.MCURV",
  ])
    expect(helpOf(findFunction(name)).unchecked).toEqual([]);
  expect(
    ["WIND.STOREYS", "WIND.CSCD"].map((name) => /Figure 7\.4/.test(helpOf(findFunction(name)).unchecked.join())),
  ).toEqual([true, false]);
});
