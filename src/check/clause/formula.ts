import { HAND_CONCRETE } from "../../core/by-hand";
import { plainSymbol } from "../../core/model";
import type { Calculator } from "../cells/calculator";
import { addressFrom, type Spot } from "../cells/grid";
import { ofClause as is } from "../evidence/of-values";
import type { Evidence } from "../evidence/scale";
import { nameOf, NO_LABEL } from "../text/label";
import type { Cause } from "./causes";
import type { Judge, Recalculation } from "./judge";
import { recompute, stepsOf } from "./solver";

/** What a cell's own formula says of its difference from ours. */
export interface ByFormula {
  /** "ours": it takes our inputs and no others. "more": others too. "other": none of ours. */
  readonly takes?: "ours" | "more" | "other";
  readonly cause?: Cause;
  readonly evidence?: Evidence;
}

export function byFormula(judge: Judge, calculator: Calculator, differing: Recalculation, slack: number): ByFormula {
  const { entry, reading, factor } = differing;
  const { spot } = entry;
  const { grid, recognition } = judge.finder;
  const precedents = grid.precedents(spot);
  if (spot.pattern?.functions.some((name) => /^(CEILING|FLOOR|MROUND|INT$)/.test(name)))
    return { evidence: is.ownStep() };
  if (precedents.length === 0) return {};
  const foreign = judge.foreignCells(differing);
  if (foreign.length === 0) return { takes: "ours" };

  const [found, ours] = [Number(entry.value) * factor, Number(reading.root.value)];
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= slack + 0.002 * Math.abs(b);
  const called = (each: Spot): string =>
    [nameOf(recognition.first(each)?.label ?? NO_LABEL), addressFrom(spot, each)].filter(Boolean).join(" in ");
  for (const other of foreign.filter(({ value }) => typeof value === "number")) {
    const meant = stepsOf(reading.root).find(
      (known) =>
        known !== reading.root &&
        !known.source?.isReferenced &&
        isNear(
          recompute(reading.root, (each) =>
            each === known ? Number(other.value) * (known.source?.factor ?? 1) : undefined,
          ),
          found,
        ),
    );
    if (!meant) continue;
    const [meaning] = recognition.first(other)?.meanings ?? [];
    const symbol = plainSymbol(meant.quantity);
    const isCube = meaning?.quantity === HAND_CONCRETE.cube;
    const text = `its formula takes ${called(other)}${isCube ? ", the cube strength," : ""} where ${symbol} is meant`;
    return {
      takes: "more",
      cause: { kind: isCube ? "blunder" : "other input", text },
      evidence:
        meaning?.isDistinct && (meant.source ?? isCube) ? undefined : is.ownValue(called(other), meant.quantity),
    };
  }

  const listed = foreign.slice(0, 3).map(called).join(", ");
  const without = (neutral: number): number =>
    factor * Number(calculator.evaluate(spot, (each) => (foreign.includes(each) ? neutral : each.value)));
  if (precedents.every((each) => foreign.includes(each))) return { takes: "other" };
  const isFurther = isNear(without(1), ours) || isNear(without(0), ours);
  return { takes: "more", evidence: isFurther ? is.furtherFactor(listed) : is.takesMore(listed) };
}
