import type { Quantity } from "../../core/model";
import { wordKey } from "../../functions/values/typed";
import { parseArea, size, type Position } from "../../sheet/model/address";
import type { Grid, Page, Spot } from "../cells/grid";
import { isListedWord, WORDS } from "../knowledge";
import type { Figure, Mark } from "../text/figures";
import { joinLabels, labelIn, NO_LABEL, unitLabel, type Label } from "../text/label";
import { resultOf } from "../text/statement";
import { readSum } from "../text/sum";
import { unitIn } from "../text/units";
import { Entries } from "./entries";
import { entryOf, type Column, type Entry } from "./entry";
import { linesIn, type Line } from "./lines";
import { listLabel } from "./lists";
import { Dictionary, mayBeWord, type Meaning } from "./meaning";
import { FAIR, STRONG, WEAK } from "./weights";
import { newTexts, Reader, type Text } from "./reader";
import { findTables } from "./tables";

/** Words such as C30/37 and B500B, which can be nothing else wherever they stand. */
const UNMISTAKABLE =
  /(?<![\p{L}\d])(?:\p{Lu}{1,2} ?\d{2,3}(?: ?\/ ?\d{2,3}|\p{L}{1,2})?|\p{Lu}{3}\/\d)(?![\p{L}\d/])/gu;

function quantitiesWith(word: string): Quantity[] {
  return isListedWord(word)
    ? [...WORDS].flatMap(([quantity, { choices }]) =>
        choices.some((each) => wordKey(each) === wordKey(word)) ? [quantity] : [],
      )
    : [];
}

/** The labels that defined names give to single cells: `Wind.v_b`, `fck_`, `air_density`. */
function namedCells(grid: Grid): Map<Spot, Label> {
  const found = new Map<Spot, Label>();
  for (const { name, formula, hidden } of grid.names) {
    const area = hidden ? undefined : parseArea(formula);
    const [spot] = area && size(area) === 1 ? grid.within(area) : [];
    const bare = name.replace(/^\p{L}{4}[\p{L}_]*\d*\./u, "").replace(/^_+|[_.]+$/g, "");
    const words = bare.replace(/(?<=\p{Ll}{3})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L}{4})_(?!\d)|_(?=\p{L}{4})/gu, " ");
    if (spot) found.set(spot, { ...labelIn(words), symbols: [bare, ...labelIn(words).symbols], unit: undefined });
  }
  return found;
}

const weightOf = (entry: Entry | undefined): number => entry?.meanings[0]?.weight ?? 0;
const withUnit = (label: Label, unit: string | undefined): Label => (unit === label.unit ? label : { ...label, unit });

/** The column of each cell of a sheet, by the cell's index. */
type Columns = readonly (Column | undefined)[];

/** A column with more rows is no list, whatever stands beside its values. */
const LONG_COLUMN = 200;
/** Of a column that no rule gives, only so many rows are listed. */
const MOST_LISTED = 500;

/** A long text is no word from a list, and nor is a unit such as kN. */
const mayBeValue = (word: Text): boolean =>
  word.text.length <= 24 && !(word.text.trim().length > 1 && word.unit && !isListedWord(word.text));

const hasSign = ({ value }: Spot): boolean => typeof value === "string" && /[=≈≅]/.test(value);

/** A name in a series, such as B12 between B11 and B13, says nothing of the value beside it. */
function isSerialName({ page, row, col, value }: Spot): boolean {
  const stem = typeof value === "string" ? /^\D*(?=\d)/.exec(value)?.[0] : undefined;
  const isNext = (other: Spot | undefined): boolean =>
    typeof other?.value === "string" &&
    other.value.startsWith(stem ?? "") &&
    /^\d/.test(other.value.slice(stem?.length));
  return stem !== undefined && isNext(page.at(row - 1, col)) && isNext(page.at(row + 1, col));
}

/** One of five names that count up, such as B10 to B14. No list of classes or grades does that. */
function isNumbered({ page, row, col, value }: Spot): boolean {
  const [, stem, number] = (typeof value === "string" && /^([A-Za-z][^\d=]*)(\d+)$/.exec(value)) || [];
  return !!stem && [-1, 1, -2, 2].every((down) => page.at(row + down, col)?.value === stem + (Number(number) + down));
}

/** What the sheets of a workbook say that their values are. */
export class Recognition extends Entries {
  readonly lines: Line[] = [];
  readonly marks = new Map<Page, Mark>();
  private readonly dictionary = new Dictionary();
  private readonly named: ReadonlyMap<Spot, Label>;
  private readonly texts = newTexts();

  constructor(grid: Grid) {
    super();
    this.named = namedCells(grid);
  }

  /** Reads a sheet, and yields after each row. */
  *read(page: Page): Generator<void> {
    const reader = new Reader(page, this.texts);
    const columns = yield* findTables(reader, this.dictionary);
    this.open(page);
    this.marks.set(page, reader.mark);
    for (const row of page.rows.values()) {
      const taken: Spot[] = [];
      for (const line of row.some(hasSign) ? linesIn(reader, row) : []) {
        this.line(reader, line);
        taken.push(line.spot, ...line.over);
      }
      this.row(reader, row, columns, taken);
      yield;
    }
  }

  /** Reads the cells of a row, but for those that its lines of calculation have `taken`. */
  private row(reader: Reader, row: readonly Spot[], columns: Columns, taken: readonly Spot[]): void {
    // Nothing to the left of a value in a long table labels it, if that is a number or the name of its row.
    let isUnlabelled = false;
    for (let index = 0; index < row.length; index++) {
      const spot = row[index] as Spot;
      const column = columns[spot.index];
      const isLong = column !== undefined && column.rows > LONG_COLUMN;
      if (isLong && isNumbered(spot)) {
        isUnlabelled = index === 0;
        continue;
      }
      const isSerial = (isLong || index === 0) && isSerialName(spot);
      const isName = isLong && isSerial && column.meanings.length === 0;
      if (!isName && !taken.includes(spot) && !(isLong && isUnlabelled && this.plainCell(reader, spot, column)))
        this.cell(reader, row, index, columns);
      if (typeof spot.value === "string" && !this.at(spot).some(({ value }) => typeof value === "string"))
        this.looseWords(spot, spot.value, column);
      isUnlabelled = (index === 0 && isSerial) || reader.isNumber(spot);
    }
  }

  /** Reads a number of a long table that has nothing to go by but its heading, and says whether it was one. */
  private plainCell(reader: Reader, spot: Spot, column: Column): boolean {
    if (typeof spot.value !== "number" || !reader.isNumber(spot) || spot.cell.style?.format?.includes('"'))
      return false;
    if (column.mayBeWords || this.named.has(spot)) return false;
    if (column.isCalculable || spot.row < column.top + MOST_LISTED)
      this.add(entryOf(spot, spot.value, column.label, column.meanings, { column }));
    else this.put(spot, column);
    return true;
  }

  private line({ mark }: Reader, line: Line): void {
    const { spot, statement } = line;
    this.lines.push(line);
    if (statement.label === NO_LABEL) return;
    const result = resultOf(statement);
    // "θ0 = 1/200" gives a value without stating it.
    const sum = result ? undefined : readSum(statement.sides.at(-1)?.text ?? "", mark);
    const computed = sum?.calculate(sum.terms.map((term) => term.figure?.value ?? NaN)) ?? NaN;
    const figure: Figure = result?.figure ?? { value: computed, place: Math.abs(computed) * 1e-9, digits: 9 };
    if (!Number.isFinite(figure.value)) return;
    const label = withUnit(statement.label, result?.unit ?? statement.label.unit);
    const value = typeof spot.value === "number" ? spot.value : figure.value;
    this.add(entryOf(spot, value, label, this.dictionary.meaningsOf(label), { figure, statement }));
  }

  private cell(reader: Reader, row: readonly Spot[], index: number, columns: Columns): void {
    const spot = row[index];
    if (!spot) return;
    const column = columns[spot.index];
    const text = reader.text(spot);
    const ratio = text && /^\s*1\s*[/:]\s*([1-9]\d{1,3})\s*$/.exec(text.text)?.[1];
    const isWord = text !== undefined && !text.amount && !ratio;
    if (isWord ? !mayBeValue(text) : !reader.isNumber(spot) && !ratio) return;
    const value = ratio
      ? 1 / Number(ratio)
      : isWord
        ? text.text.trim()
        : (text?.amount?.figure.value ?? Number(spot.value));
    const format = spot.cell.style?.format;
    const ownUnit =
      text?.amount?.unit ?? (format?.includes('"') ? unitIn(/"([^"]*)"\s*$/.exec(format)?.[1] ?? "") : undefined);
    const name = this.named.get(spot);

    const figure = text?.amount?.figure;
    const completed = (label: Label): Label =>
      ownUnit === undefined ? label : joinLabels([unitLabel(ownUnit), label]);
    const meaningsOf = (label: Label): readonly Meaning[] => {
      const all = this.dictionary.meaningsOf(label);
      if (!mayBeWord(all)) return isWord ? [] : all;
      // "Type 2" has its value in it, and names the row.
      const isCase = column !== undefined && / \d$/.test(label.description) && label !== column.label;
      return all.filter(({ quantity }) =>
        WORDS.has(quantity) ? !isCase && WORDS.get(quantity)?.read(value) !== undefined : !isWord,
      );
    };
    const reading = (label: Label, within?: Column, isFurther?: boolean): Entry =>
      entryOf(spot, value, label, meaningsOf(label), { figure, column: within, isFurther });

    const known = column?.meanings;
    const inTable = column && reading(completed(column.label), column);
    // Deep in a table, the values to the left are other columns.
    const before = row[index - 1];
    const left = before && this.first(before);
    const isAfterListed = left !== undefined && !left.column && left.meanings.length > 0;
    const isHeaded = (known?.[0]?.weight ?? 0) >= (isAfterListed ? FAIR : WEAK / 2);
    // So is a word such as the terrain IV, which is no symbol.
    const isAfterValue = reader.isNumber(before) || (left?.column !== undefined && !left.isLoose);
    const isDeep = column && (isHeaded || column.rows > LONG_COLUMN) && isAfterValue;
    const isHeading = ({ row: top, col }: Position): boolean =>
      [1, 2].some((down) => columns[reader.page.at(top + down, col)?.index ?? -1]?.top === top + down);
    const listed = isDeep ? undefined : listLabel(reader, row, index, isHeading);
    const unitAbove = listed?.label.unit === undefined && known?.length === 0 ? column?.label.unit : undefined;
    const inList =
      listed && reading(completed(withUnit(listed.label, listed.label.unit ?? unitAbove)), undefined, listed.isFurther);
    const isNamed = inList?.isFurther === false && inList.label.symbols.length > 0;
    const isListed =
      !inTable ||
      weightOf(inList) > Math.max(0, column?.isAlone ? FAIR - 1 : weightOf(inTable)) ||
      (isNamed && weightOf(inTable) < (column?.isAlone ? FAIR + 0.5 : WEAK));
    const best = isListed ? inList : inTable;

    const byName =
      name &&
      reading({ ...name, unit: best?.label.unit ?? ownUnit, description: best?.label.description || name.description });
    const entry = byName && (!best || weightOf(byName) > weightOf(best)) ? byName : best;
    if (entry && (!isWord || entry.meanings.length > 0)) this.add(entry);
  }

  /** A word within a text: "Concrete C30/37", "Terrain category IV". */
  private looseWords(spot: Spot, text: string, column: Column | undefined): void {
    if (text.length > 300 || text.length < 3 || !/[\d\s:=]/.test(text)) return;
    for (const word of text.match(UNMISTAKABLE) ?? []) {
      const meanings = quantitiesWith(word).map((quantity) => ({
        quantity,
        weight: STRONG,
        isDistinct: true,
        factor: 1,
      }));
      if (meanings.length > 0) this.add(entryOf(spot, word, NO_LABEL, meanings, { column, isLoose: true }));
    }
    for (const part of /[ :=]/.test(text) ? text.split(/[,;(]/) : []) {
      const [, words, word = ""] = /^(.*\p{L}{4}|NA)(?: is | on |\s*[:=]\s*| )(\S+?)\.?\s*$/u.exec(part) ?? [];
      if (words === undefined || !isListedWord(word)) continue;
      const label = labelIn(words);
      const meanings = this.dictionary
        .meaningsOf(label)
        .filter(({ quantity }) => WORDS.get(quantity)?.read(word) !== undefined);
      if (meanings.length > 0) this.add(entryOf(spot, word, label, meanings, {}));
    }
  }
}
