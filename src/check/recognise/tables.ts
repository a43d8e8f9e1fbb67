import { areasOf, type Spot } from "../cells/grid";
import { isListedWord } from "../knowledge";
import { joinLabels, unitLabel, type Label } from "../text/label";
import { mayBeSymbol } from "../text/units";
import type { Column } from "./entry";
import { calculable, mayBeWord, type Dictionary } from "./meaning";
import type { Reader } from "./reader";

const MOST_HEADER_ROWS = 4;
/** Names a row that sums up the others. It is no case, and need obey no rule. */
const SUMMING_UP =
  /^\s*((grand |sub-?)?total[ei]?s?|sum(m[ae])?|Σ|∑|average|mean|envelope|m(ax|in)(\.|imum)?|yhteensä|yht\.?|keskiarvo|gesamt|totalt)\s*:?\s*$/iu;

interface Table {
  readonly columns: ReadonlyMap<number, Column>;
  /** The columns whose first row holds a number. */
  readonly numeric: readonly number[];
  last: number;
}

/** The headed cells of a row, in runs that no empty column parts. */
function headingRuns(reader: Reader, row: readonly Spot[]): Spot[][] {
  const runs: Spot[][] = [];
  let run: Spot[] = [];
  for (const spot of row) {
    const gap = spot.col - (run[run.length - 1]?.col ?? -9);
    // A row of units has holes under the pure numbers, which the row above fills.
    let isBridged = gap <= 8;
    for (let step = 1; isBridged && step < gap; step++)
      isBridged = reader.words(reader.page.at(spot.row - 1, spot.col - step)) !== undefined;
    if (isBridged) run.push(spot);
    else runs.push((run = [spot]));
  }
  // A copy of a blank corner shows as 0.
  return runs
    .map((run) => (run.length > 3 && run[0]?.pattern && run[0].value === 0 ? run.slice(1) : run))
    .filter((run) => run.every((spot) => reader.words(spot)));
}

/** The label of each column, from the rows of text that end at `bottom`. */
function headings(reader: Reader, bottom: number, cols: readonly number[]): Map<number, Label> {
  const parts = new Map(cols.map((col): [number, Label[]] => [col, []]));
  for (let row = bottom; row > bottom - MOST_HEADER_ROWS; row--) {
    const spots = cols.flatMap((col) => reader.page.at(row, col) ?? []);
    const texts = spots.flatMap((spot) => reader.words(spot) ?? []);
    // One text alone above the headings is a title.
    if (texts.length < spots.length || texts.length < (row === bottom ? 1 : 2)) break;
    const units = texts.filter(({ unit }) => unit !== undefined);
    const isUnderText =
      units.length === texts.length &&
      spots.every(({ col }) => reader.words(reader.page.at(row - 1, col))?.label.symbols.length);
    const areUnits =
      isUnderText || (units.length >= texts.length / 2 && units.some(({ text }) => !mayBeSymbol(text.trim())));
    spots.forEach(({ col }, at) => {
      const { unit, label } = texts[at] ?? {};
      if (areUnits && unit !== undefined) parts.get(col)?.push(unitLabel(unit));
      else if (label && !areUnits) parts.get(col)?.push(label);
    });
  }
  return new Map([...parts].flatMap(([col, labels]) => (labels.length > 0 ? [[col, joinLabels(labels)]] : [])));
}

function tableUnder(reader: Reader, dictionary: Dictionary, run: readonly Spot[]): Table | undefined {
  const { page } = reader;
  const { row = 0, col: first = 0 } = run[0] ?? {};
  const isHeaded = (col: number): boolean => reader.words(page.at(row, col) ?? page.at(row - 1, col)) !== undefined;
  let [left, right] = [first, run.at(-1)?.col ?? 0];
  while (isHeaded(left - 1)) left--;
  while (isHeaded(right + 1)) right++;
  const cols = Array.from({ length: right - left + 1 }, (_, across) => left + across);
  const top = cols.some((col) => page.at(row + 1, col)) ? row + 1 : row + 2;
  const numeric = cols.filter((col) => reader.isNumber(page.at(top, col)));
  // A word among the values of a list, such as a terrain, heads nothing.
  const isInList = numeric.every((col) => reader.isNumber(page.at(row - 1, col)));
  const hasSecondRow = !isInList && numeric.every((col) => reader.isNumber(page.at(top + 1, col)));
  if (numeric.length < (hasSecondRow && cols.length > 1 ? 1 : 2)) return undefined;
  if (cols.length === 2 && isListedWord(reader.words(page.at(row, right))?.text ?? "") && numeric.length === 1)
    return undefined;
  const columns = [...headings(reader, row, cols)].map(([col, label]): [number, Column] => {
    const meanings = dictionary.meaningsOf(label);
    const [mayBeWords, isCalculable] = [mayBeWord(meanings), calculable(meanings).length > 0];
    return [col, { label, meanings, mayBeWords, isCalculable, top, rows: 0, isAlone: numeric.length === 1 }];
  });
  return { columns: new Map(columns), numeric, last: top - 1 };
}

/** Whether a row goes on with a table. After a gap it must look just like it, or it may be a list of its own. */
function continues(reader: Reader, { numeric, last }: Table, row: number): boolean {
  let numbers = 0;
  let words = 0;
  for (const col of numeric) {
    const spot = reader.page.at(row, col);
    if (reader.isNumber(spot)) numbers++;
    else if (/\p{L}/u.test(reader.words(spot)?.text ?? "")) words++;
  }
  return row === last + 1 ? numbers > words : row <= last + 3 && words === 0 && numbers > numeric.length / 2;
}

function isTotal(spot: Spot | undefined): boolean {
  if (!spot?.pattern?.functions.includes("SUM")) return false;
  const { pattern, page, row, col } = spot;
  if (page.at(row + 1, col)?.pattern === pattern) return false;
  const isRepeated = [2, 3, 4, -1, -2, -3, -4].some((down) => page.at(row + down, col)?.pattern === pattern);
  return (
    !isRepeated &&
    areasOf(spot).some(({ top, left, bottom, right }) => left === col && right === col && bottom > top && bottom < row)
  );
}

/** The column of each cell in the body of a table, by the cell's index. It yields after each row. */
export function* findTables(reader: Reader, dictionary: Dictionary): Generator<void, (Column | undefined)[]> {
  const found = new Array<Column | undefined>(reader.page.spots.length).fill(undefined);
  let tables: Table[] = [];
  for (const [row, spots] of reader.page.rows) {
    if (tables.some(({ last }) => row > last + 3)) tables = tables.filter(({ last }) => row <= last + 3);
    for (const table of tables) {
      if (!continues(reader, table, row)) continue;
      // What stands under a row of totals is worked out from them, and has units of its own.
      table.last = table.numeric.some((col) => isTotal(reader.page.at(row, col))) ? -Infinity : row;
      if (typeof spots[0]?.value === "string" && SUMMING_UP.test(spots[0].value)) continue;
      table.columns.forEach((column, col) => {
        const spot = reader.page.at(row, col);
        if (spot) found[spot.index] ??= column;
        column.rows++;
      });
    }
    const isFree = ({ index }: Spot): boolean => !found[index];
    for (const run of spots.some(isFree) ? headingRuns(reader, spots.filter(isFree)) : []) {
      const table = tableUnder(reader, dictionary, run);
      const overlaps = (other: Table): boolean => table?.numeric.some((col) => other.columns.has(col)) ?? false;
      if (table) tables = [...tables.filter((other) => !overlaps(other)), table];
    }
    yield;
  }
  return found;
}
