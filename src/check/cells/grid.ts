import {
  a1,
  cellText,
  contains,
  positionKey,
  size,
  type Area,
  type CellRef,
  type SheetArea,
} from "../../sheet/address";
import type { Book, Cell, Content, DefinedName, Sheet, Value } from "../../sheet/book";
import { areaFrom, makePattern, patternKey, type Pattern } from "./pattern";

/** A cell that holds something, with what the checker has found out about it. */
export interface Spot {
  readonly page: Page;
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
  readonly rows = new Map<number, Spot[]>();
  private readonly byPosition = new Map<number, Spot>();
  private readonly blocks = new Map<number, number>();
  private readonly patterns = new Map<string, Pattern>();

  constructor(
    { name, cells }: Sheet,
    readonly index: number,
  ) {
    this.name = name;
    this.spots = cells
      .filter(({ value, formula }) => formula !== undefined || (value !== null && value !== ""))
      .map((cell): Spot => {
        const { row, col, value } = cell;
        return { page: this, row, col, cell, pattern: undefined, value, state: undefined };
      })
      .sort((a, b) => positionKey(a) - positionKey(b));
    for (const spot of this.spots) {
      this.byPosition.set(positionKey(spot), spot);
      const row = this.rows.get(spot.row);
      if (row) row.push(spot);
      else {
        this.rows.set(spot.row, [spot]);
        this.blocks.set(spot.row, this.blocks.get(spot.row - 1) ?? spot.row);
      }
    }
  }

  at(row: number, col: number): Spot | undefined {
    return col < 0 ? undefined : this.byPosition.get(positionKey({ row, col }));
  }

  /** The first row of the run of filled rows that a row is in. */
  blockOf(row: number): number {
    return this.blocks.get(row) ?? row;
  }

  get lastRow(): number {
    return this.spots.at(-1)?.row ?? 0;
  }

  within(area: Area): Spot[] {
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
    const key = patternKey(formula, spot);
    spot.pattern = this.patterns.get(key) ?? makePattern(formula, spot, this.name, names);
    this.patterns.set(key, spot.pattern);
  }
}

/** A range of up to this many cells counts as that many single references. */
const SMALL_RANGE = 8;

/** A workbook, indexed. */
export class Grid {
  readonly pages: Page[];
  readonly names: readonly DefinedName[];
  private readonly byName: ReadonlyMap<string, Page>;

  constructor({ sheets, names }: Book) {
    this.pages = sheets.map((sheet, index) => new Page(sheet, index));
    this.names = names;
    this.byName = new Map(this.pages.flatMap((page) => [page.name, page.name.toLowerCase()].map((key) => [key, page])));
  }

  page(name: string): Page | undefined {
    return this.byName.get(name) ?? this.byName.get(name.toLowerCase());
  }

  get spots(): Spot[] {
    return this.pages.flatMap(({ spots }) => spots);
  }

  within(area: SheetArea): Spot[] {
    return this.page(area.sheet)?.within(area) ?? [];
  }

  /** The filled cells that a formula names one by one, or in short ranges. */
  precedents(spot: Spot): Spot[] {
    return areasOf(spot).flatMap((area) => (size(area) <= SMALL_RANGE ? this.within(area) : []));
  }
}

export function areasOf(spot: Spot, pattern = spot.pattern): SheetArea[] {
  return pattern ? Array.from(pattern.references.values(), (reference) => areaFrom(reference, pattern, spot)) : [];
}

export const refOf = ({ page, row, col }: Spot): CellRef => ({ sheet: page.name, row, col });
export const contentOf = ({ cell: { value, formula } }: Spot): Content => (formula ? { value, formula } : { value });

/** A cell's address, with its sheet where that is not the sheet of `from`. */
export const addressFrom = (from: Spot, spot: Spot): string =>
  spot.page === from.page ? a1(spot) : cellText(refOf(spot));

/** A value that somebody typed, and no formula gives. */
export const isTyped = ({ cell }: Spot): boolean => cell.formula === undefined && cell.spillParent === undefined;
