import { rulesFor } from "../knowledge";
import { digitsOf, type Entry } from "../recognise/entry";
import { resultSlack } from "../text/figures";
import type { Candidate } from "./finder";
import { recompute, stepsOf, type Known } from "./solver";

/** What π = 3.14, fyd = 0.87·fyk and their like cost. */
export const FLOOR = 0.005;

/** How far an input may be from the value that was really used. One that is given, and has few digits, is exact. */
function inputSlack({ entry, meaning, factor }: Candidate, isVerified: (entry: Entry) => boolean): number {
  if (typeof entry.value !== "number") return 0;
  const figure = digitsOf(entry);
  if (figure.digits >= 3) return (factor * figure.place) / 2;
  const rules = rulesFor(meaning.quantity);
  const isCalculated = rules.length > 0 && rules.every(({ formula, inputs }) => formula && inputs.length > 0);
  return isCalculated && !Number.isInteger(figure.value) && !isVerified(entry) ? factor * resultSlack(figure) : 0;
}

/** How far the rounding of its inputs can move a result, in the quantity's unit. */
export function inheritedSlack(root: Known, isVerified: (entry: Entry) => boolean): number {
  return stepsOf(root).reduce((total, known) => {
    // A formula takes a cell's value as it is.
    const slack = known.source && !known.source.isReferenced ? inputSlack(known.source, isVerified) : 0;
    if (slack === 0) return total;
    const moved = recompute(root, (each) => (each === known ? Number(known.value) + slack : undefined));
    return total + (Math.abs(moved - Number(root.value)) || 0);
  }, 0);
}
