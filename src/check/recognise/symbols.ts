import { refOf, type Page, type Spot } from "../cells/grid";
import type { Definition } from "../text/compare";
import type { Statement } from "../text/statement";
import { symbolKey } from "../text/symbols";
import type { Recognition } from ".";
import { digitsOf, isMentioned, type Entry } from "./entry";
import { weakMemo } from "../memo";
import type { Label } from "../text/label";

/** The symbols of a label. One that is a single word, such as Mmax, may be one. */
export const keysIn = weakMemo(({ symbols, hints, description }: Label): string[] => [
  ...new Set([...symbols, ...hints.filter((hint) => hint === description)].map(symbolKey)),
]);

/** The values that a sheet gives to symbols. */
export class Symbols {
  private readonly pages = new Map<Page, Map<string, Entry[]>>();

  constructor(private readonly recognition: Recognition) {}

  /** What a symbol in a cell may stand for: in its own row, or else the nearest above, or else below. */
  nearest(symbol: string, { page, row, col }: Spot, own?: Statement): Entry[] {
    const all = this.on(page).get(symbolKey(symbol)) ?? [];
    const usable = all.filter(
      ({ statement, column, spot, isFurther }) =>
        (!own || statement !== own) && !isFurther && (!column || column.rows === 1 || spot.row === row),
    );
    const distance = ({ spot }: Entry): number =>
      Math.abs(spot.row - row) +
      Math.abs(spot.col - col) / 100 +
      (spot.row <= row ? 0 : page.blockOf(spot.row) === page.blockOf(row) ? 50 : 1e4);
    return usable.sort((a, b) => distance(a) - distance(b));
  }

  has(symbol: string, page: Page): boolean {
    return this.on(page).has(symbolKey(symbol));
  }

  define(symbol: string, spot: Spot, own: Statement): Definition | undefined {
    const { page, row } = spot;
    const [nearest, ...others] = this.nearest(symbol, spot, own);
    if (!nearest) return undefined;
    const rivals = others.filter(({ value }) => value !== nearest.value).slice(0, 2);
    const isNear = Math.abs(nearest.spot.row - row) <= (symbol.length > 1 ? 100 : 30);
    const isInBlock = nearest.spot.row <= row && page.blockOf(nearest.spot.row) === page.blockOf(row);
    // A lone letter that has several values on a sheet has several meanings.
    const isSettled = isNear && !isMentioned(nearest) && (rivals.length === 0 || (isInBlock && symbol.length > 1));
    return {
      at: refOf(nearest.spot),
      figure: digitsOf(nearest),
      unit: nearest.label.unit,
      others: rivals.map(({ value }) => Number(value)),
      isSettled,
    };
  }

  private on(page: Page): Map<string, Entry[]> {
    let found = this.pages.get(page);
    if (found) return found;
    this.pages.set(page, (found = new Map<string, Entry[]>()));
    for (const entry of this.recognition.entries.get(page) ?? []) {
      for (const key of typeof entry.value === "number" ? keysIn(entry.label) : []) {
        if (!found.has(key)) found.set(key, []);
        // A long table's values are no definitions for a line of text.
        if ((found.get(key)?.length ?? 0) < 500) found.get(key)?.push(entry);
      }
    }
    return found;
  }
}
