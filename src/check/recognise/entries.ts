import type { Page, Spot } from "../cells/grid";
import type { Label } from "../text/label";
import { entryOf, type Column, type Entry } from "./entry";

const NONE: readonly Entry[] = [];
const isColumn = (found: Entry | Entry[] | Column | undefined): found is Column =>
  found !== undefined && "rows" in found;

/** The entries of a workbook, by their cells. */
export class Entries {
  /** For each sheet, in its order, but for those that a column stands for. */
  readonly entries = new Map<Page, Entry[]>();
  /** By the index of the page, and then of the spot. Nearly all have one entry or none, and are spared a list. */
  private readonly bySpot: (Entry | Entry[] | Column | undefined)[][] = [];

  at(spot: Spot): readonly Entry[] {
    const found = this.found(spot);
    return Array.isArray(found) ? found : found ? [found] : NONE;
  }

  first(spot: Spot): Entry | undefined {
    const found = this.found(spot);
    return Array.isArray(found) ? found[0] : found;
  }

  /** The heading of a column that still stands for a cell's entry. */
  headingOf(spot: Spot): Label | undefined {
    const found = this.bySpot[spot.page.index]?.[spot.index];
    return isColumn(found) ? found.label : undefined;
  }

  protected open(page: Page): void {
    this.bySpot[page.index] = new Array<undefined>(page.spots.length).fill(undefined);
    this.entries.set(page, []);
  }

  protected add(entry: Entry): void {
    const { spot } = entry;
    this.entries.get(spot.page)?.push(entry);
    this.put(spot, this.found(spot) ? [...this.at(spot), entry] : entry);
  }

  /** A column stands for the entry of a number in it, until somebody asks for that. */
  protected put({ page, index }: Spot, found: Entry | Entry[] | Column): void {
    (this.bySpot[page.index] ?? [])[index] = found;
  }

  private found(spot: Spot): Entry | Entry[] | undefined {
    const found = this.bySpot[spot.page.index]?.[spot.index];
    if (!isColumn(found)) return found;
    const entry = entryOf(spot, Number(spot.value), found.label, found.meanings, { column: found });
    this.put(spot, entry);
    return entry;
  }
}
