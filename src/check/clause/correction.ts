import type { Scalar } from "../../core/model";
import { contains, size, type SheetArea } from "../../sheet/model/address";
import type { Value } from "../../sheet/model/book";
import type { Calculator } from "../cells/calculator";
import { areasOf, type Grid, type Page, type Spot } from "../cells/grid";
import type { Pattern } from "../cells/pattern";
import type { Recognition } from "../recognise";
import type { Entry } from "../recognise/entry";
import type { Candidate } from "./finder";
import { sourcesOf, type Recalculation } from "./judge";

/** What a cell should hold: by our rule, by another formula, or as a number, which is NaN where we do not know it. */
export type Right = Recalculation | Pattern | number;

/** A slip that reaches more cells is not followed through. */
const MOST_AFFECTED = 1000;

/** The cells that use each cell: by a formula, or by hand, as far as our recalculations show. */
export class Users {
  private readonly direct = new Map<Spot, Spot[]>();
  private readonly ranges = new Map<Page, [SheetArea, Spot][]>();

  constructor(
    private readonly grid: Grid,
    recalculations: Iterable<Recalculation>,
  ) {
    for (const { entry, reading } of recalculations)
      if (!entry.spot.pattern?.references.size)
        sourcesOf(reading).forEach((source) => this.add(source.entry.spot, entry.spot));
  }

  /** The long ranges that formulas take on a sheet. Asking for them first notes its other users. */
  private rangesOn(page: Page): [SheetArea, Spot][] {
    let ranges = this.ranges.get(page);
    if (ranges) return ranges;
    this.ranges.set(page, (ranges = []));
    for (const spot of this.grid.usersOf(page)) {
      for (const area of areasOf(spot)) {
        if (this.grid.page(area.sheet) !== page) continue;
        if (size(area) > 8) ranges.push([area, spot]);
        else page.within(area).forEach((used) => this.add(used, spot));
      }
    }
    return ranges;
  }

  private add(used: Spot, user: Spot): void {
    const users = this.direct.get(used);
    if (users) users.push(user);
    else this.direct.set(used, [user]);
  }

  /** Everything that rests on a cell, unless that is too much. */
  of(first: Spot): Set<Spot> | undefined {
    const found = new Set([first]);
    for (const spot of found) {
      const ranges = this.rangesOn(spot.page);
      if (found.size > MOST_AFFECTED || found.size * ranges.length > 2e6) return undefined;
      this.direct.get(spot)?.forEach((user) => found.add(user));
      for (const [area, user] of ranges) if (contains(area, spot)) found.add(user);
    }
    found.delete(first);
    return found;
  }
}

/** What the workbook would hold with its slips put right. Values are in each cell's own unit. */
export class Correction {
  private readonly reach = new Map<Spot, Set<Spot> | undefined>();
  private readonly affected = new Set<Spot>();
  private readonly values = new Map<Entry | Spot, number | undefined>();

  constructor(
    users: Users,
    private readonly recognition: Recognition,
    private readonly calculator: Calculator,
    private readonly recalculations: ReadonlyMap<Entry, Recalculation>,
    private readonly slips: ReadonlyMap<Entry | Spot, Right>,
  ) {
    for (const slip of slips.keys()) {
      const spot = "spot" in slip ? slip.spot : slip;
      const reached = users.of(spot);
      this.reach.set(spot, reached);
      reached?.forEach((spot) => this.affected.add(spot));
    }
  }

  reachOf(slip: Spot): ReadonlySet<Spot> | undefined {
    return this.reach.get(slip);
  }

  /** Whether another slip has a part in this cell too. */
  isShared(slip: Spot, spot: Spot): boolean {
    return [...this.reach].some(([other, reached]) => other !== slip && (other === spot || reached?.has(spot)));
  }

  /** Undefined where it cannot be worked out. */
  of(item: Entry | Spot): number | undefined {
    if (!this.values.has(item)) {
      // A cycle, which hand calculations can form, ends at the value as it is.
      this.values.set(item, Number(item.value));
      const value = this.ofSlip(item) ?? ("spot" in item ? this.ofEntry(item) : this.ofSpot(item));
      this.values.set(item, Number.isFinite(value) ? value : undefined);
    }
    return this.values.get(item);
  }

  /** What our own rule gives from corrected inputs. */
  recalculated({ solver, reading, factor }: Recalculation): number {
    const valueOf = ({ entry, value, factor: own }: Candidate): Scalar =>
      typeof value === "number" && typeof entry.value === "number" ? (this.of(entry) ?? NaN) * own : value;
    const { relation } = reading.root;
    return Number(solver.solveAny(relation, reading.picks, valueOf)?.root.value) / factor;
  }

  private ofSlip(item: Entry | Spot): number | undefined {
    const spot = "spot" in item ? item.spot : item;
    const right =
      this.slips.get(item) ??
      (this.recognition.at(spot).length > 0 && item === spot ? undefined : this.slips.get(spot));
    if (typeof right !== "object") return right;
    return "reading" in right ? this.recalculated(right) : (this.byFormula(spot, right) ?? NaN);
  }

  private ofEntry(entry: Entry): number | undefined {
    if (!this.affected.has(entry.spot)) return Number(entry.value);
    const byFormula =
      entry.spot.pattern?.references.size && typeof entry.spot.value === "number"
        ? this.byFormula(entry.spot)
        : undefined;
    const recalculation = this.recalculations.get(entry);
    return (
      byFormula ??
      (recalculation ? this.recalculated(recalculation) : entry.spot.pattern ? undefined : Number(entry.value))
    );
  }

  private ofSpot(spot: Spot): number | undefined {
    const entry = this.recognition.first(spot);
    return entry ? this.of(entry) : this.affected.has(spot) ? this.byFormula(spot) : Number(spot.value);
  }

  private byFormula(spot: Spot, pattern = spot.pattern): number | undefined {
    const valueOf = (each: Spot): Value => {
      if (typeof each.value === "number") return this.of(each) ?? { error: "#N/A" };
      return this.affected.has(each)
        ? (this.calculator.evaluate(each, (inner) =>
            typeof inner.value === "number" ? valueOf(inner) : inner.value,
          ) ?? each.value)
        : each.value;
    };
    const value = this.calculator.evaluate(spot, valueOf, pattern);
    return typeof value === "number" ? value : undefined;
  }
}
