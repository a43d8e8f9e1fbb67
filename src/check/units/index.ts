import { size, type SheetArea } from "../../sheet/model/address";
import type { Grid, Page, Spot } from "../cells/grid";
import { areaFrom, type Pattern } from "../cells/pattern";
import type { Recognition } from "../recognise";
import { isAmerican } from "../text/units";
import { agree, inferred, type Clash, type Counted, type Inferred } from "./infer";
import { statedAt } from "./stated";

/** What a formula is counted in, and where its units do not fit. */
export interface Outcome {
  readonly inferred: Inferred;
  readonly clashes: readonly Clash[];
  /** It was held against a unit that the sheet states for it. */
  readonly isTested?: boolean;
}

const DEEPEST = 60;
/** Of a longer range, only the first cells are looked at. */
const MOST_CELLS = 6;
const UNKNOWN: Outcome = { inferred: undefined, clashes: [] };

/** Carries the units that a workbook states along its references. */
export class Units {
  private readonly outcomes: (Outcome | undefined)[][] = [];
  private readonly statements: (Counted | null | undefined)[][] = [];
  private readonly american = new Map<Page, boolean>();
  /** The last outcome of each filled formula, and what it followed from. */
  private readonly last = new Map<Pattern, { given: readonly Inferred[]; outcome: Outcome }>();

  constructor(
    private readonly grid: Grid,
    private readonly recognition: Recognition,
  ) {}

  /** What a cell's labels say. */
  stated(spot: Spot): Counted | undefined {
    const known = (this.statements[spot.page.index] ??= new Array<Counted | null | undefined>(spot.page.spots.length));
    if (known[spot.index] === undefined) known[spot.index] = statedAt(this.recognition, spot) ?? null;
    return known[spot.index] ?? undefined;
  }

  isAmerican(page: Page): boolean {
    if (!this.american.has(page)) {
      const units = [...new Set(this.recognition.entries.get(page)?.map(({ label }) => label.unit ?? ""))];
      this.american.set(page, units.some(isAmerican) || !units.some((unit) => /[mN]/.test(unit)));
    }
    return this.american.get(page) === true;
  }

  of(spot: Spot, depth = 0): Outcome {
    if (!spot.pattern?.references.size) return { inferred: this.stated(spot), clashes: [] };
    const known = (this.outcomes[spot.page.index] ??= new Array<Outcome | undefined>(spot.page.spots.length));
    if (!known[spot.index] && depth < DEEPEST) {
      known[spot.index] = UNKNOWN;
      known[spot.index] =
        this.asLast(spot, spot.pattern, depth) ??
        this.with(spot, spot.pattern, (each) => this.inferredAt(each, depth + 1));
    }
    return known[spot.index] ?? UNKNOWN;
  }

  private inferredAt(spot: Spot, depth: number): Inferred {
    return spot.pattern?.references.size ? this.of(spot, depth).inferred : this.stated(spot);
  }

  /** The last outcome of a filled formula on single cells, if this copy follows from the same. */
  private asLast(spot: Spot, pattern: Pattern, depth: number): Outcome | undefined {
    const last = this.last.get(pattern);
    if (!last || !pattern.arithmetic || last.given[0] !== this.stated(spot)) return undefined;
    const isSame = pattern.arithmetic.cells.every((reference, at) => {
      const cell = this.grid.cellOf(reference, pattern, spot);
      return typeof cell?.value === "number" && this.inferredAt(cell, depth + 1) === last.given[at + 1];
    });
    return isSame ? last.outcome : undefined;
  }

  private firstCells(area: SheetArea): Spot[] {
    if (size(area) <= MOST_CELLS) return this.grid.within(area);
    const { sheet, top, left } = area;
    const [bottom, right] = [Math.min(area.bottom, top + MOST_CELLS), Math.min(area.right, left + MOST_CELLS)];
    return this.grid.within({ sheet, top, bottom, left, right });
  }

  /** The outcome of a formula in a cell, which need not be its own. */
  with(spot: Spot, pattern: Pattern, of = (each: Spot): Inferred => this.of(each).inferred): Outcome {
    const stated = this.stated(spot);
    // What it follows from: its label, and then the cells of each reference, which `ends` parts.
    const given: Inferred[] = [stated];
    const ends: number[] = [];
    for (const reference of pattern.references.values()) {
      const start = given.length;
      for (const cell of this.firstCells(areaFrom(reference, pattern, spot)))
        if (typeof cell.value === "number") given.push(of(cell));
      if (given.length === start) given.push(undefined);
      ends.push(given.length);
    }
    const last = this.last.get(pattern);
    if (last?.given.length === given.length && given.every((each, at) => each === last.given[at])) return last.outcome;

    const taken = new Map(
      [...pattern.references.keys()].map((text, at) => [text, given.slice(ends[at - 1] ?? 1, ends[at])]),
    );
    const clashes: Clash[] = [];
    const around = {
      of: (text: string) => taken.get(text) ?? [undefined],
      isAmerican: this.isAmerican(spot.page),
      clashes,
    };
    const got = pattern.shape && inferred(pattern.shape, around);
    let outcome: Outcome = { inferred: stated ?? (got === "any" ? undefined : got), clashes };
    if (stated && typeof got === "object") {
      const agreed = agree(got, stated);
      if (agreed.length === 0) clashes.push({ where: "result", got, wanted: stated });
      // Either its label or its formula is wrong, and the formulas that take it may follow either.
      const either = { ...stated, measures: [...stated.measures, ...got.measures] };
      const passed = agreed.length === 0 ? either : stated.isGuessed ? { ...got, numbers: [] } : stated;
      outcome = { inferred: passed, clashes, isTested: !stated.isGuessed };
    }
    this.last.set(pattern, { given, outcome });
    return outcome;
  }
}
