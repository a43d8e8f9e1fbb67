import type { Spot } from "./grid";

/** A set of cells, which costs a byte for each cell of their sheets. */
export class Marks {
  private readonly pages: Uint8Array[] = [];

  add(spot: Spot | undefined): void {
    if (spot) (this.pages[spot.page.index] ??= new Uint8Array(spot.page.spots.length))[spot.index] = 1;
  }

  has(spot: Spot | undefined): boolean {
    return spot !== undefined && this.pages[spot.page.index]?.[spot.index] === 1;
  }
}
