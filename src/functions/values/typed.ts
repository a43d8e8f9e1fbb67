import { ANY_UNIT, quoted, type Scalar } from "../../core/model";
import { convert, isUnit } from "./units";

/** What one cell can hand to a function. */
export type CellInput = Scalar | null;
/** An argument as it arrives: one cell, a range, or nothing. */
export type RawArgument = CellInput | readonly (readonly CellInput[])[] | undefined;

/** Why a value cannot be read. The text follows the argument's name. */
export class Unreadable {
  constructor(readonly problem: string) {}
}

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

/** The digits with a decimal point and no grouping. */
function plainDigits(digits: string): string | undefined {
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return digits.replace(",", ".");
  const [, whole, group, point, fraction] =
    /^([1-9]\d{0,2}([ ',.])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(digits) ?? [];
  if (!whole || group === point) return undefined;
  return `${whole.replace(/\D/g, "")}.${fraction ?? 0}`;
}

/** Splits text such as " 18,6 m" or "Ø16" into its number and the unit as written. */
export function splitNumber(text: string): { value: number; unit: string } | Unreadable {
  const notANumber = new Unreadable(`must be a number, but is ${quoted(text)}.`);
  if (text.length > LONGEST_TEXT) return notANumber;
  const tidy = text
    .replace(/[\s\u200b]+/g, " ")
    .trim()
    .replace(/^[Øø⌀∅φΦϕ] ?/, "")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'");
  const [, sign, digits, exponent = "", unit = ""] = NUMBER_AND_UNIT.exec(tidy) ?? [];
  if (digits === undefined) return notANumber;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const readings = `${digits.replace(",", "")} or ${Number(digits.replace(",", "."))}`;
    return new Unreadable(`is ${quoted(text)}, which is ambiguous: it could be ${readings}. Enter it as a number.`);
  }
  const value = Number(`${sign}${plainDigits(digits)}${exponent}`);
  return Number.isFinite(value) && isUnit(unit) ? { value, unit } : notANumber;
}

/** A number as people type it, in the wanted unit. A bare number is in `bareUnit`. */
export function readNumber(cell: Scalar, unit: string, bareUnit = unit): number | Unreadable {
  if (typeof cell === "boolean") return new Unreadable(`must be a number, but is ${quoted(cell)}.`);
  if (typeof cell === "number" && bareUnit === unit) return cell;
  const written = typeof cell === "number" ? { value: cell, unit: "" } : splitNumber(cell);
  if (written instanceof Unreadable) return written;
  if (unit === ANY_UNIT) return written.unit === "%" ? written.value / 100 : written.value;
  return (
    convert(written.value, written.unit || bareUnit, unit) ??
    new Unreadable(
      `must be ${unit ? `in ${unit} or a unit of the same kind` : "a number without a unit"}, but is ${quoted(cell)}.`,
    )
  );
}
