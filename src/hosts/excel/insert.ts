import { toCol } from "@borgar/fx";
import { a1, bounds, mapArea, width, type Area } from "../../sheet/address";
import { cellAt, type Book, type Cell, type PrintSetup, type Sheet } from "../../sheet/book";
import type { Task } from "../../sheet/host";
import { pacer } from "../../sheet/pace";
import { entered, rangeOf } from "./cells";
import { addChart, finishPlan, type SheetOf } from "./charts";
import { addressLists, applyLook, areasByLook } from "./format";

/** Excel on the web refuses a request above 5 MB. This leaves room for what the estimates miss. */
const LARGEST_REQUEST = 4_400_000;
/** Bytes that one call or assignment adds to a request, apart from its data. */
const CALL = 300;
const POINTS_PER_PIXEL = 0.75;

/** A part of an insertion, with an estimate of its bytes. */
type Job = readonly [bytes: number, queue: () => void];

/** A formula in a cell with the text format would be shown as text. */
function numberFormat(cell: Cell | undefined): string {
  const format = cell?.style?.format;
  return !format || (format === "@" && cell.formula) ? "General" : format;
}

function cellJobs(sheet: Sheet, sheetOf: SheetOf): Job[] {
  const used = bounds(sheet.cells);
  if (!used) return [];
  const rows = Math.ceil(1000 / width(used));
  const jobs: Job[] = [];
  for (let top = used.top; top <= used.bottom; top += rows) {
    const area = { ...used, top, bottom: Math.min(used.bottom, top + rows - 1) };
    const formulas = mapArea(area, (at) => {
      const cell = cellAt(sheet, at);
      return cell && !cell.spillParent ? entered(cell) : "";
    });
    const formats = mapArea(area, (at) => numberFormat(cellAt(sheet, at)));
    // The formats come last, since Excel gives a new formula the format of the cells that it refers to.
    jobs.push([
      1.2 * JSON.stringify([formulas, formats]).length + 5 * CALL,
      () => Object.assign(rangeOf(sheetOf(sheet.name), area), { formulas, numberFormat: formats }),
    ]);
  }
  return jobs;
}

function sizeJobs(
  sizes: Sheet["rowHeights"],
  address: (index: number) => string,
  set: (list: string, points: number) => void,
): Job[] {
  const bySize = new Map<number, string[]>();
  for (const [index, pixels] of Object.entries(sizes ?? {})) {
    if (!bySize.has(pixels)) bySize.set(pixels, []);
    bySize.get(pixels)?.push(address(Number(index)));
  }
  return [...bySize].flatMap(([pixels, addresses]) =>
    addressLists(addresses).map((list): Job => [list.length + 4 * CALL, () => set(list, pixels * POINTS_PER_PIXEL)]),
  );
}

function setUpPrint(sheet: Excel.Worksheet, { landscape, area, titleRows }: PrintSetup): void {
  const layout = sheet.pageLayout;
  layout.paperSize = "A4";
  layout.orientation = landscape ? "Landscape" : "Portrait";
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  layout.setPrintMargins("Inches", { left: 0.5, right: 0.5, top: 0.5, bottom: 0.7, footer: 0.35 });
  Object.assign(layout.headersFooters.defaultForAllPages, { leftFooter: "&8&A", rightFooter: "&8Page &P of &N" });
  if (area) layout.setPrintArea(rangeOf(sheet, area));
  if (titleRows) layout.setPrintTitleRows(`$${titleRows.top + 1}:$${titleRows.bottom + 1}`);
}

function lookJobs(sheet: Sheet, sheetOf: SheetOf): Job[] {
  const home = (): Excel.Worksheet => sheetOf(sheet.name);
  const range = (area: Area): Excel.Range => rangeOf(home(), area);
  const { merges = [], validations = [], highlights = [], charts = [], freeze, print } = sheet;
  return [
    ...areasByLook(sheet.cells).flatMap(([style, lists]) =>
      lists.map((list): Job => [
        list.length + (Object.keys(style).length + (style.borders ? 20 : 3)) * CALL,
        () => applyLook(home().getRanges(list).untrack().format, style),
      ]),
    ),
    ...sizeJobs(
      sheet.columnWidths,
      (col) => `${toCol(col)}:${toCol(col)}`,
      (list, points) => (home().getRanges(list).untrack().format.columnWidth = points),
    ),
    ...sizeJobs(
      sheet.rowHeights,
      (row) => `${row + 1}:${row + 1}`,
      (list, points) => (home().getRanges(list).untrack().format.rowHeight = points),
    ),
    ...merges.map((area): Job => [3 * CALL, () => range(area).merge()]),
    ...validations
      .filter(({ type }) => type === "list")
      .map(({ area, values, formulas }): Job => [
        5 * CALL,
        () =>
          (range(area).dataValidation.rule = {
            list: { inCellDropDown: true, source: values?.join(",") ?? `=${formulas?.[0]}` },
          }),
      ]),
    ...highlights.map(({ area, formula, style }): Job => [
      12 * CALL + formula.length,
      () => {
        const { rule, format } = range(area).conditionalFormats.add("Custom").custom;
        rule.formula = formula;
        if (style.color) format.font.color = style.color;
        if (style.bold) format.font.bold = true;
        if (style.fill) format.fill.color = style.fill;
      },
    ]),
    ...charts.map((chart): Job => [30 * CALL * (1 + chart.series.length), () => addChart(chart, home(), sheetOf)]),
    ...(print?.breaks ?? []).map((row): Job => [2 * CALL, () => home().horizontalPageBreaks.add(a1({ row, col: 0 }))]),
    [
      20 * CALL,
      () => {
        if (sheet.hideGridlines) home().showGridlines = false;
        if (freeze?.rows && freeze.columns)
          home().freezePanes.freezeAt(range({ top: 0, left: 0, bottom: freeze.rows - 1, right: freeze.columns - 1 }));
        else if (freeze?.rows) home().freezePanes.freezeRows(freeze.rows);
        if (print) setUpPrint(home(), print);
      },
    ],
  ];
}

/** Builds the sheets and names, in as few requests as Excel's limit allows. */
export async function addBook(context: Excel.RequestContext, book: Book, { progress, signal }: Task): Promise<void> {
  const { worksheets, names } = context.workbook;
  const added = new Map(book.sheets.map(({ name }) => [name, worksheets.add(name)]));
  const sheetOf: SheetOf = (name) => added.get(name) ?? worksheets.getItem(name);
  const jobs: Job[] = [
    ...book.names.map(({ name, formula, hidden }): Job => [
      3 * CALL + name.length + formula.length,
      () => {
        const item = names.add(name, formula);
        if (hidden) item.visible = false;
      },
    ]),
    ...book.sheets.flatMap((sheet) => [...cellJobs(sheet, sheetOf), ...lookJobs(sheet, sheetOf)]),
  ];
  const pause = pacer(signal);
  let queued = 0;
  for (const [index, [bytes, queue]] of jobs.entries()) {
    if (queued + bytes > LARGEST_REQUEST) {
      await context.sync();
      progress?.(index / jobs.length);
      signal?.throwIfAborted();
      queued = 0;
    }
    queue();
    queued += bytes;
    await pause();
  }
  [...added.values()][0]?.activate();
  await context.sync();
  const plans = book.sheets.flatMap(({ name, charts = [] }) =>
    charts.flatMap((chart, index) => (chart.kind === "plan" ? { name, chart, index } : [])),
  );
  for (const { name, chart, index } of plans) finishPlan(chart, sheetOf(name).charts.getItemAt(index));
  // An Excel that refuses a plan's labels or layout must not cost the user the sheets.
  if (plans.length > 0) await context.sync().catch(() => undefined);
  progress?.(1);
}

export async function removeNamed(
  context: Excel.RequestContext,
  sheets: readonly string[],
  names: readonly string[],
): Promise<void> {
  const { workbook } = context;
  const lists = [
    [workbook.worksheets.load("items/name"), sheets],
    [workbook.names.load("items/name"), names],
  ] as const;
  await context.sync();
  // The sheets go first: if Excel refuses that, their names are still whole.
  for (const [{ items }, list] of lists) {
    const doomed = new Set(list.map((name) => name.toLowerCase()));
    for (const item of items) if (doomed.has(item.name.toLowerCase())) item.delete();
  }
  await context.sync();
}
