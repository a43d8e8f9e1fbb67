import { findFunction } from "../../functions/catalogue";
import { cellArea, type CellRef, type SheetArea } from "../../sheet/address";
import { sameContent, type Book, type Cell, type Content, type DefinedName } from "../../sheet/book";
import {
  checkFree,
  checkRemovable,
  UserError,
  type Contents,
  type Host,
  type Repair,
  type SheetInfo,
  type Task,
} from "../../sheet/host";
import { withoutPrefix, withPrefix, type Notation } from "../../sheet/notation";
import type { Picture } from "../../sheet/pictures";
import { storedSettings } from "../../sheet/settings";
import { areaOf, entered, EXTENT } from "./cells";
import { addBook, removeNamed } from "./insert";
import { readAreas } from "./read";
import { reenter } from "./repair";
import { run } from "./run";

const LONGEST_WAIT_MS = 120_000;
const NAME = "items/name,items/formula,items/visible";

function toNames({ items }: Excel.NamedItemCollection, sheet?: string): DefinedName[] {
  return items.map(({ name, formula, visible }) => ({
    name,
    formula: String(formula),
    hidden: !visible || undefined,
    sheet,
  }));
}

const GOAL_SEEK =
  "Excel's Goal Seek gives wrong answers through any add-in's functions, and Solver and data tables may too. Try values by hand, or use a function that selects or sizes.";

/** The workbook that the add-in runs in. It needs no more than ExcelApi 1.12. */
export class ExcelHost implements Host {
  readonly capabilities = { name: "Excel", helpUrl: "help/", cautions: [GOAL_SEEK] };
  // On the web, storage is partitioned by the site that embeds the pane.
  readonly settings = storedSettings(Office.context.partitionKey ?? "");
  private readonly listeners = new Set<() => void>();
  private isWatching = false;

  /** `prefix` is what the site puts before the names of our functions. Nothing above the host ever sees it. */
  constructor(private readonly prefix = "") {}

  notation(): Promise<Notation> {
    return Excel.run({ delayForCellEdit: true }, async (context) => {
      context.application.load("decimalSeparator");
      await context.sync();
      return { prefix: this.prefix, decimalComma: context.application.decimalSeparator === "," };
    });
  }

  contents(): Promise<Contents> {
    return run(async (context) => {
      const names = context.workbook.names.load(NAME);
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return { sheets: sheets.items.map(({ name }) => ({ name })), names: toNames(names).map(this.plain) };
    });
  }

  sheets(): Promise<SheetInfo[]> {
    return run(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name,items/visibility");
      await context.sync();
      const used = sheets.items.map((sheet) => [sheet, sheet.getUsedRangeOrNullObject(true).load(EXTENT)] as const);
      await context.sync();
      return used.map(([{ name, visibility }, range]) => ({
        name,
        used: areaOf(range),
        hidden: visibility !== "Visible",
      }));
    });
  }

  names(): Promise<DefinedName[]> {
    return run(async (context) => {
      const names = context.workbook.names.load(NAME);
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      const local = sheets.items.map((sheet) => [sheet.names.load(NAME), sheet.name] as const);
      await context.sync();
      return [...toNames(names), ...local.flatMap(([each, sheet]) => toNames(each, sheet))].map(this.plain);
    });
  }

  async read(areas: readonly SheetArea[], task: Task = {}): Promise<Cell[][]> {
    return (await run((context) => readAreas(context, areas, task))).map((cells) => cells.map(this.plain));
  }

  pictures(): Promise<Picture[]> {
    return run(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      const charts = sheets.items.map((sheet) => [sheet.name, sheet.charts.load("items/name")] as const);
      await context.sync();
      const images = charts.flatMap(([sheet, { items }]) => items.map((chart) => [sheet, chart.getImage()] as const));
      await context.sync();
      return images.map(([sheet, image]) => ({ sheet, png: image.value }));
    });
  }

  selection(): Promise<CellRef> {
    return run(async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
      const cell = context.workbook.getActiveCell().load(EXTENT);
      await context.sync();
      return { sheet: sheet.name, row: cell.rowIndex, col: cell.columnIndex };
    });
  }

  watch(listener: () => void): () => void {
    this.listeners.add(listener);
    if (!this.isWatching) {
      this.isWatching = true;
      const tell = async (): Promise<void> => this.listeners.forEach((each) => each());
      Excel.run({ delayForCellEdit: true }, (context) => {
        const { onSelectionChanged, onActivated, onCalculated } = context.workbook.worksheets;
        [onSelectionChanged, onActivated, onCalculated].forEach((event) => event.add(tell));
        return context.sync();
      }).catch(() => (this.isWatching = false));
    }
    return () => this.listeners.delete(listener);
  }

  select({ sheet, row, col }: CellRef): Promise<void> {
    return run((context) => {
      const worksheet = context.workbook.worksheets.getItem(sheet);
      worksheet.activate();
      worksheet.getCell(row, col).select();
      return context.sync();
    });
  }

  async insert(book: Book, task: Task = {}): Promise<void> {
    await run(async (context) => {
      const { worksheets, names, protection } = context.workbook;
      worksheets.load("items/name");
      names.load(NAME);
      protection.load("protected");
      await context.sync();
      if (protection.protected)
        throw new UserError(
          "The workbook's structure is protected, so no sheet can be added. Unprotect it under Review.",
        );
      checkFree(book, worksheets.items, toNames(names));
    });
    task.signal?.throwIfAborted();
    const sheets = book.sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.map(this.prefixed) }));
    try {
      await run((context) => addBook(context, { sheets, names: book.names.map(this.prefixed) }, task));
    } catch (error) {
      // Excel does not roll a failed batch back.
      await Excel.run({ delayForCellEdit: true }, (context) =>
        removeNamed(
          context,
          book.sheets.map(({ name }) => name),
          book.names.map(({ name }) => name),
        ),
      );
      throw error;
    }
  }

  async remove(sheets: readonly string[], names: readonly string[]): Promise<void> {
    checkRemovable(await this.sheets(), sheets);
    await run((context) => removeNamed(context, sheets, names));
  }

  write(at: CellRef, content: Content, expected: Content): Promise<boolean> {
    return run(async (context) => {
      const [[now] = []] = await readAreas(context, [cellArea(at)], {});
      if (!sameContent(now ? this.plain(now) : { value: null }, expected)) return false;
      const cell = context.workbook.worksheets.getItem(at.sheet).getCell(at.row, at.col).load("numberFormat");
      await context.sync();
      // In a cell with the text format, a formula or a number would become text.
      if (cell.numberFormat[0]?.[0] === "@" && (content.formula ?? typeof content.value === "number"))
        cell.numberFormat = [["General"]];
      cell.formulas = [[entered(this.prefixed(content))]];
      await context.sync();
      return true;
    });
  }

  reenter(cells: readonly CellRef[], task: Task = {}): Promise<Repair> {
    return run((context) => reenter(context, cells, this.prefix, task));
  }

  async calculated({ signal }: Task = {}): Promise<"done" | "manual"> {
    const deadline = Date.now() + LONGEST_WAIT_MS;
    while (Date.now() < deadline) {
      signal?.throwIfAborted();
      const { calculationMode, calculationState } = await run(async (context) => {
        context.application.load("calculationMode,calculationState");
        await context.sync();
        return context.application;
      });
      if (calculationMode === "Manual") return "manual";
      if (calculationState === "Done") return "done";
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    throw new UserError("Excel is still calculating after two minutes.");
  }

  private readonly plain = <Item extends { formula?: string }>(item: Item): Item =>
    this.prefix && item.formula ? { ...item, formula: withoutPrefix(item.formula, this.prefix, findFunction) } : item;

  private readonly prefixed = <Item extends { formula?: string }>(item: Item): Item =>
    this.prefix && item.formula ? { ...item, formula: withPrefix(item.formula, this.prefix, findFunction) } : item;
}
