import { displayed } from "../../sheet/model/display";
import type { Spot } from "../cells/grid";
import { figureOf, type Figure } from "../text/figures";
import type { Label } from "../text/label";
import type { Statement } from "../text/statement";
import type { Meaning } from "./meaning";
import { memo } from "../memo";

/** A column of a table that has one case in each row. */
export interface Column {
  readonly label: Label;
  readonly meanings: readonly Meaning[];
  /** It may hold words from a list, or values that a rule gives. */
  readonly mayBeWords: boolean;
  readonly isCalculable: boolean;
  /** The table's first row of values. */
  readonly top: number;
  rows: number;
  /** It is its table's only column of numbers, as the values of a list are. */
  readonly isAlone: boolean;
}

/** A value on a sheet, with what the sheet says that it is. */
export interface Entry {
  readonly spot: Spot;
  readonly label: Label;
  readonly meanings: readonly Meaning[];
  readonly value: number | string;
  /** For a number that is written as text. */
  readonly figure?: Figure;
  readonly column?: Column;
  /** It is not the first value after its label, so it may be another case, or something else altogether. */
  readonly isFurther?: boolean;
  /** It is a word, such as C30/37, that no label stands beside. */
  readonly isLoose?: boolean;
  readonly statement?: Statement;
}

/** A value as a label has it. All entries have the same fields, which keeps the searches among them fast. */
export function entryOf(
  spot: Spot,
  value: Entry["value"],
  label: Label,
  meanings: readonly Meaning[],
  more: Partial<Entry>,
): Entry {
  const { figure, column, isFurther, isLoose, statement } = more;
  return { spot, value, label, meanings, figure, column, isFurther, isLoose, statement };
}

/** A cell's format adds no digits: a table's 2.6 is as rounded where it shows as 2.60. */
export const digitsOf = ({ figure, value }: Entry): Figure => figure ?? figureOfNumber(Number(value));
const figureOfNumber = memo((value: number): Figure => figureOf(value));

/** A cell with so many words is prose, and no line of a calculation. */
const PROSE = 12;

/** A value that is only mentioned, in a sentence or under a condition: "h/d ≤ 1 and ρ = 0.85". */
export function isMentioned({ statement, spot }: Entry): boolean {
  if (statement?.sides.length !== 1) return false;
  const text = displayed(spot.value);
  return /^[^=]*(?<!-)[<>≤≥]/.test(text) || (text.match(/\p{L}{2,}(?=[\s,.:;])/gu)?.length ?? 0) >= PROSE;
}
