import { Calculation, described, ruleSet, STATICS, Steps } from "../../src/core/model";
import { compile } from "../../src/core/model/compile";

const spec = (name) => ({ symbol: name, name, fi: name });
const q = described("test", { a: spec("a"), b: spec("b"), c: spec("c"), d: spec("d") });
const run = (formula) => compile(formula, () => ({ slot: 0 }))({ known: [], at: () => 2, find: () => 2 });

// What Excel gives for each.
test.each([
  ["-a^2", 4],
  ["2^3^2", 64],
  ["1-2-3*4/2/3", -3],
  ["a^(-1)+20E-1", 2.5],
  ["0.1*3=0.3", true],
  ["0.1*3>0.3", false],
  ["1+1E-12>1", true],
  ['OR("x"<>"x",AND(a>=2,a<3))', true],
  ["ROUNDUP(-1.2,0)+ROUND(2.5,0)+INT(-0.5)", 0],
  ["MAX(1,MIN(a,5,3),0)", 2],
])("%s is %s", (formula, expected) => expect(run(formula)).toBe(expected));

test.each(["a+", "SUM(a)", "(a", "a b", "MIN(a,"])("%s cannot be run", (formula) =>
  expect(() => run(formula)).toThrow(/cannot be run/),
);

test("the first relation that applies and has its inputs is run, and a requirement refuses in words", () => {
  const rules = ruleSet(q);
  rules.requires(q.c, "a<10", q.a, "must be below {5*2}, but is {a}.");
  rules.formula(q.c, "a+b", STATICS, "a>1");
  rules.formula(q.c, "0", STATICS);
  const result = (a, b?, steps?) => new Calculation(rules, steps).give(q.a, a).give(q.b, b).result(q.c);
  expect([result(2, 3), result(1, 3), result(2)]).toEqual([5, 0, 0]);
  expect(() => result(10)).toThrow("a must be below 10, but is 10.");
  expect(() => new Calculation(rules).result(q.d)).toThrow(/No rule gives the d/);
  const steps = new Steps();
  result(2, 3, steps);
  expect(steps.list.map(({ relation, value }) => [relation.formula, value])).toEqual([["a+b", 5]]);
});
