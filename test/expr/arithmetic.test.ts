import fc from "fast-check";
import { asArithmetic } from "../../src/expr/arithmetic";
import { evaluate, parseFormula } from "../../src/expr/evaluate";

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("x", "y", "0", "2", "0.5", "1E200"),
    fc.tuple(tie("formula"), fc.constantFrom(..."+-*/^"), tie("formula")).map(([a, sign, b]) => `(${a}${sign}${b})`),
    fc.tuple(fc.constantFrom("-", "SQRT", "LN", "EXP", "ABS"), tie("formula")).map(([name, a]) => `${name}(${a})`),
    fc.tuple(fc.constantFrom("MIN", "MAX"), tie("formula"), tie("formula")).map(([name, a, b]) => `${name}(${a},${b})`),
  ),
}));
const number = fc.constantFrom(0, 1, -1, -8, 0.3, 17.5);

test("the quick arithmetic gives what the evaluator gives, or leaves it to the evaluator", () => {
  let answered = 0;
  const property = fc.property(formula, number, number, (text, x, y) => {
    const [tree, values] = [parseFormula(`=${text}`), { x, y }];
    const { operands, calculate } = asArithmetic(tree);
    const quick = calculate(operands.map((name) => values[name]));
    if (Number.isNaN(quick)) return;
    answered++;
    expect(quick).toBe(evaluate(tree, { resolve: (name) => values[name] }));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(answered).toBeGreaterThan(1000);
});

test.each(["=IF(x,1,2)", '=x&"m"', "=x>1", "=MAX(x,)", "=SQRT(x,2)", "=TRUE+1"])("%s is more than arithmetic", (text) =>
  expect(asArithmetic(parseFormula(text))).toBeUndefined(),
);
