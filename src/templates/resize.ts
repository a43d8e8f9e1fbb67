import { isRange, tokenTypes } from "@borgar/fx";
import { a1, parseArea, sheetAreaText, sheetPrefix, type CellRef } from "../sheet/address";
import type { Book, Content } from "../sheet/book";
import { displayed } from "../sheet/display";
import { normalised, rewriteTokens } from "../sheet/formula";
import { build, plan, type Existing, type Plan } from "./build";
import { locate, tableCell, type KeyMap, type TableCell } from "./map";
import type { Item, Sizes, Table } from "./model";
import { formulaOf } from "./paint";
import { fieldsOf, rowCount, tablesOf } from "./place";
import { resolve } from "./resolve";
import { cellOf, type StoredCopy } from "./stored";

export interface Resizing {
  readonly sizes: Sizes;
  /** By the key of a size: the row before which rows are added, or from which they are taken out. Otherwise the end. */
  readonly at?: Readonly<Record<string, number | undefined>>;
}

export interface Resized {
  readonly book: Book;
  /** How many filled inputs and overtyped cells have no place in the new copy. */
  readonly leftBehind: number;
}

/** The part of a reference into a chosen block that differs from row to row. */
const BLOCK_OFFSET = /(?<=\(A1-1\))\*\d+\+(\d+|A1)\)/g;

/** The first table of a size names its rows. The others of that size follow it. */
export function leadingTable({ specs }: StoredCopy, size: string | number): Table | undefined {
  return specs.flatMap(tablesOf).find(({ rows }) => rows === size);
}

function labelsOf({ map }: StoredCopy, book: Book, { id, columns }: Table, block: number): string[] {
  return Array.from({ length: map.tables.get(id)?.blocks[block]?.rows ?? 0 }, (_, row) =>
    displayed(cellOf(book, tableCell(map, { table: id, key: columns[0]?.key ?? "", block, row }))?.value ?? null),
  );
}

/** The names of the rows that a size counts, those put in by hand included. Undefined if it counts blocks. */
export function rowLabels(stored: StoredCopy, book: Book, size: string): string[] | undefined {
  const table = leadingTable(stored, size);
  return table && labelsOf(stored, book, table, 0);
}

/** Carries what a user has typed from one copy of a template to another, by key. */
class Carrier {
  private readonly tables: ReadonlyMap<string, Table>;
  private readonly fields: ReadonlyMap<string, Item>;
  /** No row has been put in or taken out by hand, so each formula can be held against the one that was written. */
  private readonly isIntact: boolean;
  /** The old copy as it was laid out. */
  private original?: KeyMap;
  private readonly blockLeaders = new Map<string, Table | undefined>();
  private readonly rowMaps = new Map<string, (number | undefined)[]>();

  constructor(
    private readonly old: StoredCopy,
    private readonly book: Book,
    private readonly next: Plan,
    private readonly at: Resizing["at"] = {},
  ) {
    this.tables = new Map(old.specs.flatMap(tablesOf).map((table) => [table.id, table]));
    this.fields = new Map(old.specs.flatMap(fieldsOf).map((item) => [item.key, item]));
    this.isIntact =
      [...this.fields.keys()].every((key) => old.map.cells.has(key)) &&
      [...this.tables.values()].every((table) => {
        const place = old.map.tables.get(table.id);
        const strides = new Set(place?.blocks.slice(1).map(({ top }, index) => top - (place.blocks[index]?.top ?? 0)));
        return (
          place?.columns.size === table.columns.length &&
          strides.size <= 1 &&
          place.blocks.every(({ rows }) => rows === rowCount(table, old.copy.sizes))
        );
      });
  }

  /** The content of a cell of the new copy, if the old one decides it. */
  given(key: string | TableCell): Content | undefined {
    if (typeof key === "string") return this.typed(this.fields.get(key), key);
    const table = this.tables.get(key.table);
    const block = table && this.oldBlock(table, key.block);
    const row = table && this.oldRows(table, key.block)[key.row];
    const item = table?.columns.find((column) => column.key === key.key);
    if (row !== undefined && block !== undefined) return this.typed(item, { ...key, block, row });
    return table?.hasSpareRows && item?.rule ? { value: null } : undefined;
  }

  leftBehind(): number {
    const isFilled = (content?: Content): boolean =>
      content !== undefined && (content.value !== null || content.formula !== undefined);
    return [...this.tables.values()].flatMap((table) =>
      (this.old.map.tables.get(table.id)?.blocks ?? []).flatMap(({ rows }, block) =>
        Array.from({ length: rows }, (_, row) => row)
          .filter((row) => !this.oldRows(table, this.newBlock(table, block)).includes(row))
          .flatMap((row) =>
            table.columns.filter((item) => isFilled(this.typed(item, { table: table.id, key: item.key, block, row }))),
          ),
      ),
    ).length;
  }

  /** The table whose rows a repeated table's blocks stand for, if there is one. */
  private blockLeader({ id }: Table): Table | undefined {
    if (!this.blockLeaders.has(id)) {
      const repeat = this.old.specs
        .flatMap(({ sections }) => sections)
        .find((each) => each.kind === "repeat" && each.sections.some((inner) => "id" in inner && inner.id === id));
      this.blockLeaders.set(
        id,
        repeat?.kind === "repeat" && typeof repeat.count === "string"
          ? leadingTable(this.old, repeat.count)
          : undefined,
      );
    }
    return this.blockLeaders.get(id);
  }

  /** The old block that a new one continues. After a row was put in by hand, the blocks no longer tell their rows. */
  private oldBlock(table: Table, block: number): number | undefined {
    const leader = this.blockLeader(table);
    if (!leader) return block;
    const hasSameRows = this.old.map.tables.get(leader.id)?.blocks[0]?.rows === rowCount(leader, this.old.copy.sizes);
    return hasSameRows ? this.oldRows(leader, 0)[block] : undefined;
  }

  /** The reverse, or -1. */
  private newBlock(table: Table, block: number): number {
    return (
      this.next.map.tables.get(table.id)?.blocks.findIndex((_, each) => this.oldBlock(table, each) === block) ?? -1
    );
  }

  /** For each row of a block of the new copy, the old row that it continues. */
  private oldRows(table: Table, block: number): (number | undefined)[] {
    const key = `${table.id} ${block}`;
    if (!this.rowMaps.has(key)) this.rowMaps.set(key, this.matchRows(table, block));
    return this.rowMaps.get(key) ?? [];
  }

  private matchRows(table: Table, block: number): (number | undefined)[] {
    const count = this.next.map.tables.get(table.id)?.blocks[block]?.rows ?? 0;
    const own = labelsOf(this.old, this.book, table, this.oldBlock(table, block) ?? -1);
    const leader = (typeof table.rows === "string" && leadingTable(this.old, table.rows)) || table;
    const leading = leader === table ? own : labelsOf(this.old, this.book, leader, 0);
    const added = count - leading.length;
    const at = Math.min(this.at?.[table.rows] ?? Infinity, count, leading.length);
    return Array.from({ length: count }, (_, row) => {
      const led = row < at ? row : row < at + added ? undefined : row - added;
      if (led === undefined || leader === table || this.isIntact)
        return led !== undefined && led < own.length ? led : undefined;
      const found = leading[led] ? own.indexOf(leading[led]) : -1;
      return found < 0 ? undefined : found;
    });
  }

  /** What the user has in a cell of the old copy: an input, or something typed over a formula. */
  private typed(item: Item | undefined, key: string | TableCell): Content | undefined {
    const at = typeof key === "string" ? this.old.map.cells.get(key) : tableCell(this.old.map, key);
    if (!at || item?.spill) return undefined;
    const { value = null, formula } = cellOf(this.book, at) ?? {};
    if (!formula) return item?.formula && value === null ? undefined : { value };
    return item?.formula && this.isAsWritten(formula, item, key, at.sheet)
      ? undefined
      : { value: null, formula: this.translate(formula, at.sheet, key) };
  }

  private isAsWritten(formula: string, item: Item, key: string | TableCell, sheet: string): boolean {
    const here = { sheet, ...(typeof key === "string" ? { block: 0, row: 0 } : key) };
    const declared = (row: number): string =>
      formulaOf(item, { row, block: here.block, sizes: this.old.copy.sizes }) ?? "";
    if (this.isIntact) {
      const exactly = (text: string): string =>
        sheetAreaText(parseArea(text, sheet) ?? { sheet, top: 0, left: 0, bottom: 0, right: 0 }).toLowerCase();
      const written = resolve(declared(here.row), here, this.old.map);
      return formula === written || normalised(formula, exactly) === normalised(written, exactly);
    }
    // References have shifted or broken, so only the formula's shape can tell, as it was in any row.
    const shape = (text: string): string =>
      normalised(text.replace(/('[^']*'!|\w+!)?#REF!/g, "A1"), () => "A1").replace(BLOCK_OFFSET, ")");
    const original = (this.original ??= plan(this.old.template, this.old.copy.sizes).map);
    const { blocks = [] } = (typeof key === "object" && original.tables.get(key.table)) || {};
    const last = (blocks[0]?.rows ?? 1) - 1;
    const near = [here.row, here.row - 1, 0, 1, 2, last].filter((row) => row >= 0 && row <= last);
    const own = shape(formula);
    return near.some((row) => own === shape(resolve(declared(row), { ...here, row }, original)));
  }

  /** Where a cell of the old copy is in the new one. */
  private moved(cell: CellRef): CellRef | undefined {
    const key = locate(this.old.map, cell);
    if (typeof key !== "object") return this.next.map.cells.get(key ?? "");
    const table = this.tables.get(key.table);
    const block = table ? this.newBlock(table, key.block) : -1;
    const row = table ? this.oldRows(table, block).indexOf(key.row) : -1;
    return row < 0 ? undefined : tableCell(this.next.map, { ...key, block, row });
  }

  /** A user's formula, pointing at the new copy where it pointed at the old one, and elsewhere at the same cells as before. */
  private translate(formula: string, sheet: string, key: string | TableCell): string {
    const home =
      typeof key === "string" ? this.next.map.cells.get(key)?.sheet : this.next.map.tables.get(key.table)?.sheet;
    const oldPrefix = `${this.old.copy.prefix}.`;
    return rewriteTokens(formula, (token) => {
      if (token.type === tokenTypes.REF_NAMED && token.value.toLowerCase().startsWith(oldPrefix))
        return `${this.next.copy.prefix}.${token.value.slice(oldPrefix.length)}`;
      const area = isRange(token) ? parseArea(token.value, sheet) : undefined;
      if (!area) return undefined;
      const first = this.moved({ sheet: area.sheet, row: area.top, col: area.left });
      const last = this.moved({ sheet: area.sheet, row: area.bottom, col: area.right });
      if (!first || !last) return token.value.includes("!") ? undefined : sheetPrefix(sheet) + token.value;
      const ends = [...new Set([first, last].map((end) => a1(end, token.value.includes("$"))))];
      return (first.sheet === home ? "" : sheetPrefix(first.sheet)) + ends.join(":");
    });
  }
}

/** A new copy of a template in other sizes, with the old one's inputs and overtyped cells. `book` holds the old one's sheets. */
export function resize(old: StoredCopy, book: Book, { sizes, at }: Resizing, existing: Existing): Resized {
  const next = plan(old.template, sizes, existing);
  const carrier = new Carrier(old, book, next, at);
  return {
    book: build(next, { start: "empty", given: (key) => carrier.given(key) }),
    leftBehind: carrier.leftBehind(),
  };
}
