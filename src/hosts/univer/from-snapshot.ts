import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { DateSystem, type ISheetDataValidationRule, type IWorkbookData, type IWorksheetData } from "@univerjs/core";
import type { IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { deserializeListOptions } from "@univerjs/sheets";
import { a1, parseArea, positionKey, type Area, type SheetArea } from "../../sheet/address";
import type { Book, Cell, Chart, DefinedName, Highlight, PrintSetup, Sheet, Validation } from "../../sheet/book";
import { textLiteral } from "../../sheet/formula";
import {
  CHART_COMPONENT,
  CHART_NAMES,
  readResources,
  toArea,
  type ChartData,
  type FormatRule,
  type Resources,
} from "./resources";
import { fromUniverStyle } from "./styles";

const withEquals = (formula: string): string => (formula.startsWith("=") ? formula : `=${formula}`);

export function toNames(
  names: readonly IDefinedNamesServiceParam[],
  sheetName: (id: string) => string | undefined,
): DefinedName[] {
  return names
    .filter(({ name }) => !name.startsWith(CHART_NAMES))
    .map(({ name, formulaOrRefString, hidden, localSheetId }) => ({
      name,
      formula: withEquals(formulaOrRefString),
      hidden,
      sheet: sheetName(localSheetId ?? ""),
    }));
}

/** A chart with the ranges that its names now stand for. A series whose cells were deleted is left out. */
export function toChart(data: ChartData, formulaOf: (nameId: string) => string | undefined): Omit<Chart, "area"> {
  const areaOf = (id = ""): SheetArea | undefined => parseArea(formulaOf(id) ?? "");
  const series = data.series.flatMap(({ x, y, labels, ...look }) => {
    const values = areaOf(y);
    return values ? [{ ...look, x: areaOf(x), y: values, labels: areaOf(labels) }] : [];
  });
  return { title: data.title, kind: data.kind, x: data.x, y: data.y, series };
}

const COMPARISONS: Readonly<Record<string, string>> = {
  equal: "=",
  notEqual: "<>",
  greaterThan: ">",
  lessThan: "<",
  greaterThanOrEqual: ">=",
  lessThanOrEqual: "<=",
};

/** The formula, for the cell `at`, of a rule that the workbench's own dialog has made. */
function ruleFormula({ subType, operator = "", value = "" }: FormatRule["rule"], at: string): string | undefined {
  if (subType === "formula") return String(value);
  const text = textLiteral(String(value));
  if (COMPARISONS[operator]) return `=${at}${COMPARISONS[operator]}${subType === "text" ? text : String(value)}`;
  const between = typeof value === "object" ? `AND(${at}>=${value[0]},${at}<=${value[1]})` : "";
  const formulas: Readonly<Record<string, string>> = {
    between: `=${between}`,
    notBetween: `=NOT(${between})`,
    containsText: `=ISNUMBER(SEARCH(${text},${at}))`,
    notContainsText: `=ISERROR(SEARCH(${text},${at}))`,
    beginsWith: `=LEFT(${at},LEN(${text}))=${text}`,
    endsWith: `=RIGHT(${at},LEN(${text}))=${text}`,
  };
  return formulas[operator];
}

const first = ({ top, left }: Area): string => a1({ row: top, col: left });

function toHighlights({ ranges, rule }: FormatRule): Highlight[] {
  const areas = ranges.map(toArea);
  const formula = areas[0] && ruleFormula(rule, first(areas[0]));
  const pattern = formula && areas[0] && translateFormulaToR1C1(formula, first(areas[0]));
  const { color, fill, bold } = fromUniverStyle(rule.style ?? {});
  return pattern
    ? areas.map((area) => ({ area, formula: translateFormulaToA1(pattern, first(area)), style: { color, fill, bold } }))
    : [];
}

const VALIDATION_TYPES: readonly string[] = [
  "list",
  "whole",
  "decimal",
  "date",
  "time",
  "textLength",
  "custom",
] satisfies Validation["type"][];

function toValidations({
  ranges,
  type,
  operator,
  formula1 = "",
  formula2 = "",
}: ISheetDataValidationRule): Validation[] {
  if (!VALIDATION_TYPES.includes(type)) return [];
  const rule =
    type === "list" && !formula1.startsWith("=")
      ? { values: deserializeListOptions(formula1) }
      : { formulas: [formula1, formula2].filter(Boolean).map((formula) => formula.replace(/^=/, "")) };
  return ranges.map((range) => ({ area: toArea(range), type: type as Validation["type"], operator, ...rule }));
}

function toSheet(data: Partial<IWorksheetData>, cells: readonly Cell[], resources: Resources): Sheet {
  const { id = "", name = "", freeze } = data;
  const noted = new Map(cells.map((cell) => [positionKey(cell), cell]));
  for (const [row, notes] of Object.entries(resources.notes[id] ?? {})) {
    for (const [col, { note }] of Object.entries(notes)) {
      const at = { row: Number(row), col: Number(col) };
      noted.set(positionKey(at), { ...at, value: null, ...noted.get(positionKey(at)), note });
    }
  }
  const sizes = (lines: Record<number, { h?: number; w?: number; hd?: number }> = {}): Record<number, number> =>
    Object.fromEntries(
      Object.entries(lines).flatMap(([index, line]) =>
        line?.hd ? [[index, 0]] : (line?.h ?? line?.w) ? [[index, line.h ?? line.w ?? 0]] : [],
      ),
    );
  const charts = Object.values(resources.drawings[id]?.data ?? {}).flatMap(
    ({ componentKey, data: chart, axisAlignSheetTransform: { from, to } }) => {
      if (componentKey !== CHART_COMPONENT || !chart) return [];
      const area = {
        top: from.row,
        left: from.column,
        bottom: to.row - (to.rowOffset > 0 ? 0 : 1),
        right: to.column - (to.columnOffset > 0 ? 0 : 1),
      };
      return [{ ...toChart(chart, (nameId) => resources.names[nameId]?.formulaOrRefString), area }];
    },
  );
  return {
    name,
    cells: [...noted.values()],
    hidden: Boolean(data.hidden) || undefined,
    hideGridlines: !data.showGridlines,
    rowHeights: sizes(data.rowData),
    columnWidths: sizes(data.columnData),
    merges: data.mergeData?.map(toArea),
    freeze: freeze && (freeze.xSplit || freeze.ySplit) ? { rows: freeze.ySplit, columns: freeze.xSplit } : undefined,
    validations: resources.validations[id]?.flatMap(toValidations),
    highlights: resources.formats[id]?.flatMap(toHighlights),
    charts: charts.filter(({ series }) => series.length > 0),
    print: data.custom?.print as PrintSetup | undefined,
  };
}

/** The book that a snapshot holds. A snapshot leaves out spilled values, so the cells come from the engine. */
export function toBook(snapshot: IWorkbookData, cellsOf: (sheetId: string) => Cell[]): Book {
  const resources = readResources(snapshot);
  return {
    sheets: snapshot.sheetOrder.map((id) => toSheet(snapshot.sheets[id] ?? {}, cellsOf(id), resources)),
    names: toNames(Object.values(resources.names), (id) => snapshot.sheets[id]?.name),
    date1904: snapshot.dateSystem === DateSystem.Date1904 || undefined,
  };
}

/** What the workbench holds that a book, and so a saved file, does not. */
export function unsavedFeatures(snapshot: IWorkbookData): string[] {
  const { formats, validations, drawings } = readResources(snapshot);
  const found = [
    Object.values(formats)
      .flat()
      .some((rule) => toHighlights(rule).length === 0) && "colour scales, data bars, icon sets and ranking formats",
    Object.values(validations)
      .flat()
      .some((rule) => toValidations(rule).length === 0) && "check boxes and multiple-choice lists",
    Object.values(drawings).some(({ data }) =>
      Object.values(data).some(({ componentKey }) => componentKey !== CHART_COMPONENT),
    ) && "pictures",
  ];
  return found.filter((words) => typeof words === "string");
}
