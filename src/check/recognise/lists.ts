import type { Position } from "../../sheet/model/address";
import type { Spot } from "../cells/grid";
import { joinLabels, unitLabel, type Label } from "../text/label";
import { isSymbolLike } from "../text/symbols";
import { mayBeSymbol, unitIn } from "../text/units";
import type { Reader, Text } from "./reader";
import { memo } from "../memo";

/** How many empty columns may part a value from its label. */
const WIDEST_GAP = 6;
const MOST_LABEL_CELLS = 5;

export interface ListLabel {
  readonly label: Label;
  readonly isFurther: boolean;
}

type Placed = Pick<Text, "text" | "unit" | "label"> & Position;

/** The texts from a place in a row outwards, up to a value or a wide gap, and what ends them. */
function textsFrom(reader: Reader, row: readonly Spot[], from: number, step: 1 | -1): { texts: Placed[]; end?: Spot } {
  const texts: Placed[] = [];
  for (let at = from + step; texts.length < MOST_LABEL_CELLS; at += step) {
    const spot = row[at];
    const previous = row[at - step];
    if (!spot || !previous || Math.abs(spot.col - previous.col) > WIDEST_GAP) break;
    // A line of calculation between a symbol and its value is that value's working.
    if (
      step < 0 &&
      reader.text(spot)?.statements.length &&
      !reader.isNumber(spot) &&
      texts.every((each) => each.label.symbols.length === 0 || isAside(each))
    )
      continue;
    const text = reader.words(spot);
    if (!text) return { texts, end: spot };
    texts.push({ text: text.text, unit: text.unit, label: text.label, row: spot.row, col: spot.col });
  }
  return { texts };
}

const isSign = ({ text }: Placed): boolean => /^[\s=:≈]*$/.test(text);
const isComparison = ({ text }: Placed): boolean => /^\s*[<>≤≥+*×x/·]=?\s*$|^\s*[*×/+]/.test(text);
/** A clause, a formula written out, or a verdict: none says what the value is. */
const isAside = ({ text }: Placed): boolean => saysNothing(text);
const saysNothing = memo(
  (text: string): boolean =>
    /^\s*(\(?\d|=|§|ok\b|not ok|(en|ec\d?|sfs|bs|din|eq|equation|cl|clause|table)\b.*\d)|§/i.test(text) ||
    (!text.includes("=") &&
      !(text.length <= 8 && isSymbolLike(text)) &&
      /[*·×√^+]|^(min|max|ln|exp)\(/i.test(text.replace(/\[[^\]]*\]|(?<= )\([^()]*\)/g, "")) &&
      unitIn(text) === undefined),
);

const asDescription = memo((description: string): Label => ({ symbols: [], hints: [], description, unit: undefined }));

/** An "m" before a value is metres in a column of units, and a symbol in a column of symbols, which do not repeat. */
function isAmongUnits(reader: Reader, { row, col, text }: Placed): boolean {
  if (text.trim().length > 1) return true;
  const others = [-2, -1, 1, 2].flatMap((down) => reader.words(reader.page.at(row + down, col)) ?? []);
  const units = others.filter(
    (other) => (other.unit !== undefined && other.text.trim().length > 1) || other.unit === "" || other.text === text,
  );
  return others.length === 0 || others.every(({ unit }) => unit !== undefined) || units.length > others.length / 2;
}

/** What the texts in its own row say of a value. Values side by side share the label of the first. */
export function listLabel(
  reader: Reader,
  row: readonly Spot[],
  index: number,
  isHeading: (at: Position) => boolean,
): ListLabel | undefined {
  const isBeside = (at: number, step: number): boolean =>
    reader.isNumber(row[at + step]) && Math.abs((row[at + step]?.col ?? 0) - (row[at]?.col ?? 0)) <= 2;
  let first = index;
  let last = index;
  while (index - first < 40 && isBeside(first, -1)) first--;
  while (last - index < 40 && isBeside(last, 1)) last++;

  const before = textsFrom(reader, row, first, -1);
  const after = textsFrom(reader, row, last, 1);
  const [next] = after.texts;
  const isNextALabel = after.end !== undefined && after.texts.every((text) => text === next || isSign(text));
  const isUnit = (text: Placed | undefined, mayLabel: boolean): boolean =>
    text?.unit !== undefined && !(mayLabel && mayBeSymbol(text.text.replace(/[\s=]+$/, "")));
  const unitAfter = next && next.col - (row[last]?.col ?? 0) <= 3 && isUnit(next, isNextALabel) ? next.unit : undefined;

  // The unit and the remarks of a value further left belong to that value.
  const farthest = before.texts.at(-1);
  const followsValue = before.end !== undefined && farthest !== undefined;
  let left = followsValue && isUnit(farthest, before.texts.length === 1) ? before.texts.slice(0, -1) : before.texts;
  const gap = left.findIndex((text, at) => at > 0 && (left[at - 1]?.col ?? 0) - text.col > 1);
  if (followsValue && gap > 0) left = left.slice(0, gap);
  if (left[0] && isComparison(left[0])) return undefined;
  left = left.filter((text) => !isSign(text) && (text === left.at(-1) || !isAside(text)));

  const [nearest, ...rest] = left;
  const namesToo = rest.some(({ label }) => label.symbols.length > 0);
  const isUnitBefore =
    nearest &&
    !/=\s*$/.test(nearest.text) &&
    unitAfter === undefined &&
    (rest.length > 0 || (next !== undefined && !after.end)) &&
    (namesToo || isAmongUnits(reader, nearest));
  const unitBefore = isUnitBefore ? nearest.unit : undefined;
  const parts = (unitBefore === undefined ? left : rest).slice(0, 3).map(({ label }) => label);
  const unit = unitAfter ?? unitBefore;

  // What follows the value describes it, unless it labels the next one.
  const isOwn = (text: Placed, at: number): boolean =>
    !after.end || after.texts.slice(at + 1).some((later, step) => later.col - (after.texts[at + step]?.col ?? 0) > 1);
  const remarks = after.texts.filter(
    (text, at) => isOwn(text, at) && !isHeading(text) && !(at === 0 && unitAfter !== undefined) && !isAside(text),
  );
  const [remark] = remarks;
  if (parts.length === 0) parts.push(...remarks.slice(0, 2).map(({ label }) => label));
  else if (remark && !parts.some(({ description }) => description) && !remark.text.includes("="))
    parts.push(asDescription(remark.text));
  else if (remark && !parts.some(({ symbols }) => symbols.length > 0) && isSymbolLike(remark.text.trim()))
    parts.push(remark.label);
  if (parts.length === 0 && !unitAfter) return undefined;
  return { label: joinLabels(unit === undefined ? parts : [unitLabel(unit), ...parts]), isFurther: index > first };
}
