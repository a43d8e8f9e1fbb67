import { ANY_UNIT, quoted, type Scalar } from "../../core/model";
import {
  NO_MARKS,
  otherMark,
  plainDigits,
  settledDigits,
  twoWayMark,
  type Mark,
  type Marks,
  type Witnesses,
} from "./marks";
import { convert, isUnit } from "./units";

/** What one cell can hand to a function. */
export type CellInput = Scalar | null;
/** An argument as it arrives: one cell, a range, or nothing. */
export type RawArgument = CellInput | readonly (readonly CellInput[])[] | undefined;

/** Why a value cannot be read. The text follows the argument's name. */
export class Unreadable {
  constructor(
    readonly problem: string,
    readonly kind?: "no number",
  ) {}
}

/** A number such as "1,200", which nothing around it settles. */
export class Ambiguous extends Unreadable {
  readonly isAmbiguous = true;
}

/** What ends an ambiguous number that is kept in a cell. Without it, a spreadsheet's arithmetic would take "2,750" for 2750. */
export const QUERY = "?";

/** Longer text is no number and no word, and is refused before any pattern sees it. */
const LONGEST_TEXT = 200;

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === "string" && value.trim() === "");
}

/** A word without what people vary: case, spaces, and the kind of dash. */
export function wordKey(value: Scalar): string {
  return String(value)
    .normalize("NFKC")
    .replace(/[\s\u200b]/g, "")
    .replace(/[−–]/g, "-")
    .toUpperCase();
}

const NUMBER_AND_UNIT = /^([+-]?) ?([\d.,](?:[\d.,']| (?=\d))*)(e[+-]?\d+)? ?(.*)$/i;

/** The parts of text that is a number, with or without a unit. */
export function partsOf(text: string): Record<"sign" | "digits" | "exponent" | "unit", string> | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const tidy = text
    .replace(/[\s\u200b]+/g, " ")
    .trim()
    .replace(/^[Øø⌀∅φΦϕ] ?/, "")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'");
  const [, sign = "", digits, exponent = "", unit = ""] = NUMBER_AND_UNIT.exec(tidy) ?? [];
  return digits !== undefined && isUnit(unit) ? { sign, digits, exponent, unit } : undefined;
}

/** The texts among some cells that show a decimal mark beyond doubt. */
export function witnessesIn(cells: readonly unknown[]): Witnesses {
  const found: Record<Mark, string[]> = { ".": [], ",": [] };
  for (const cell of cells) {
    if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
    const digits = partsOf(cell)?.digits;
    const mark = digits && !twoWayMark(digits) && plainDigits(digits)?.shows;
    if (mark) found[mark].push(cell.trim());
  }
  return found;
}

/** A table's column of numbers. */
export interface NumberColumn {
  readonly cells: readonly unknown[];
  /** The unit that is wanted, and the one that its bare numbers are in. */
  readonly unit: string;
  readonly bareUnit: string;
}

/** The marks that each column of a table is read by. A building's dimensions in millimetres seldom have three decimals. */
export function marksOfColumns(columns: readonly NumberColumn[]): Marks[] {
  const isFine = ({ bareUnit }: NumberColumn): boolean => bareUnit.toLowerCase() === "mm";
  const among = (some: readonly NumberColumn[]): Witnesses => witnessesIn(some.flatMap(({ cells }) => cells));
  if (!columns.some(({ cells }) => cells.some((cell) => typeof cell === "string"))) return columns.map(() => NO_MARKS);
  const [all, alike] = [among(columns), among(columns.filter(isFine))];
  return columns.map((column) => (isFine(column) && column.unit !== "mm" ? { all, alike } : { all }));
}

function ambiguous(text: string, mark: Mark, marks: Marks): Ambiguous {
  const { sign = "", digits = "", exponent = "" } = partsOf(text) ?? {};
  const [rival] = marks.all[otherMark(mark)];
  const short = String(Number(digits.replace(mark, ".")));
  // A fourth decimal leaves no doubt, whatever stands beside it.
  const decimal = settledDigits(short, marks) === short ? short : `${short}0`;
  const readings = [digits.replace(mark, ""), decimal].map((each) => sign + each + exponent).join(" or ");
  return new Ambiguous(
    `is ${quoted(text)}${rival ? ` beside ${quoted(rival)}` : ""}, which is ambiguous: it could be ${readings}. Write one of these.`,
  );
}

/** Splits text such as " 18,6 m" or "Ø16" into its number and the unit as written. */
export function splitNumber(text: string, marks = NO_MARKS): { value: number; unit: string } | Unreadable {
  const typed = text.endsWith(QUERY) ? text.slice(0, -1) : text;
  const { sign = "", digits = "", exponent = "", unit = "" } = partsOf(typed) ?? {};
  const [mark, plain] = [twoWayMark(digits), typed === text ? settledDigits(digits, marks) : undefined];
  if (mark && !plain) return ambiguous(typed, mark, marks);
  const value = Number(`${sign}${plain}${exponent}`);
  return Number.isFinite(value)
    ? { value, unit }
    : new Unreadable(`must be a number, but is ${quoted(text)}.`, "no number");
}

/** A number as people type it, in the wanted unit. A bare number is in `bareUnit`. */
export function readNumber(cell: Scalar, unit: string, bareUnit = unit, marks = NO_MARKS): number | Unreadable {
  if (typeof cell === "boolean") return new Unreadable(`must be a number, but is ${quoted(cell)}.`, "no number");
  if (typeof cell === "number" && bareUnit === unit) return cell;
  const written = typeof cell === "number" ? { value: cell, unit: "" } : splitNumber(cell, marks);
  if (written instanceof Unreadable) return written;
  if (unit === ANY_UNIT) return written.unit === "%" ? written.value / 100 : written.value;
  return (
    convert(written.value, written.unit || bareUnit, unit) ??
    new Unreadable(
      `must be ${unit ? `in ${unit} or a unit of the same kind` : "a number without a unit"}, but is ${quoted(cell)}.`,
    )
  );
}
