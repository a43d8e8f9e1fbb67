import type { Entry, Place, Sizes } from "../../model";

export type Row = readonly (string | number | null)[];
export type Example = (place: Place) => Entry | undefined;

/** An example for each column of a table. The rows after the last are left empty. */
export function listed<const Key extends string>(
  keys: readonly Key[],
  rows: readonly Row[] | ((sizes: Sizes) => readonly Row[]),
): Record<Key, Example> {
  const bySizes = new WeakMap<Sizes, readonly Row[]>();
  function rowsOf(sizes: Sizes): readonly Row[] {
    const found = bySizes.get(sizes) ?? (typeof rows === "function" ? rows(sizes) : rows);
    bySizes.set(sizes, found);
    return found;
  }
  const columns = keys.map((key, column): [Key, Example] => [key, ({ row, sizes }) => rowsOf(sizes)[row]?.[column]]);
  return Object.fromEntries(columns) as Record<Key, Example>;
}
