import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import {
  dateToSerial,
  type Cell as FileCell,
  type ConditionalRule,
  type Sheet as FileSheet,
  type Workbook,
} from "hucre";
import { readXlsx } from "hucre/xlsx";
import { a1, cellText, mapArea, parseArea, positionKey, size, type Area, type CellRef } from "../../sheet/address";
import type { Book, Cell, DefinedName, Highlight, Sheet, Style, Value } from "../../sheet/book";
import { messageOf } from "../../sheet/host";
import { readChart } from "./charts";
import { lossesOf } from "./losses";
import { elements, textOf, unpack, UnreadableFile, workbookPath } from "./package";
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
  readonly names: readonly DefinedName[];
  readonly tables: readonly ExcelTable[];
  readonly arrays: Set<string>;
  readonly styles: Map<string, Style>;
}

/** The most cells that one array formula is taken to fill. */
const LARGEST_SPILL = 1_000_000;

function valueOf(value: FileCell["value"], type: FileCell["type"] | undefined, { dateSystem }: Workbook): Value {
  if (value instanceof Date) return dateToSerial(value, dateSystem === "1904");
  return type === "error" ? { error: String(value) } : value;
}

function styleOf({ style }: FileCell, { styles, workbook }: Reading): Style | undefined {
  if (!style) return undefined;
  const key = JSON.stringify(style);
  if (!styles.has(key)) styles.set(key, readStyle(style, workbook.themeColors ?? []));
  return styles.get(key);
}

function readCells(sheet: FileSheet, reading: Reading): Cell[] {
  const cells = new Map<number, Cell>();
  sheet.rows.forEach((values, row) =>
    values.forEach(
      (value, col) =>
        value !== null &&
        cells.set(positionKey({ row, col }), { row, col, value: valueOf(value, undefined, reading.workbook) }),
    ),
  );

  const details = [...(sheet.cells ?? [])].map(([key, detail]) => {
    const [row = 0, col = 0] = key.split(",").map(Number);
    return { at: { row, col }, detail };
  });
  const shared = new Map(
    details.flatMap(({ at, detail: { formula, formulaType, formulaSharedIndex } }) =>
      formula && formulaType === "shared"
        ? [[formulaSharedIndex, translateFormulaToR1C1(fromStored(formula), a1(at))]]
        : [],
    ),
  );
  const context = { sheet: sheet.name, names: reading.names.filter(({ hidden }) => !hidden) };
  for (const { at, detail } of details) {
    const here = { sheet: sheet.name, ...at };
    const pattern = detail.formula === "" ? shared.get(detail.formulaSharedIndex) : undefined;
    const typed = pattern
      ? translateFormulaToA1(pattern, a1(at))
      : detail.formula
        ? fromStored(detail.formula)
        : undefined;
    const plain = typed && withoutTableReferences(typed, here, reading.tables);
    const isArray = detail.formulaType === "array";
    const filled: Area | undefined = isArray ? parseArea(detail.formulaRef ?? "") : undefined;
    if (isArray) reading.arrays.add(cellText(here));
    cells.set(positionKey(at), {
      ...at,
      value: valueOf(detail.value, detail.type, reading.workbook),
      formula: plain && !isArray ? withImplicitIntersection(plain, context) : plain,
      style: styleOf(detail, reading),
      spill: filled && size(filled) > 1 && size(filled) <= LARGEST_SPILL ? areaOnly(filled) : undefined,
      note: detail.comment?.text,
    });
  }

  for (const { row, col, spill } of [...cells.values()]) {
    for (const at of spill
      ? mapArea(spill, (each) => each)
          .flat()
          .slice(1)
      : []) {
      const cell = cells.get(positionKey(at));
      if (cell && !cell.formula) cells.set(positionKey(at), { ...cell, spillParent: { row, col } });
    }
  }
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
      [...(sheet.rowDefs ?? [])].flatMap(([row, { hidden, height = 0 }]) =>
        sized(row, hidden, height * PIXELS.perPoint),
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
          titleRows: titles?.top === 0 ? titles.bottom + 1 : undefined,
          breaks: sheet.rowBreaks?.map((row) => row + 1),
        }
      : undefined,
  };
}

/** Reads an .xlsx or .xlsm file. Throws UnreadableFile, which says why, for anything else. */
export async function fromXlsx(bytes: Uint8Array): Promise<OpenedFile> {
  const parts = unpack(bytes);
  const workbook = await readXlsx(bytes, { readStyles: true }).catch((error: unknown) => {
    throw new UnreadableFile(`is damaged: ${messageOf(error)}`);
  });
  if (workbook.sheets.length === 0) throw new UnreadableFile("has no worksheet.");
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
  const reading: Reading = { workbook, names, tables, arrays: new Set(), styles: new Map() };
  const book = {
    sheets: workbook.sheets.map((sheet) => readSheet(sheet, reading)),
    names,
    date1904: workbook.dateSystem === "1904" || undefined,
  };
  return { book, losses: lossesOf(parts, workbook, book), isArray: (cell) => reading.arrays.has(cellText(cell)) };
}
