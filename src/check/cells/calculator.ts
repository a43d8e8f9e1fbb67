import { evaluate, isBuiltIn, parseFormula, type Scope } from "../../expr/evaluate";
import { asMatrix, NotEvaluated, type Operand } from "../../expr/values";
import { findFunction } from "../../functions/catalogue";
import { callInCell } from "../../functions/lift";
import { unlessLazy } from "../../functions/patience";
import { mapArea, parseArea, size, type SheetArea } from "../../sheet/model/address";
import { isError, type Value } from "../../sheet/model/book";
import { resolveName } from "../../sheet/formulas/formula";
import type { Grid, Spot } from "./grid";
import { areaFrom, type Pattern } from "./pattern";

const LARGEST_AREA = 200_000;
/** The cells of ranges that one check reads in all, so that a column of running sums cannot take hours. */
const RANGE_BUDGET = 20_000_000;
const DEEPEST = 40;

function callOurs(name: string, args: readonly (Operand | undefined)[]): Operand | undefined {
  const entry = findFunction(name);
  return entry && unlessLazy(() => callInCell(entry, args));
}

/** It is bound to call a function that we lack, so its ranges need not be read. */
const isForeign = ({ functions }: Pattern): boolean =>
  functions.some((name) => !isBuiltIn(name) && !findFunction(name)) && !functions.includes("IF");

/** Whether a saved value is the fresh one, as far as a file keeps it. Text with digits depends on the locale. */
function isSame(saved: Value, fresh: Value): boolean {
  if (typeof saved === "number" && typeof fresh === "number")
    return Math.abs(saved - fresh) <= 1e-9 + 1e-7 * Math.abs(fresh);
  if (typeof saved === "string" && typeof fresh === "string") return saved === fresh || /\d/.test(saved);
  return isError(saved) && isError(fresh) ? saved.error === fresh.error : saved === fresh;
}

/** A chain of references is too long to follow in one go, and goes on at this cell. */
class TooDeep extends Error {
  constructor(readonly spot: Spot) {
    super();
  }
}

/** Evaluates the formulas of a workbook, as far as the evaluator knows them. */
export class Calculator {
  /** The cells whose formula, given the saved values of the cells that it refers to, does not give its saved value. */
  readonly stale: Spot[] = [];
  private readonly changed = new Set<Spot>();
  private budget = RANGE_BUDGET;

  constructor(private readonly grid: Grid) {}

  /** What a pattern gives in a cell, or undefined if that cannot be worked out. */
  evaluate(spot: Spot, valueOf = (each: Spot): Value => each.value, pattern = spot.pattern): Value | undefined {
    if (!pattern?.tree || isForeign(pattern)) return undefined;
    try {
      const number = this.byArithmetic(spot, pattern, valueOf);
      if (!Number.isNaN(number)) return number;
      const result = asMatrix(evaluate(pattern.tree, this.scope(spot, pattern, valueOf)));
      const isOneValue = result.length === 1 && result[0]?.length === 1;
      return isOneValue || spot.cell.spill ? (result[0]?.[0] ?? 0) : undefined;
    } catch (error) {
      if (error instanceof NotEvaluated || error instanceof SyntaxError || error instanceof RangeError)
        return undefined;
      throw error;
    }
  }

  /** Gives a cell, and all that it depends on, the value that its formula gives now. */
  settle(first: Spot): void {
    const waiting = [first];
    for (let spot = waiting.at(-1); spot; spot = waiting.at(-1)) {
      try {
        spot.state = spot.state === "open" ? undefined : spot.state;
        this.refresh(spot, 0);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof TooDeep)) throw error;
        spot.state = "open";
        waiting.push(error.spot);
      }
    }
  }

  private refresh(spot: Spot, depth: number): void {
    if (!spot.pattern || spot.state) return;
    if (depth > DEEPEST) throw new TooDeep(spot);
    let followsChange = false;
    let fresh: Value | undefined;
    spot.state = "open";
    try {
      fresh = this.evaluate(spot, (each) => {
        if (each.state === "open") throw new NotEvaluated("a circular reference");
        this.refresh(each, depth + 1);
        if (each.state === "trusted" && each.value === null) throw new NotEvaluated("a cell without a result");
        followsChange ||= this.changed.has(each);
        return each.value;
      });
    } finally {
      spot.state = undefined;
    }
    const saved = spot.cell.value;
    // Excel has results where our evaluator has an error, such as the cube root of a negative number.
    if (fresh === undefined || (isError(fresh) && saved !== null && !isError(saved) && !followsChange)) {
      spot.state = "trusted";
      return;
    }
    spot.state = "evaluated";
    if (isSame(saved ?? "", fresh)) return;
    spot.value = fresh;
    if (saved === null) return;
    this.changed.add(spot);
    if (!followsChange) this.stale.push(spot);
  }

  private byArithmetic(spot: Spot, pattern: Pattern, valueOf: (spot: Spot) => Value): number {
    const { arithmetic } = pattern;
    if (!arithmetic) return NaN;
    const numbers: number[] = [];
    for (const reference of arithmetic.cells) {
      const used = this.grid.cellOf(reference, pattern, spot);
      const value = used && valueOf(used);
      if (typeof value !== "number") return NaN;
      numbers.push(value);
    }
    return arithmetic.calculate(numbers);
  }

  private scope(spot: Spot, pattern: Pattern, valueOf: (spot: Spot) => Value, depth = 0): Scope {
    return {
      call: callOurs,
      resolve: (text) => {
        const reference = depth === 0 ? pattern.references.get(text) : undefined;
        const area = reference ? areaFrom(reference, pattern, spot) : parseArea(text, spot.page.name);
        if (area) return this.values(area, valueOf);
        const name = depth < 8 ? resolveName(text, spot.page.name, this.grid.names) : undefined;
        return name && evaluate(parseFormula(name.formula), this.scope(spot, pattern, valueOf, depth + 1));
      },
    };
  }

  private values(area: SheetArea, valueOf: (spot: Spot) => Value): Operand | undefined {
    const page = this.grid.page(area.sheet);
    if (!page) return undefined;
    const read = ({ row, col }: { row: number; col: number }): Value => {
      const spot = page.at(row, col);
      return spot ? valueOf(spot) : null;
    };
    if (size(area) === 1) return [[read({ row: area.top, col: area.left })]];
    const isWholeColumn = area.bottom - area.top > LARGEST_AREA;
    const used = isWholeColumn ? { ...area, bottom: Math.max(area.top, page.lastRow) } : area;
    if (size(used) > Math.min(LARGEST_AREA, this.budget)) return undefined;
    this.budget -= size(used);
    return mapArea(used, read);
  }
}
