import { isWithin, type Quantity, type Scalar } from "../../core/model";
import type { Grid, Page, Spot } from "../cells/grid";
import { ofClause as is } from "../evidence/of-values";
import type { Evidence } from "../evidence/scale";
import { WORDS } from "../knowledge";
import type { Recognition } from "../recognise";
import { isMentioned, type Entry } from "../recognise/entry";
import { type Meaning } from "../recognise/meaning";
import { STRONG } from "../recognise/weights";
import { nameOf } from "../text/label";
import { addTo, memo, weakMemo } from "../memo";

/** An entry, taken as one of the quantities that it may be. */
export interface Found {
  readonly entry: Entry;
  readonly meaning: Meaning;
}

/** A value on the sheet that a calculation may have used. */
export interface Candidate extends Found {
  /** In the quantity's unit. */
  readonly value: Scalar;
  /** From the cell's unit to the quantity's. */
  readonly factor: number;
  readonly isReferenced?: boolean;
  /** Why it may not be the value that was used. */
  readonly doubt?: Evidence;
  /** It may show that a result is right, but never that it is wrong. */
  readonly onlyExcuses?: boolean;
}

const MOST_CANDIDATES = 4;
const WINDOW = 30;
const MOST_SHEETS = 6;
const MOST_ANCESTORS = 60;
const INPUT_SHEET = /input|data|param|given|basis|general|material|site|lähtö|tiedot|eingab|daten|donn|dati|indata/i;
const isOfInputs = memo((sheet: string): boolean => INPUT_SHEET.test(sheet));

/** The factors from the units that a value without one may be in, the likeliest first. */
export const possibleFactors = memo(({ unit }: Quantity): readonly number[] => {
  if (/^m$/.test(unit)) return [1, 0.001, 0.01];
  if (/^mm$/.test(unit)) return [1, 1000, 10];
  if (/^mm²/.test(unit)) return [1, 100, 1e6];
  if (/^m²$/.test(unit)) return [1, 1e-6, 1e-4];
  if (/^m⁴$/.test(unit)) return [1, 1e-12, 1e-8];
  if (unit === "MPa") return [1, 1000, 1e-6, 0.001, 10];
  if (unit === "g") return [1, 1 / 9.81];
  if (unit === "°") return [1, 180 / Math.PI];
  return /N/.test(unit) ? [1, 0.001, 1000, ...(/Nm/.test(unit) ? [1e-6, 1e6] : [])] : [1];
});

/** A found value as an input: once for each unit that it may be in. */
export function asCandidates(
  found: Found,
  more: Pick<Candidate, "doubt" | "isReferenced" | "onlyExcuses"> = {},
): Candidate[] {
  const { entry, meaning } = found;
  const { quantity } = meaning;
  const word = WORDS.get(quantity);
  const doubt = more.doubt ?? (meaning.doubt ? is.doubtfulInput(entry, meaning.doubt) : undefined);
  const { isReferenced } = more;
  const onlyExcuses = more.onlyExcuses ?? (((meaning.weight < 0 || isMentioned(entry)) && !isReferenced) || undefined);
  const candidate = (value: Scalar, factor: number): Candidate => ({
    entry,
    meaning,
    value,
    factor,
    isReferenced,
    doubt,
    onlyExcuses,
  });
  if (word || typeof entry.value !== "number") {
    const value = word?.read(entry.value);
    return value === undefined ? [] : [candidate(value, 1)];
  }
  const { value, figure } = entry;
  const stated = meaning.factor === undefined ? possibleFactors(quantity) : [meaning.factor];
  const factors = figure?.other ? stated.flatMap((each) => [each, (each * (figure.other ?? 0)) / value]) : stated;
  const fitting = factors.filter((factor) => !quantity.limit || isWithin(value * factor, quantity.limit));
  // A short symbol with an impossible value is something else, unless a slip has made it so.
  const isTaken = isReferenced && meaning.isDistinct && entry.spot.pattern;
  const usable = fitting.length > 0 || (meaning.weight < STRONG && !isTaken) ? fitting : factors.slice(0, 1);
  return usable.map((factor) => candidate(value * factor, factor));
}

/** How many items of a sorted list come before a place. */
function countBefore<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The nearest sheets before one, and then those after it. */
function nearestTo(page: Page, pages: readonly Page[]): Page[] {
  const at = countBefore(pages, ({ index }) => index < page.index);
  const after = pages.slice(at, at + MOST_SHEETS + 1).filter((other) => other !== page);
  return [...pages.slice(Math.max(0, at - MOST_SHEETS), at).reverse(), ...after];
}

type ByQuantity = ReadonlyMap<Quantity, readonly Found[]>;
const NOWHERE: readonly Found[] = [];

/** Finds the values on the sheets that a calculation rests on. */
export class Finder {
  /** For each sheet, the entries that are not in a long table, in the sheet's order. */
  private readonly index = new Map<Page, Map<Quantity, Found[]>>();
  private readonly pagesWith = new Map<Quantity, Page[]>();
  /** Some sheets as those of inputs and the others. */
  private readonly byKind = weakMemo((pages: readonly Page[]): Page[][] =>
    [true, false].map((kind) => pages.filter(({ name }) => isOfInputs(name) === kind)),
  );
  /** For each quantity, what other sheets offer, by a sheet's place among those that have it. */
  private readonly nearby = new Map<Quantity, (readonly Found[])[]>();
  private readonly ancestors = new Map<Spot, Spot[]>();
  /** Those that any label of the workbook may mean. */
  private readonly present = new Set<Quantity>();
  /** What the last formula rests on and what the last row holds, since a search asks for one quantity after another. */
  private taken?: { readonly spot: Spot; readonly found: ByQuantity };
  private row?: { readonly spots: readonly Spot[]; readonly found: ByQuantity };

  constructor(
    readonly grid: Grid,
    readonly recognition: Recognition,
  ) {
    const seen = new Set<readonly Meaning[]>();
    for (const [page, entries] of recognition.entries) {
      const byQuantity = new Map<Quantity, Found[]>();
      for (const entry of entries) {
        const { column, meanings } = entry;
        seen.add(meanings);
        if (!column || column.rows <= 20)
          for (const meaning of meanings) addTo(byQuantity, meaning.quantity, { entry, meaning });
      }
      this.index.set(page, byQuantity);
      for (const quantity of byQuantity.keys()) addTo(this.pagesWith, quantity, page);
    }
    for (const meanings of seen) for (const { quantity } of meanings) this.present.add(quantity);
  }

  /** Whether any label of the workbook may mean a quantity. */
  has(quantity: Quantity): boolean {
    return this.present.has(quantity);
  }

  private byQuantity(spots: readonly Spot[]): ByQuantity {
    const found = new Map<Quantity, Found[]>();
    for (const spot of spots)
      for (const entry of this.recognition.at(spot))
        for (const meaning of entry.meanings) addTo(found, meaning.quantity, { entry, meaning });
    return found;
  }

  /** The values of a quantity that a formula rests on. */
  takenBy(spot: Spot, quantity: Quantity): readonly Found[] {
    if (!spot.pattern) return NOWHERE;
    if (this.taken?.spot !== spot) this.taken = { spot, found: this.byQuantity(this.ancestorsOf(spot)) };
    return this.taken.found.get(quantity) ?? NOWHERE;
  }

  private inRowOf({ page, row }: Spot, quantity: Quantity): readonly Found[] {
    const spots = page.rows.get(row) ?? [];
    if (this.row?.spots !== spots) this.row = { spots, found: this.byQuantity(spots) };
    return this.row.found.get(quantity) ?? NOWHERE;
  }

  foundAt(spot: Spot, quantity: Quantity): Found[] {
    const found: Found[] = [];
    for (const entry of this.recognition.at(spot))
      for (const meaning of entry.meanings) if (meaning.quantity === quantity) found.push({ entry, meaning });
    return found;
  }

  /** The cells that a formula rests on, the nearest first, up to a limit. */
  ancestorsOf(spot: Spot): Spot[] {
    if (!spot.pattern) return [];
    let known = this.ancestors.get(spot);
    if (!known) {
      const found = new Set([spot]);
      for (const each of found) {
        if (found.size > MOST_ANCESTORS) break;
        if (each.pattern) this.grid.precedents(each).forEach((precedent) => found.add(precedent));
      }
      this.ancestors.set(spot, (known = [...found].slice(1)));
    }
    return known;
  }

  /** The values that `target` may have used for a quantity, the likeliest first. Its formula says best which. */
  candidates(target: Found, quantity: Quantity): Candidate[] {
    const { spot, column } = target.entry;
    if (!this.has(quantity)) return [];
    const referenced = this.takenBy(spot, quantity);
    const newer = referenced.length === 1 && referenced[0] && this.superseding(target, referenced[0]);
    if (newer) return newer;
    if (referenced.length > 0)
      return referenced.slice(0, MOST_CANDIDATES).flatMap((found) => asCandidates(found, { isReferenced: true }));

    const isUsable = ({ entry, meaning }: Found): boolean =>
      entry !== target.entry &&
      !(column && entry.column?.top === column.top && entry.spot.page === spot.page && entry.spot.row !== spot.row) &&
      (!meaning.index || !target.meaning.index || meaning.index === target.meaning.index) &&
      !entry.meanings.some((own) => own.quantity === target.meaning.quantity && own.weight >= meaning.weight) &&
      !(entry.spot.pattern && this.ancestorsOf(entry.spot).includes(spot));
    const byLikeness = (a: Found, b: Found): number => this.unlikeness(target, a) - this.unlikeness(target, b);
    const inRow = (column ? this.inRowOf(spot, quantity) : NOWHERE).filter(
      (found) => found.entry.column && isUsable(found),
    );
    if (inRow.length > 0) return this.ranked(target, inRow.sort(byLikeness), inRow.length === 1);

    const near = this.around(spot, this.index.get(spot.page)?.get(quantity) ?? NOWHERE).filter(isUsable);
    const own = near
      .filter((found) => (!found.entry.column || found.entry.column.rows === 1) && !this.isOfLaterCase(target, found))
      .sort(byLikeness);
    if (own.length > 0) return this.ranked(target, own);
    const elsewhere = this.elsewhere(spot.page, quantity);
    if (near.length + elsewhere.length === 0) return [];
    const listed = elsewhere.filter(
      (found) => (found.meaning.weight >= 1 || isOfInputs(found.entry.spot.page.name)) && isUsable(found),
    );
    const single = listed.filter(({ entry }) => !entry.column).sort(byLikeness);
    const tabled = [...near, ...listed.filter(({ entry }) => entry.column)].slice(0, 8);
    return [...this.ranked(target, single), ...tabled.flatMap((found) => asCandidates(found, { onlyExcuses: true }))];
  }

  /** A block that was copied for a new case has a new input, but its formula may still take that of the old case. */
  private superseding(target: Found, old: Found): Candidate[] | undefined {
    const [to, from] = [target.entry.spot, old.entry.spot];
    if (target.entry.column || old.entry.column || from.page !== to.page || from.row >= to.row) return undefined;
    if (!this.grid.precedents(to).includes(from) || !this.isSpent(target, old)) return undefined;
    const newer = this.around(to, this.index.get(to.page)?.get(old.meaning.quantity) ?? []).findLast(
      ({ entry: { spot, label } }) =>
        spot.col === from.col &&
        spot.row < to.row &&
        nameOf(label) === nameOf(old.entry.label) &&
        label.description === old.entry.label.description,
    );
    if (!newer || newer.entry.value === old.entry.value || this.isSpent(target, newer)) return undefined;
    const doubt = is.earlierCase(to, from, newer.entry.spot);
    return asCandidates(newer, { doubt, isReferenced: true });
  }

  /** The first values of a quantity on other sheets. Of many sheets, those of inputs and those nearest before count. */
  private elsewhere(page: Page, quantity: Quantity): readonly Found[] {
    const all = this.pagesWith.get(quantity) ?? [];
    const before = countBefore(all, ({ index }) => index < page.index);
    const place = 2 * before + Number(all[before] === page);
    const known = this.nearby.get(quantity) ?? [];
    let found = known[place];
    if (!found) {
      const others = all.length <= MOST_SHEETS + 1 ? all.filter((other) => other !== page) : undefined;
      const kept =
        others && others.length <= MOST_SHEETS
          ? others
          : this.byKind(all)
              .flatMap((pages) => nearestTo(page, pages))
              .slice(0, MOST_SHEETS);
      found = kept.flatMap((other) => this.index.get(other)?.get(quantity)?.slice(0, 6) ?? []);
      known[place] = found;
      this.nearby.set(quantity, known);
    }
    return found;
  }

  private around({ row }: Spot, all: readonly Found[]): readonly Found[] {
    if (all.length <= 2 * WINDOW) return all;
    const low = countBefore(all, ({ entry }) => entry.spot.row < row);
    return all.slice(Math.max(0, low - WINDOW), low + WINDOW / 3);
  }

  /** Lower for a likelier input: in the same column, in the same block, above, near, and well labelled. */
  private unlikeness(target: Found, { entry, meaning }: Found): number {
    const [to, from] = [target.entry.spot, entry.spot];
    const rows = Math.abs(to.row - from.row);
    const isAfter = from.row > to.row || (from.row === to.row && from.col > to.col);
    const isInBlock = from.page === to.page && to.page.blockOf(to.row) === to.page.blockOf(from.row);
    return (
      (meaning.doubt ? 8e6 : 0) +
      ((meaning.index ?? "") === (target.meaning.index ?? "") ? 0 : meaning.index ? 4e6 : 1) +
      (meaning.weight < 1 && meaning.factor === undefined ? 1e6 : 0) +
      (from.col === to.col || entry.isLoose ? 0 : entry.isFurther ? 6e5 : 3e5) +
      (isAfter ? (isInBlock ? 2e4 : 4e5) : isInBlock ? 0 : 4e4) +
      10 * Math.min(rows, 1000) +
      Math.min(Math.abs(to.col - from.col), 9)
    );
  }

  /** Whether another value of the target's own quantity stands between it and an input, which then has had its turn. */
  isSpent(target: Found, { entry }: Found): boolean {
    const [to, from] = [target.entry.spot, entry.spot];
    if (from.page !== to.page) return false;
    return this.around(to, this.index.get(to.page)?.get(target.meaning.quantity) ?? []).some(
      ({ entry: { spot } }) =>
        spot.col === to.col && spot.row > Math.min(from.row, to.row) && spot.row < Math.max(from.row, to.row),
    );
  }

  /** Whether an input stands further down, in a block that has a value of the target's quantity of its own. */
  private isOfLaterCase(target: Found, { entry: { spot: from } }: Found): boolean {
    const { page, row } = target.entry.spot;
    const block = page.blockOf(from.row);
    return (
      block > row &&
      this.around(from, this.index.get(page)?.get(target.meaning.quantity) ?? []).some(
        ({ entry: { spot, column } }) => !column && page.blockOf(spot.row) === block,
      )
    );
  }

  private ranked(target: Found, sorted: readonly Found[], isSettled = false): Candidate[] {
    const [best] = sorted;
    if (!best) return [];
    const [to, from] = [target.entry.spot, best.entry.spot];
    const isHere = from.page === to.page;
    const isInBlock = isHere && to.page.blockOf(to.row) === to.page.blockOf(from.row);
    const isInLine = isHere && from.col === to.col && (from.row <= to.row || isInBlock) && !target.entry.column;
    const isAbove =
      isHere && from.row <= to.row && (target.entry.column !== undefined || best.entry.statement !== undefined);
    const sameValue = ({ entry }: Found): boolean => entry.value === best.entry.value;
    const hasRival = sorted.some(
      (found) => !sameValue(found) && !found.meaning.doubt && found.meaning.weight >= best.meaning.weight - 1,
    );
    const isFarWord =
      best.entry.isLoose && !best.entry.column && !isInBlock && (!isHere || from.row > to.row || to.row - from.row > 6);
    const isOtherCase = best.meaning.index !== undefined && best.meaning.index !== target.meaning.index;
    const isUnsure =
      !isSettled && ((hasRival && !isInLine && !isAbove) || (!isHere && !isOfInputs(from.page.name)) || isFarWord);
    const doubt = isUnsure || isOtherCase ? is.tookPlace(to, best.entry) : undefined;

    const isOwnCase = (isInLine || (isAbove && !target.entry.column)) && !doubt && !this.isSpent(target, best);
    // Where the input stands in the same block, those of earlier cases, and of columns with results of their own, do not count.
    const isNearEnough = (found: Found): boolean =>
      !(isInLine && isInBlock) ||
      (found.entry.spot.row === from.row && typeof to.page.at(to.row, found.entry.spot.col)?.value !== "number") ||
      (found.entry.spot.col === to.col &&
        to.page.blockOf(found.entry.spot.row) === to.page.blockOf(to.row) &&
        !this.isSpent(target, found));
    const candidates = asCandidates(best, { doubt });
    const values = [best.entry.value];
    let count = 1;
    for (const found of sorted) {
      if (count === MOST_CANDIDATES) break;
      if (values.includes(found.entry.value)) continue;
      values.push(found.entry.value);
      // Nor does one that an earlier case has used, where this case has its own.
      if (!isNearEnough(found) || (isOwnCase && this.isSpent(target, found))) continue;
      candidates.push(...asCandidates(found, { onlyExcuses: true }));
      count++;
    }
    return candidates;
  }
}
