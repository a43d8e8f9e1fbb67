import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import type { CellStyle, ConditionalRule, Sheet as FileSheet, Workbook } from "hucre";
import { readXlsx } from "hucre/xlsx";
import { a1, cellText, parseArea, positionKey, size, type Area, type CellRef } from "../../sheet/address";
import type { Book, Cell, DefinedName, Highlight, Sheet, Style } from "../../sheet/book";
import { messageOf } from "../../sheet/host";
import { MOST_CELLS } from "../../sheet/limits";
import { readChart } from "./charts";
import { lossesOf } from "./losses";
import {
  setPart,
  elements,
  pack,
  relatedParts,
  sheetPaths,
  textOf,
  unpack,
  UnreadableFile,
  workbookPath,
  type Parts,
} from "./package";
import { readSheetData, readStrings, type SheetData, type Workings } from "./sheet-data";
import { fromStored, withImplicitIntersection } from "./stored-formula";
import { readHighlightStyle, readStyle } from "./styles";
import { tablesIn, withoutTableReferences, type ExcelTable } from "./tables";
import { PIXELS } from "./write";

export interface OpenedFile {
  readonly book: Book;
  /** What the file holds that the book does not, in words. */
  readonly losses: readonly string[];
  /** Whether the file marks this cell's formula as an array. */
  isArray(this: void, cell: CellRef): boolean;
}

interface Reading {
  readonly workbook: Workbook;
  readonly data: ReadonlyMap<string, SheetData>;
  readonly names: readonly DefinedName[];
  readonly tables: readonly ExcelTable[];
  readonly arrays: Set<string>;
  readonly styles: ReadonlyMap<number | undefined, Style>;
}

/** Marks the cells that array formulas have filled, which a file stores like typed values. */
function markSpills(cells: Map<number, Cell>): void {
  let room = MOST_CELLS;
  for (const { row, col, spill } of cells.values()) {
    if (!spill || (room -= size(spill)) < 0) continue;
    for (let down = spill.top; down <= spill.bottom; down++) {
      for (let across = spill.left; across <= spill.right; across++) {
        const cell = cells.get(positionKey({ row: down, col: across }));
        if (cell && !cell.formula) cells.set(positionKey(cell), { ...cell, spillParent: { row, col } });
      }
    }
  }
}

function readCells(sheet: FileSheet, reading: Reading): Cell[] {
  const stored = reading.data.get(sheet.name)?.cells ?? [];
  const shared = new Map<string | undefined, string>();
  for (const { formula, ...at } of stored) {
    if (formula?.text && formula.attributes.t === "shared")
      shared.set(formula.attributes.si, translateFormulaToR1C1(fromStored(formula.text), a1(at)));
  }
  const context = { sheet: sheet.name, names: reading.names.filter(({ hidden }) => !hidden) };
  const cells = new Map<number, Cell>();
  for (const { row, col, value, style, formula } of stored) {
    const here = { sheet: sheet.name, row, col };
    const { t, si, ref = "" } = formula?.attributes ?? {};
    const pattern = t === "shared" && !formula?.text ? shared.get(si) : undefined;
    const typed = pattern
      ? translateFormulaToA1(pattern, a1(here))
      : formula?.text
        ? fromStored(formula.text)
        : undefined;
    const plain = typed && withoutTableReferences(typed, here, reading.tables);
    const filled = t === "array" ? parseArea(ref) : undefined;
    if (t === "array") reading.arrays.add(cellText(here));
    cells.set(positionKey(here), {
      row,
      col,
      value,
      formula: plain && t !== "array" ? withImplicitIntersection(plain, context) : plain,
      style: reading.styles.get(style),
      spill: filled && size(filled) > 1 && size(filled) <= MOST_CELLS ? areaOnly(filled) : undefined,
    });
  }
  for (const [key, { comment }] of sheet.cells ?? []) {
    const [row = 0, col = 0] = key.split(",").map(Number);
    const at = positionKey({ row, col });
    if (comment) cells.set(at, { row, col, value: null, ...cells.get(at), note: comment.text });
  }
  markSpills(cells);
  return [...cells.values()].sort((a, b) => positionKey(a) - positionKey(b));
}

const areaOnly = ({ top, left, bottom, right }: Area): Area => ({ top, left, bottom, right });
const areasOf = (list: string): Area[] =>
  list
    .split(/\s+/)
    .flatMap((text) => parseArea(text) ?? [])
    .map(areaOnly);

const OPERATORS: Readonly<Record<string, string>> = {
  equal: "=",
  notEqual: "<>",
  greaterThan: ">",
  lessThan: "<",
  greaterThanOrEqual: ">=",
  lessThanOrEqual: "<=",
};

/** A conditional format as a formula for its first cell, if it can be one. */
export function highlightFormula({ type, operator = "equal", formula, range }: ConditionalRule): string | undefined {
  const [first, second] = [formula ?? []].flat().map((each) => fromStored(each).slice(1));
  const [area] = areasOf(range);
  if (first === undefined || !area) return undefined;
  if (type !== "cellIs") return `=${first}`;
  const cell = a1({ row: area.top, col: area.left });
  const between = `AND(${cell}>=MIN(${first},${second}),${cell}<=MAX(${first},${second}))`;
  return operator === "between"
    ? `=${between}`
    : operator === "notBetween"
      ? `=NOT(${between})`
      : `=${cell}${OPERATORS[operator]}(${first})`;
}

/** A formula that is written for the first of some areas, as it reads for another of them. */
function moved(formula: string, from: Area | undefined, to: Area): string {
  if (!from || from === to) return formula;
  return translateFormulaToA1(
    translateFormulaToR1C1(formula, a1({ row: from.top, col: from.left })),
    a1({ row: to.top, col: to.left }),
  );
}

function readHighlights({ conditionalRules = [] }: FileSheet, theme: string[]): Highlight[] {
  return conditionalRules
    .toSorted((a, b) => a.priority - b.priority)
    .flatMap((rule) => {
      const formula = highlightFormula(rule);
      const style = readHighlightStyle(rule.style ?? {}, theme);
      return formula
        ? areasOf(rule.range).map((area, _, [first]) => ({ area, formula: moved(formula, first, area), style }))
        : [];
    });
}

function readSheet(sheet: FileSheet, reading: Reading): Sheet {
  const { name, pageSetup, freezePane } = sheet;
  const sized = (index: number, hidden: boolean | undefined, pixels: number | undefined): [number, number][] =>
    hidden ? [[index, 0]] : pixels ? [[index, Math.round(pixels)]] : [];
  const titles = parseArea(pageSetup?.printTitlesRow ?? "");
  return {
    name,
    cells: readCells(sheet, reading),
    hidden: sheet.hidden || sheet.veryHidden || undefined,
    hideGridlines: sheet.view?.showGridLines === false,
    columnWidths: Object.fromEntries(
      (sheet.columns ?? []).flatMap((column, col) =>
        sized(col, column?.hidden, (column?.width ?? 0) * PIXELS.perDigit),
      ),
    ),
    rowHeights: Object.fromEntries(
      [...(reading.data.get(name)?.heights ?? [])].flatMap(([row, points]) =>
        sized(row, points === 0, points * PIXELS.perPoint),
      ),
    ),
    merges: sheet.merges?.map(({ startRow, startCol, endRow, endCol }) => ({
      top: startRow,
      left: startCol,
      bottom: endRow,
      right: endCol,
    })),
    freeze: freezePane && { rows: freezePane.rows ?? 0, columns: freezePane.columns ?? 0 },
    validations: sheet.dataValidations?.flatMap(({ range, type, operator, values, formula1, formula2 }) =>
      areasOf(range).map((area, _, [first]) => {
        const formulas = values
          ? undefined
          : [formula1, formula2].flatMap((each) => (each ? [moved(fromStored(each), first, area).slice(1)] : []));
        return { area, type, operator, values, formulas };
      }),
    ),
    highlights: readHighlights(sheet, reading.workbook.themeColors ?? []),
    charts: sheet.charts?.flatMap((chart) => readChart(chart) ?? []),
    print: pageSetup?.fitToPage
      ? {
          landscape: pageSetup.orientation === "landscape",
          area: areasOf(pageSetup.printArea ?? "")[0],
          titleRows: titles && { top: titles.top, bottom: titles.bottom },
          breaks: sheet.rowBreaks?.map((row) => row + 1),
        }
      : undefined,
  };
}

/** Reads the cells of every worksheet, and takes their texts out of the parts. */
function takeCells(
  parts: Parts,
  paths: ReadonlyMap<string, string>,
): { data: Map<string, SheetData>; met: Workings["met"] } {
  const main = workbookPath(parts);
  const texts = relatedParts(parts, main).find(({ type }) => type.endsWith("/sharedStrings"))?.path ?? "";
  const { strings, isRich } = readStrings(textOf(parts, texts));
  delete parts[texts];
  const date1904 = /1|true/.test(elements(textOf(parts, main), "workbookPr")[0]?.date1904 ?? "");
  const workings: Workings = { strings, date1904, met: new Set(isRich ? ["rich text"] : []), filled: 0, blank: 0 };
  const data = new Map([...paths].map(([name, path]) => [name, readSheetData(name, textOf(parts, path), workings)]));
  return { data, met: workings.met };
}

/** The worksheets' parts by name. A chart on a sheet of its own has no cells, and is left out. */
function worksheetPaths(parts: Parts): Map<string, string> {
  const paths = [...sheetPaths(parts)].filter(([, path]) => !/(chart|dialog|macro)sheets\//.test(path));
  const lost = paths.find(([, path]) => !parts[path]);
  if (lost) throw new UnreadableFile(`is damaged: the sheet ${lost[0]} is missing from it.`);
  if (paths.length === 0) throw new UnreadableFile("has no worksheet.");
  return new Map(paths);
}

/**
 * Has hucre read everything but the cells. It gives a style only with a cell, so the first sheet gets one empty cell
 * for each style that is used.
 */
async function readAround(
  parts: Parts,
  paths: ReadonlyMap<string, string>,
  data: ReadonlyMap<string, SheetData>,
): Promise<{ workbook: Workbook; styles: Map<number, CellStyle> }> {
  const used = new Set<number>();
  for (const { cells } of data.values())
    for (const { style } of cells) if (style !== undefined && style >= 0) used.add(style);
  const samples = (x: string): string =>
    [...used].map((style, row) => `<${x}row r="${row + 1}"><${x}c r="A${row + 1}" s="${style}"/></${x}row>`).join("");
  [...paths].forEach(([name, path], index) =>
    setPart(parts, path, data.get(name)?.withRows(index === 0 ? samples : () => "") ?? ""),
  );
  const workbook = await readXlsx(pack(parts, 0), { readStyles: true, sheets: [...paths.keys()] });
  const styles = [...used].flatMap((index, row) => {
    const style = workbook.sheets[0]?.cells?.get(`${row},0`)?.style;
    return style ? [[index, style] as const] : [];
  });
  return { workbook, styles: new Map(styles) };
}

async function open(parts: Parts): Promise<OpenedFile> {
  const paths = worksheetPaths(parts);
  const { data, met } = takeCells(parts, paths);
  const { workbook, styles: fileStyles } = await readAround(parts, paths, data);
  const styles = new Map(
    [...fileStyles].map(([index, style]) => [index, readStyle(style, workbook.themeColors ?? [])]),
  );
  const hidden = new Set(
    elements(textOf(parts, workbookPath(parts)), "definedName").flatMap((each) =>
      /1|true/.test(each.hidden ?? "") ? [each.name] : [],
    ),
  );
  const tables = tablesIn(workbook);
  const names = (workbook.namedRanges ?? [])
    .filter(({ name }) => !/^_xl(nm|fn|pm)\./.test(name))
    .map(({ name, range, scope }) => ({
      name,
      formula: withoutTableReferences(fromStored(range), { sheet: "", row: 0, col: 0 }, tables),
      sheet: scope,
      hidden: hidden.has(name) || undefined,
    }));
  const reading: Reading = { workbook, data, names, tables, arrays: new Set(), styles };
  const book = {
    sheets: workbook.sheets.map((sheet) => readSheet(sheet, reading)),
    names,
    date1904: workbook.dateSystem === "1904" || undefined,
  };
  const { arrays } = reading;
  const losses = lossesOf(parts, workbook, book, { met, styles: [...fileStyles.values()] });
  return { book, losses, isArray: (cell) => arrays.has(cellText(cell)) };
}

/** Reads an .xlsx or .xlsm file. Throws UnreadableFile, which says why, for anything else. */
export async function fromXlsx(bytes: Uint8Array): Promise<OpenedFile> {
  try {
    return await open(unpack(bytes));
  } catch (error) {
    throw error instanceof UnreadableFile ? error : new UnreadableFile(`is damaged: ${messageOf(error)}`);
  }
}
