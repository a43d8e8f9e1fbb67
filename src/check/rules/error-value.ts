import { isError } from "../../sheet/book";
import { meaningOf } from "../../sheet/errors";
import { finder } from "../../sheet/finder";
import { areasOf, refOf } from "../cells/grid";
import { warningAt, type Rule } from "./context";

/** An error value, in the cell where it arises. */
export const errorValue: Rule = function* ({ grid }) {
  const failed = grid.pages.flatMap(({ spots }) => spots.filter(({ value }) => isError(value)));
  const firstIn = finder(failed.map((spot) => ({ ...refOf(spot), spot })));
  for (const spot of failed) {
    const { value, pattern, cell } = spot;
    const passesOn = areasOf(spot).some((area) => (firstIn(area)?.spot ?? spot) !== spot);
    // NA() is how a chart is told to leave a gap.
    const isMeant = isError(value) && value.error === "#N/A" && pattern?.functions.includes("NA");
    yield passesOn || isMeant || cell.spillParent || !isError(value)
      ? undefined
      : warningAt(spot, "error-value", `It holds ${value.error}. ${meaningOf(value)}`);
  }
};
