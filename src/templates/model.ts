import type { Axis, Chart } from "../sheet/book";

/** Such as `{ storeys: 8, walls: 3 }`. */
export type Sizes = Readonly<Record<string, number>>;

/** Where a cell is within its table. */
export interface Place {
  readonly row: number;
  readonly block: number;
  readonly sizes: Sizes;
}

/** A value, or a formula over keys. */
export type Entry = number | string | boolean | { readonly formula: string } | null;

/** What an input takes. */
export interface Rule {
  readonly kind: "number" | "word" | "text";
  readonly optional?: boolean;
  readonly above?: number;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly whole?: boolean;
  /** A word's drop-down. */
  readonly words?: readonly string[];
  /** Further spellings that the functions take. */
  readonly also?: readonly string[];
  /** A column, such as `marks.mark`, that fills a text's drop-down. */
  readonly from?: string;
  /** No two rows may hold the same text. */
  readonly unique?: boolean;
}

/**
 * One cell of a list of fields, or one column of a table.
 *
 * Formulas name cells by key, never by address:
 * - `[h]` is this table's column in this row, or else the single cell with that key;
 * - `[storeys.h]` is another table's, in the same row and block (its only row, if it has one);
 * - `[h↑]` is the row above, or 0 in the first row; `[h↓]` runs from this row to the last;
 * - `[storeys.h:]` is the whole column, `[shoes.model:NRd]` several, and `[loads.G::]` the column through all blocks;
 * - `[loads.G@Wall1]` is in the block whose number the cell Wall1 holds; `[loads.G@last]` is the last row of the last block.
 */
export interface Item {
  readonly key: string;
  readonly label: string;
  /** A column's heading. Without one, the label is. */
  readonly symbol?: string;
  readonly unit?: string;
  /** A number format. Without one the cell is aligned as text. */
  readonly format?: string;
  /** Pixels, if the usual width is too little. */
  readonly width?: number;
  /** Beside a field. */
  readonly remark?: string;
  readonly formula?: string | ((place: Place) => string);
  /** Makes it an input. With a formula as well, it is an estimate that may be overtyped. */
  readonly rule?: Rule;
  readonly example?: Entry | ((place: Place) => Entry | undefined);
  /** An empty sheet starts with the example's value too. */
  readonly preset?: boolean;
  /** Its text starts with "OK" or "NOT OK". */
  readonly isCheck?: boolean;
  /** For a check: a formula that is greatest in the row that governs, and the cells whose working a report shows for that row. */
  readonly governs?: { readonly demand: string; readonly working: readonly string[] };
  /** A formula that is TRUE where the input is at fault, beyond its rule, and the words for that. */
  readonly faults?: readonly (readonly [when: string, problem: string])[];
}

export interface Fields {
  readonly kind: "fields";
  readonly items: readonly Item[];
}

export interface Table {
  readonly kind: "table";
  readonly id: string;
  /** What messages call it. */
  readonly name: string;
  readonly caption?: string;
  /** A number, or the key of a size. */
  readonly rows: number | string;
  /** The first column names the row. */
  readonly columns: readonly Item[];
  readonly totals?: readonly string[];
  /** Rows may be left empty, but not all of them. */
  readonly hasSpareRows?: boolean;
}

export interface Words {
  /** A caveat says what is not checked, and a report repeats it. A hint is about using the sheet, and a report leaves it out. */
  readonly kind: "heading" | "paragraph" | "caveat" | "hint" | "warning";
  readonly text: string | { readonly formula: string } | ((place: Place) => string | { readonly formula: string });
}

export interface ChartSpec extends Pick<Chart, "title" | "kind"> {
  readonly x: Axis & { readonly column: string };
  readonly y: Axis;
  readonly series: readonly { readonly name: string; readonly column: string }[];
}

export interface Charts {
  readonly kind: "charts";
  readonly charts: readonly ChartSpec[];
}

/** Sections that stand once for each of a size. */
export interface Repeat {
  readonly kind: "repeat";
  readonly count: string;
  readonly sections: readonly (Table | Words)[];
}

/** Explains the symbols that head the sheet's columns. */
export interface Legend {
  readonly kind: "legend";
}

export type Section = Fields | Table | Words | Charts | Repeat | Legend;

export interface SheetSpec {
  /** Also names its cells `<id>Verdict` and `<id>Inputs`. */
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly landscape?: boolean;
  /** The formula of the verdict, for when the inputs are sound. */
  readonly verdict: string;
  /** The single cells whose working a report shows. */
  readonly working?: readonly string[];
  readonly sections: readonly Section[];
}

export interface SizeSpec {
  readonly key: string;
  readonly label: string;
  readonly usual: number;
  readonly most: number;
  /** Shown only under "More sizes". */
  readonly minor?: boolean;
}

export interface Template {
  readonly id: string;
  /** Goes up when a stored copy would need a migration. */
  readonly format: number;
  readonly title: string;
  readonly summary: string;
  readonly sizes: readonly SizeSpec[];
  /** Why these sizes cannot be built, if they cannot. */
  sizeProblem?(sizes: Sizes): string | undefined;
  /** A formula whose text stands on every sheet, beside the title. */
  readonly banner?: string;
  sheets(sizes: Sizes): readonly SheetSpec[];
}
