import { boundValue, type Step } from "../core/model";
import { childrenOf, evaluate, parseFormula, sourceOf, type Scope, type Tree } from "../expr/evaluate";
import { asMatrix, simplified } from "../expr/values";
import { symbolOf, written } from "../functions/steps/line";
import { shortNumber } from "../functions/steps/numbers";

/** A step's names, as its formula sees them. */
export function stepScope({ bindings }: Step): Scope {
  return {
    resolve(name) {
      const value = boundValue(bindings[name]);
      return Array.isArray(value) ? value.map((each) => [each]) : value;
    },
  };
}

/** For each MIN and MAX in a formula, the innermost first: the value of every side, and the one that governs. */
export function extremesIn(formula: string, scope: Scope, nameAs: (name: string) => string): string[] {
  function visit(node: Tree): string[] {
    const inner = childrenOf(node).flatMap(visit);
    const name = node.type === "CallExpression" ? node.callee.name : "";
    if (name !== "MIN" && name !== "MAX") return inner;
    const sides = childrenOf(node).flatMap((side) => {
      const label = written(sourceOf(side, formula), nameAs);
      const cells = asMatrix(evaluate(side, scope)).flat();
      return cells.flatMap((value, row) =>
        typeof value === "number"
          ? [{ label: cells.length > 1 ? `row ${row + 1}` : label, value, isConstant: side.type === "Literal" }]
          : [],
      );
    });
    const extreme = simplified(evaluate(node, scope));
    const governing = sides.filter(({ value }) => value === extreme).map(({ label }) => label);
    const listed = sides
      .slice(0, 12)
      .map(({ label, value, isConstant }) => (isConstant ? label : `${label} = ${shortNumber(value)}`));
    const verdict =
      governing.length === sides.length && sides.length > 1 ? "they are equal" : `${governing[0]} governs`;
    return [
      ...inner,
      `${name === "MIN" ? "Least" : "Greatest"} of ${listed.join("; ")}${sides.length > 12 ? "; …" : ""}: ${verdict}.`,
    ];
  }
  return visit(parseFormula(formula));
}

export function extremesOf(step: Step): string[] {
  const formula = step.relation?.formula;
  return formula && /MIN|MAX/.test(formula)
    ? [...new Set(extremesIn(formula, stepScope(step), (name) => symbolOf(step, name)))]
    : [];
}
