import {
  bounds,
  contains,
  height,
  mapArea,
  parseArea,
  positionKey,
  sheetPrefix,
  width,
} from "../../../src/sheet/address";
import { isError } from "../../../src/sheet/book";
import { checkDefinedName, checkFormula, checkShape, checkSheetName, demand, Refused, typed } from "./rules";

/** An object that only affects looks. It keeps what is done to it in the sheet's log. Office.js has already checked the names. */
export class Recorder {
  constructor(
    readonly log,
    readonly path,
  ) {}

  member(name, args?) {
    const path = `${this.path}.${name}${args ? `(${args.map((arg) => arg?.Address ?? JSON.stringify(arg)).join(", ")})` : ""}`;
    if (args) this.log.push(path);
    return new Recorder(this.log, path);
  }

  set(name, value) {
    const source = value?.list?.source;
    demand(!source || source.length <= 255, "a list is longer than 255 characters");
    if (name === "Formula") checkFormula(value);
    this.log.push(`${this.path}.${name} = ${JSON.stringify(value)}`);
  }
}

/** A PNG of one pixel. */
export const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const TYPES = { number: "Double", string: "String", boolean: "Boolean" };

export class Range {
  constructor(
    readonly sheet,
    readonly area,
  ) {
    demand(
      area &&
        area.top >= 0 &&
        area.left >= 0 &&
        area.bottom >= area.top &&
        area.right >= area.left &&
        area.bottom < 2 ** 20,
      "no such range",
    );
  }

  get RowIndex() {
    return this.area.top;
  }
  get ColumnIndex() {
    return this.area.left;
  }
  get RowCount() {
    return height(this.area);
  }
  get ColumnCount() {
    return width(this.area);
  }
  get Address() {
    return `${this.sheet.Name}!R${this.area.top + 1}C${this.area.left + 1}:R${this.area.bottom + 1}C${this.area.right + 1}`;
  }
  get Format() {
    return new Recorder(this.sheet.log, this.Address);
  }
  get DataValidation() {
    return this.Format.member("DataValidation");
  }
  get ConditionalFormats() {
    return this.Format.member("ConditionalFormats");
  }

  each(read) {
    return mapArea(this.area, (at) => read(this.sheet.cells.get(positionKey(at)) ?? { value: null }));
  }

  get Values() {
    return this.each(({ value }) => (isError(value) ? value.error : (value ?? "")));
  }
  get ValueTypes() {
    return this.each(({ value }) => (value === null ? "Empty" : (TYPES[typeof value] ?? "Error")));
  }
  get NumberFormat() {
    return this.each(({ format }) => format ?? "General");
  }
  get Formulas() {
    return this.each(
      ({ value, formula, spillParent }) => formula ?? (spillParent ? "" : isError(value) ? value.error : (value ?? "")),
    );
  }

  change(entries, change) {
    demand(!this.sheet.isProtected, "the sheet is protected", "AccessDenied");
    checkShape(entries, this.RowCount, this.ColumnCount);
    mapArea(this.area, (at) => {
      const entry = entries[at.row - this.area.top][at.col - this.area.left];
      if (entry !== null)
        this.sheet.cells.set(positionKey(at), {
          ...at,
          ...change(this.sheet.cells.get(positionKey(at)) ?? { value: null }, entry),
        });
    });
  }

  set Formulas(entries) {
    this.change(entries, ({ format }, entry) => ({ format, ...typed(entry, format) }));
    this.sheet.workbook.isDirty = true;
  }

  set NumberFormat(entries) {
    this.change(entries, (cell, format) => ({ ...cell, format }));
  }

  get first() {
    return this.sheet.cells.get(positionKey({ row: this.area.top, col: this.area.left }));
  }
  GetSpillingToRangeOrNullObject() {
    return this.first?.spill ? new Range(this.sheet, this.first.spill) : null;
  }
  GetSpillParentOrNullObject() {
    return this.first?.spillParent ? this.sheet.GetCell(this.first.spillParent.row, this.first.spillParent.col) : null;
  }

  Insert(shift) {
    demand(shift === "Down" && this.ColumnCount === 2 ** 14, "the stand-in inserts only whole rows");
    const moved = [...this.sheet.cells.values()].map((cell) =>
      cell.row >= this.area.top ? { ...cell, row: cell.row + this.RowCount } : cell,
    );
    this.sheet.cells = new Map(moved.map((cell) => [positionKey(cell), cell]));
    return this;
  }

  CopyFrom(source, kind) {
    demand(kind === "Values", "the stand-in pastes only values");
    const { top, left } = this.area;
    const target = this.sheet.GetRangeByIndexes(top, left, source.RowCount, source.ColumnCount);
    target.change(
      source.each((cell) => cell),
      ({ format }, { value }) => ({ format, value }),
    );
  }

  Merge() {
    const hidden = this.Formulas.flat().slice(1);
    demand(
      hidden.every((entry) => entry === ""),
      "merging would lose values",
    );
    demand(
      !this.sheet.merges.some((area) => contains(area, { row: this.area.top, col: this.area.left })),
      "merges overlap",
    );
    this.sheet.merges.push(this.area);
  }

  Select() {
    demand(this.sheet.workbook.active === this.sheet, "only a cell of the active sheet can be selected");
    this.sheet.selected = this.area;
    this.sheet.workbook.emit(14);
  }
}

export class Worksheet {
  cells = new Map();
  log = [];
  merges = [];
  names = [];
  selected = { top: 0, left: 0, bottom: 0, right: 0 };
  isProtected = false;
  Visibility = "Visible";
  Gridlines = true;

  constructor(
    readonly workbook,
    public Name,
    readonly Id,
  ) {}

  get Names() {
    return { items: this.names };
  }
  get Protection() {
    return { Protected: this.isProtected };
  }
  get Charts() {
    const items = this.log
      .filter((line) => /^Charts\.Add\([^()]*\)$/.test(line))
      .map((_, index) => ({ Id: `chart-${index}`, Name: `Chart ${index + 1}`, GetImage: () => PIXEL }));
    return Object.assign(new Recorder(this.log, "Charts"), { items, item: (id) => items.find(({ Id }) => Id === id) });
  }
  get PageLayout() {
    return new Recorder(this.log, "PageLayout");
  }
  get FreezePanes() {
    return new Recorder(this.log, "FreezePanes");
  }
  get HorizontalPageBreaks() {
    return new Recorder(this.log, "HorizontalPageBreaks");
  }

  GetRangeByIndexes(top, left, rows, columns) {
    return new Range(this, { top, left, bottom: top + rows - 1, right: left + columns - 1 });
  }
  GetCell(row, col) {
    return this.GetRangeByIndexes(row, col, 1, 1);
  }

  GetRange(address) {
    return new Range(this, parseArea(address ?? "A1:XFD1048576"));
  }

  GetUsedRange() {
    return this.GetUsedRangeOrNullObject() ?? this.GetCell(0, 0);
  }

  Copy() {
    const copy = this.workbook.Worksheets.Add(`${this.Name.slice(0, 27)} (2)`);
    return Object.assign(copy, { cells: new Map(this.cells), log: [...this.log], isProtected: this.isProtected });
  }

  GetRanges(addresses) {
    demand(
      addresses.length <= 8192 && addresses.split(",").every((each) => parseArea(each)),
      "a bad list of addresses",
    );
    return { Format: new Recorder(this.log, addresses) };
  }

  GetUsedRangeOrNullObject() {
    const used = bounds([...this.cells.values()].filter(({ value, formula }) => value !== null || formula));
    return used ? new Range(this, used) : null;
  }

  Activate() {
    this.workbook.active = this;
    this.workbook.emit(11);
  }

  Delete() {
    const { workbook } = this;
    demand(workbook.sheets.length > 1, "the last sheet cannot be deleted", "InvalidOperation");
    workbook.sheets = workbook.sheets.filter((sheet) => sheet !== this);
    if (workbook.active === this) workbook.active = workbook.sheets[0];
    workbook.isDirty = true;
  }
}

const same = (a, b) => a.toLowerCase() === b.toLowerCase();

export class Workbook {
  sheets: Worksheet[] = [];
  names = [];
  active: Worksheet;
  isDirty = false;
  Protection = { Protected: false };
  Application = { CalculationMode: "Automatic", CalculationState: "Done", DecimalSeparator: "." };
  private events = new Set();
  private made = 0;

  constructor(private readonly send) {
    this.active = this.Worksheets.Add("Sheet1");
  }

  emit(type) {
    if (this.events.has(type))
      this.send([65536, type, "Workbook", JSON.stringify({ worksheetId: this.active.Id, address: "A1" })]);
  }

  sheet(key) {
    const found = this.sheets.find(({ Name, Id }) => Id === key || same(Name, key));
    if (!found) throw new Refused("ItemNotFound");
    return found;
  }

  /** Names follow a sheet that is renamed. */
  rename(sheet, name) {
    checkSheetName(name);
    for (const each of this.names) each.Formula = each.Formula.replaceAll(sheetPrefix(sheet.Name), sheetPrefix(name));
  }

  get Worksheets() {
    return {
      items: this.sheets,
      item: (key) => this.sheet(key),
      GetActiveWorksheet: () => this.active,
      Add: (name) => {
        demand(!this.Protection.Protected, "the workbook is protected", "AccessDenied");
        checkSheetName(name);
        demand(!this.sheets.some(({ Name }) => same(Name, name)), "the sheet exists", "ItemAlreadyExists");
        this.sheets.push(new Worksheet(this, name, `{sheet-${++this.made}}`));
        return this.sheets.at(-1);
      },
      _RegisterActivatedEvent: () => void this.events.add(11),
      _RegisterSelectionChangedEvent: () => void this.events.add(14),
      _RegisterCalculatedEvent: () => void this.events.add(16),
    };
  }

  get Names() {
    return {
      items: this.names,
      item: (id) => this.names.find(({ _Id }) => _Id === id),
      Add: (Name, Formula) => {
        checkDefinedName(Name);
        checkFormula(Formula);
        demand(!this.names.some((each) => same(each.Name, Name)), "the name exists", "ItemAlreadyExists");
        const item = {
          _Id: Name,
          Name,
          Formula,
          Visible: true,
          Delete: () => void (this.names = this.names.filter((each) => each !== item)),
        };
        this.names.push(item);
        return item;
      },
    };
  }

  GetActiveCell() {
    return new Range(this.active, this.active.selected);
  }
}
