import { plainSymbol, Steps, type Step } from "../../core/model";
import { literal } from "../../functions/help";
import { shortValue } from "../../functions/steps/numbers";
import { isError, type Content } from "../../sheet/model/book";
import { smallestEdit } from "../cells/edits";
import { addressFrom, areasOf, type Grid, type Spot } from "../cells/grid";
import type { Pattern } from "../cells/pattern";
import { isAnnex, numbersOf, WORDS } from "../knowledge";
import type { Context } from "../rules/context";
import { digitsOf, type Entry } from "../recognise/entry";
import { withDigits } from "../text/figures";
import { nameOf } from "../text/label";
import { rewriteTokens } from "../../sheet/formulas/formula";
import { parseArea, size } from "../../sheet/model/address";
import { resultOf } from "../text/statement";
import type { Found } from "./finder";
import { sourcesOf, type Recalculation } from "./judge";
import { recompute, stepsOf } from "./solver";

export const withUnit = (value: number | string, unit = ""): string => `${shortValue(value)} ${unit}`.trim();
export const called = ({ entry, meaning }: Found): string => entry.label.symbols[0] ?? plainSymbol(meaning.quantity);
export const oursOf = ({ reading, factor }: Recalculation): number => Number(reading.root.value) / factor;

/** "αe is 0.867, but ε = 0.459 gives 0.641" */
export function opening(slip: Recalculation): string {
  const { entry, reading } = slip;
  const sources = sourcesOf(reading);
  const given = sources.slice(0, 6).map((source) => {
    const place = source.entry.spot.page === entry.spot.page ? "" : ` (${addressFrom(entry.spot, source.entry.spot)})`;
    const value = withUnit(source.entry.value, source.entry.label.unit);
    return `${WORDS.has(source.meaning.quantity) ? `${plainSymbol(source.meaning.quantity)} ${value}` : `${called(source)} = ${value}`}${place}`;
  });
  const list =
    sources.length > 6 ? `${given.join(", ")} and the rest` : given.join(", ").replace(/, (?!.*, )/, " and ");
  const right = withUnit(withDigits(oursOf(slip), digitsOf(entry)), entry.label.unit);
  return `${called(slip)} is ${withUnit(entry.value, entry.label.unit)}, but ${list || "the rule"} ${given.length > 1 ? "give" : "gives"} ${right}`;
}

/** Our recalculation as steps, to be shown like a function's. */
export function ourSteps({ reading }: Recalculation): Step[] {
  const steps = new Steps();
  for (const { quantity, value, relation, source } of stepsOf(reading.root, true)) {
    if (relation) steps.add(relation, value);
    else steps.given(quantity, value, source ? "argument" : "default");
  }
  return steps.list;
}

/** The sheet's own way to a value: its line of text, or its formula and the same with numbers. */
export function theirSteps(grid: Grid, { spot, label, value, statement }: Entry): string[] {
  if (statement) return [statement.text];
  const result = `${shortValue(value)} ${label.unit ?? ""}`.trim();
  const { formula } = spot.cell;
  if (!formula) {
    const before = spot.page.at(spot.row, spot.col - 1)?.value;
    const sum =
      typeof before === "string" && /\d.*[·×*/√^²]|√/.test(before)
        ? ` = ${before.replace(/^\s*=|=\s*$/g, "").trim()}`
        : "";
    return [`${nameOf(label)}${sum} = ${result}, typed in`];
  }
  const withNumbers = rewriteTokens(formula, ({ value: text, type }) => {
    const area = type.startsWith("range") && areasOf(spot).length > 0 ? parseArea(text, spot.page.name) : undefined;
    const held = area && size(area) === 1 ? (grid.within(area)[0]?.value ?? 0) : undefined;
    return held === undefined || isError(held)
      ? undefined
      : typeof held === "number"
        ? shortValue(held)
        : literal(held);
  });
  return [`${nameOf(label)} ${formula}`, ...(withNumbers === formula ? [] : [withNumbers]), `= ${result}`];
}

/** A line of text with another number as its result, where that is its only result. */
export function correctedLine(
  { spot, statement }: Pick<Entry, "spot" | "statement">,
  right: number,
): Content | undefined {
  const result = statement && resultOf(statement);
  const text = spot.cell.value;
  if (!result || typeof text !== "string" || spot.pattern || statement.sides.filter(({ amount }) => amount).length > 1)
    return undefined;
  const [before, after, ...more] = text.split(
    new RegExp(`(?<=[=≈]\\s*[-−]?\\s*)${result.written.replace(/[.+]/g, "\\$&")}(?![\\d.,]\\d|\\d|\\s*[*·×^/])`),
  );
  if (after === undefined || more.length > 0 || right * result.figure.value < 0) return undefined;
  const written = String(withDigits(Math.abs(right), result.figure));
  return { value: before + (/\d,\d/.test(text) ? written.replace(".", ",") : written) + after };
}

/** The smallest edit after which a cell's formula gives our result, for its inputs as they are and for others near them. */
export function mendOf(
  { grid, calculator }: Pick<Context, "grid" | "calculator">,
  slip: Recalculation,
): Pattern | undefined {
  const { entry, reading, factor } = slip;
  const steps = stepsOf(reading.root);
  const cells = steps.flatMap(({ source }) => (typeof source?.entry.spot.value === "number" ? source.entry.spot : []));
  // A constant of the annex may be written out, but no input, and nothing that is looked up by one.
  const numbers = steps.flatMap(({ source, relation, value }) =>
    relation?.formula !== undefined
      ? numbersOf(relation)
      : !source && relation?.inputs.every(({ quantity }) => isAnnex(quantity))
        ? Number(value)
        : [],
  );
  const follows = (pattern: Pattern, by: number): boolean => {
    const taken = by === 0 ? [] : grid.precedents(entry.spot, pattern).filter((cell) => cells.includes(cell));
    const shift = (cell?: Spot): number => (cell && taken.includes(cell) ? 1 + by / (2 + cells.indexOf(cell)) : 1);
    const ours = recompute(reading.root, ({ source, value }) =>
      source && typeof value === "number" ? value * shift(source.entry.spot) : undefined,
    );
    const theirs = calculator.evaluate(
      entry.spot,
      (cell) => (typeof cell.value === "number" ? cell.value * shift(cell) : cell.value),
      pattern,
    );
    return Math.abs((Number(theirs) * factor) / ours - 1) < 1e-6;
  };
  // With its limit in place of an input, it would be right only while that limit governs.
  const inputs = grid.precedents(entry.spot).filter((cell) => cells.includes(cell));
  const keepsInputs = (pattern: Pattern): boolean =>
    inputs.every((cell) => grid.precedents(entry.spot, pattern).includes(cell));
  return smallestEdit(
    grid,
    entry.spot,
    { cells, numbers },
    (pattern) => keepsInputs(pattern) && [0, 0.002, -0.003].every((by) => follows(pattern, by)),
  );
}

/** What would put a cell right: the right number, or the smallest edit of its formula. */
export function fixOf(context: Context, slip: Recalculation): Content | undefined {
  const { entry } = slip;
  const right = oursOf(slip);
  if (typeof entry.spot.value !== "number")
    return entry.statement?.sides.length === 1 ? correctedLine(entry, right) : undefined;
  if (!entry.spot.pattern) return { value: withDigits(right, digitsOf(entry)) };
  const mended = mendOf(context, slip);
  return mended && { value: right, formula: mended.formula };
}
