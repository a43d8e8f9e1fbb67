import type { Quantity } from "../../core/model";
import { digitsOf, type Column, type Entry } from "../recognise/entry";
import type { Found } from "./finder";
import { isAnchored, sourcesOf, type Recalculation } from "./judge";
import type { Repeat } from "./repeats";
import { stepsOf } from "./solver";

/** What the calculations that agree tell of the values around them. */
export class Witnesses {
  private readonly roles = new Map<Entry | Column, Set<Quantity>>();
  private readonly columns = new Map<Column, Set<Quantity>>();
  private readonly documents = new Set<string>();

  constructor(agreeing: readonly Recalculation[], differing: readonly Recalculation[], repeats: readonly Repeat[]) {
    // A row or two of a column may agree by chance, and so may a number of one digit.
    const balance = new Map<Column | undefined, number>();
    for (const { entry, agrees } of [...agreeing, ...differing])
      balance.set(entry.column, (balance.get(entry.column) ?? 0) + (agrees ? 1 : -1));
    for (const { entry } of repeats) balance.set(entry.column, (balance.get(entry.column) ?? 0) + 1);
    const note = <Key>(map: Map<Key, Set<Quantity>>, key: Key, quantity: Quantity): unknown =>
      map.set(key, (map.get(key) ?? new Set<Quantity>()).add(quantity));
    for (const each of agreeing) {
      const { entry, meaning, reading } = each;
      const isTelling = entry.column ? (balance.get(entry.column) ?? 0) > 0 : digitsOf(entry).digits > 1;
      if (!isTelling || !isAnchored(each) || stepsOf(reading.root).some(({ isLiteral }) => isLiteral)) continue;
      for (const found of [each, ...sourcesOf(reading)])
        note(this.roles, found.entry.column ?? found.entry, found.meaning.quantity);
      if (entry.column) note(this.columns, entry.column, meaning.quantity);
      this.documents.add(`${entry.spot.page.index} ${reading.root.relation.source.document}`);
    }
  }

  /** The value, or its column, has taken part as this quantity in a calculation that agrees. */
  confirm({ entry, meaning }: Found): boolean {
    return this.roles.get(entry.column ?? entry)?.has(meaning.quantity) ?? false;
  }

  /** It has taken part in one, as whatever quantity. */
  use(entry: Entry): boolean {
    return this.roles.has(entry.column ?? entry);
  }

  /** Most of its column follows our rule for this quantity. */
  confirmRule({ entry: { column }, meaning }: Found): boolean {
    return (column && this.columns.get(column)?.has(meaning.quantity)) ?? false;
  }

  /** Something on its sheet follows the document that our rule for it is from. */
  follow({ entry, reading }: Recalculation): boolean {
    return this.documents.has(`${entry.spot.page.index} ${reading.root.relation.source.document}`);
  }
}
