import { a1, cellText, contains, size, type Area, type CellRef, type SheetArea } from "../../sheet/model/address";
import type { Book, Cell, Content, DefinedName, Sheet, Value } from "../../sheet/model/book";
import { Marks } from "./marks";
import { areaFrom, formulaAt, patternKey, Pattern, type Reference } from "./pattern";
import { addTo } from "../memo";

/** A cell that holds something, with what the checker has found out about it. */
export interface Spot {
  readonly page: Page;
  /** Its place among the spots of its page. */
  index: number;
  readonly row: number;
  readonly col: number;
  readonly cell: Cell;
  pattern?: Pattern;
  /** What its formula gives now, where that can be worked out, and else what was saved. */
  value: Value;
  state?: "open" | "evaluated" | "trusted";
}

/** A sheet, indexed. */
export class Page {
  readonly name: string;
  /** Row by row. */
  readonly spots: Spot[];
  readonly formulas: Spot[];
  readonly rows = new Map<number, Spot[]>();
  private readonly cells: (Spot | undefined)[][] = [];
  /** The cells of each pattern, once they are parsed. */
  readonly copies = new Map<Pattern, Spot[]>();
  private readonly blocks = new Map<number, number>();
  private readonly patterns = new Map<string, Pattern>();
  private readonly lastIn: (Pattern | undefined)[] = [];
  private readonly following = new Map<Pattern, Pattern>();

  constructor(
    { name, cells }: Sheet,
    readonly index: number,
  ) {
    this.name = name;
    this.spots = [];
    cells.forEach((cell) => {
      const { row, col, value } = cell;
      if (cell.formula !== undefined || (value !== null && value !== ""))
        this.spots.push({ page: this, index: 0, row, col, cell, pattern: undefined, value, state: undefined });
    });
    const order = (a: Spot, b: Spot): number => a.row - b.row || a.col - b.col;
    if (this.spots.some((spot, at) => at > 0 && order(this.spots[at - 1] as Spot, spot) > 0)) this.spots.sort(order);
    this.formulas = this.spots.filter(({ cell }) => cell.formula !== undefined);
    let start = 0;
    this.spots.forEach((spot, at) => {
      spot.index = at;
      if (this.spots[at + 1]?.row !== spot.row) this.addRow(spot, this.spots.slice(start, (start = at + 1)));
    });
  }

  private addRow({ row, col: last }: Spot, spots: Spot[]): void {
    this.rows.set(row, spots);
    this.blocks.set(row, this.blocks.get(row - 1) ?? row);
    // A row without gaps is its own index.
    const byColumn = (this.cells[row] = last === spots.length - 1 ? spots : []);
    if (byColumn !== spots) for (const spot of spots) byColumn[spot.col] = spot;
  }

  at(row: number, col: number): Spot | undefined {
    return row < 0 || col < 0 ? undefined : this.cells[row]?.[col];
  }

  /** The first row of the run of filled rows that a row is in. */
  blockOf(row: number): number {
    return this.blocks.get(row) ?? row;
  }

  get lastRow(): number {
    return this.spots.at(-1)?.row ?? 0;
  }

  within(area: Area): Spot[] {
    if (area.top === area.bottom && area.left === area.right) {
      const spot = this.at(area.top, area.left);
      return spot ? [spot] : [];
    }
    if (size(area) > this.spots.length) return this.spots.filter((spot) => contains(area, spot));
    const found: Spot[] = [];
    for (let row = area.top; row <= area.bottom; row++) {
      for (let col = area.left; col <= area.right; col++) {
        const spot = this.at(row, col);
        if (spot) found.push(spot);
      }
    }
    return found;
  }

  parse(spot: Spot, names: readonly DefinedName[]): void {
    const { formula } = spot.cell;
    if (formula === undefined) return;
    // A column repeats itself, formula by formula or block by block.
    const before = this.lastIn[spot.col];
    const likely = before && (this.following.get(before) ?? before);
    if (likely && formulaAt(likely, spot) === formula) spot.pattern = likely;
    else {
      const key = patternKey(formula, spot);
      spot.pattern = this.patterns.get(key) ?? new Pattern(formula, spot, this.name, names);
      this.patterns.set(key, spot.pattern);
      if (before) this.following.set(before, spot.pattern);
    }
    this.lastIn[spot.col] = spot.pattern;
    addTo(this.copies, spot.pattern, spot);
  }
}

/** A range of up to this many cells counts as that many single references. */
export const SMALL_RANGE = 8;

const around = (a: SheetArea, b: Area): SheetArea => ({
  sheet: a.sheet,
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

interface Use {
  readonly reference: Reference;
  readonly pattern: Pattern;
  readonly spots: Spot[];
}

/** A workbook, indexed. */
export class Grid {
  readonly pages: Page[];
  readonly formulas: Spot[];
  readonly names: readonly DefinedName[];
  private readonly byName: ReadonlyMap<string, Page>;
  private uses?: Map<Page | undefined, Use[]>;
  /** The cells that formulas take, on the sheets that have been asked about. */
  private readonly taken = new Marks();
  private readonly marked = new Set<Page>();

  constructor({ sheets, names }: Book) {
    this.pages = sheets.map((sheet, index) => new Page(sheet, index));
    this.formulas = ([] as Spot[]).concat(...this.pages.map(({ formulas }) => formulas));
    this.names = names;
    this.byName = new Map(this.pages.flatMap((page) => [page.name, page.name.toLowerCase()].map((key) => [key, page])));
  }

  page(name: string): Page | undefined {
    return this.byName.get(name) ?? this.byName.get(name.toLowerCase());
  }

  /** The references to a sheet, each with the cells of its pattern. */
  private usesOf(page: Page): readonly Use[] {
    if (!this.uses) {
      this.uses = new Map();
      for (const [pattern, spots] of this.pages.flatMap(({ copies }) => [...copies]))
        for (const reference of pattern.references.values())
          addTo(this.uses, this.page(reference.area.sheet), { reference, pattern, spots });
    }
    return this.uses.get(page) ?? [];
  }

  /** The formulas that may refer to a sheet. */
  usersOf(page: Page): Spot[] {
    return [...new Set(this.usesOf(page).map(({ spots }) => spots))].flat();
  }

  /** Whether any formula refers to a cell. The long ranges of a filled formula count as one. */
  isTaken(spot: Spot): boolean {
    if (!this.marked.has(spot.page) && this.marked.add(spot.page)) this.usesOf(spot.page).forEach(this.mark);
    return this.taken.has(spot);
  }

  private readonly mark = ({ reference, pattern, spots }: Use): void => {
    const users = reference.moves.includes(1) ? spots : spots.slice(0, 1);
    const areas = users.map((each) => areaFrom(reference, pattern, each));
    const isLong = size(reference.area) > SMALL_RANGE || size(areas.at(-1) as Area) > SMALL_RANGE;
    for (const area of isLong ? [areas.reduce(around)] : areas)
      for (const each of this.within(area)) this.taken.add(each);
  };

  within(area: SheetArea): Spot[] {
    return this.page(area.sheet)?.within(area) ?? [];
  }

  /** The cell that a reference names first, from one of its pattern's cells. */
  cellOf({ area, moves }: Reference, { origin }: Pattern, { page, row, col }: Spot): Spot | undefined {
    return (area.sheet === page.name ? page : this.page(area.sheet))?.at(
      area.top + moves[0] * (row - origin.row),
      area.left + moves[1] * (col - origin.col),
    );
  }

  /** The cell that a reference in a formula stands for, if that is a single one. */
  cellNamed(text: string, spot: Spot, pattern = spot.pattern): Spot | undefined {
    const reference = pattern?.references.get(text);
    return pattern && reference && size(reference.area) === 1 ? this.cellOf(reference, pattern, spot) : undefined;
  }

  /** Whether a formula takes a cell, in so many steps at most. */
  restsOn(spot: Spot, cell: Spot, steps: number): boolean {
    return steps > 0 && this.precedents(spot).some((each) => each === cell || this.restsOn(each, cell, steps - 1));
  }

  /** The filled cells that a formula names one by one, or in short ranges. */
  precedents(spot: Spot, pattern = spot.pattern): Spot[] {
    const found: Spot[] = [];
    pattern?.references.forEach((reference) => {
      const cell = reference.isCell && this.cellOf(reference, pattern, spot);
      const area = !reference.isCell && areaFrom(reference, pattern, spot);
      if (cell) found.push(cell);
      else if (area && size(area) <= SMALL_RANGE) found.push(...this.within(area));
    });
    return found;
  }
}

export function areasOf(spot: Spot, pattern = spot.pattern): SheetArea[] {
  const areas: SheetArea[] = [];
  pattern?.references.forEach((reference) => areas.push(areaFrom(reference, pattern, spot)));
  return areas;
}

export const refOf = ({ page, row, col }: Spot): CellRef => ({ sheet: page.name, row, col });
export const contentOf = ({ cell: { value, formula } }: Spot): Content => (formula ? { value, formula } : { value });

/** A cell's address, with its sheet where that is not the sheet of `from`. */
export const addressFrom = (from: Spot, spot: Spot): string =>
  spot.page === from.page ? a1(spot) : cellText(refOf(spot));

export const areNeighbours = (a: Spot, b: Spot): boolean =>
  a.page === b.page && Math.abs(a.row - b.row) + Math.abs(a.col - b.col) === 1;

export const aboveAndBelow = ({ page, row, col }: Spot): Spot[] =>
  [-1, 1].flatMap((down) => page.at(row + down, col) ?? []);

/** A value that somebody typed, and no formula gives. */
export const isTyped = ({ cell }: Spot): boolean => cell.formula === undefined && cell.spillParent === undefined;
