import type { Compiled, Values } from "./compile";
import type { Quantity, Scalar } from "./quantity";
import { quoted, Refusal, rounded } from "./refusal";
import type { Requirement, RuleSet } from "./rules";
import type { Steps } from "./steps";
import { Ways, type Way } from "./ways";

interface Given {
  readonly way: Way;
  readonly before: Given | undefined;
}

/** One call: what is given, and what a set of rules has worked out from it so far. It runs only what is asked for. */
export class Calculation implements Values {
  /** By slot. What cannot be had is null. */
  readonly known: (Scalar | null | undefined)[];
  /** The last value that was given. A list that grows would cost a short call a tenth more. */
  private given: Given | undefined;
  private readonly ways: Ways;
  /** How often a condition has met a quantity that cannot be had. */
  private gaps = 0;

  constructor(
    private readonly rules: RuleSet,
    readonly steps?: Steps,
    private readonly row?: number,
  ) {
    this.ways = Ways.of(rules);
    this.known = this.ways.nothingKnown.slice();
  }

  /** Takes a value that is already among the steps. */
  give(quantity: Quantity, value: Scalar | undefined): this {
    return value === undefined ? this : this.take(this.ways.to(quantity), value);
  }

  /** Takes a value that the rules cannot choose. */
  assume(quantity: Quantity, value: Scalar): Scalar {
    if (this.steps && !this.steps.find(quantity)) this.steps.given(quantity, value, "default");
    this.known[this.ways.to(quantity).slot] = value;
    return value;
  }

  /** A calculation of its own, from what is given here, for one row of a table. */
  inRow(row: number | undefined): Calculation {
    return this.handOn(new Calculation(this.rules, row === undefined ? this.steps : this.steps?.inRow(row), row));
  }

  /** The same with one more value, and without steps. */
  trial(quantity: Quantity, value: Scalar): Calculation {
    return this.handOn(new Calculation(this.rules)).give(quantity, value);
  }

  has(quantity: Quantity): boolean {
    return this.find(this.ways.to(quantity)) !== null;
  }

  of(quantity: Quantity): Scalar {
    return this.at(this.ways.to(quantity));
  }

  /** A function that can be handed on. */
  get number(): (quantity: Quantity) => number {
    return (quantity) => this.result(quantity) as number;
  }

  result(quantity: Quantity): Scalar {
    const value = this.find(this.ways.to(quantity));
    if (value === null) throw new Refusal(`No rule gives the ${quantity.name} for these arguments.`);
    return value;
  }

  at(way: Way): Scalar {
    return this.find(way) ?? (this.gaps++, NaN);
  }

  find(way: Way): Scalar | null {
    const known = this.known[way.slot];
    return known === undefined ? (this.known[way.slot] = this.workOut(way)) : known;
  }

  private take(way: Way, value: Scalar): this {
    this.known[way.slot] = value;
    this.given = { way, before: this.given };
    return this;
  }

  private handOn(other: Calculation): Calculation {
    for (let each = this.given; each; each = each.before) other.take(each.way, this.at(each.way));
    return other;
  }

  private isGiven(way: Way): boolean {
    for (let each = this.given; each; each = each.before) if (each.way === way) return true;
    return false;
  }

  /** A condition's value, unless it needs what cannot be had. */
  private test(condition: Compiled): Scalar | undefined {
    const { gaps } = this;
    const value = condition(this);
    if (this.gaps === gaps) return value;
    this.gaps = gaps;
    return undefined;
  }

  private workOut(way: Way): Scalar | null {
    const { requirements, candidates } = (way.rules ??= this.ways.rulesOf(way));
    for (const { requirement, holds } of requirements) if (this.test(holds) === false) throw this.refusal(requirement);
    candidates: for (const { relation, inputs, onlyGiven, applies, value } of candidates) {
      if (onlyGiven !== undefined && !this.isGiven(onlyGiven)) continue;
      if (applies !== undefined && this.test(applies) !== true) continue;
      for (const input of inputs) if (this.find(input) === null) continue candidates;
      const found = value(this);
      if (found === undefined) continue;
      this.steps?.add(relation, found);
      return found;
    }
    return way.usual === undefined ? null : this.assume(way.quantity, way.usual);
  }

  private refusal({ problem, blamed, quantityOf }: Requirement): Refusal {
    const worded = problem.replace(/\{(.+?)\}/g, (_, formula: string) => {
      const value = this.ways.compile(formula, quantityOf)(this);
      const isGiven = /^\w+$/.test(formula) && this.isGiven(this.ways.to(quantityOf(formula)));
      return typeof value !== "number" ? String(value) : isGiven ? quoted(value) : rounded(value);
    });
    return new Refusal(worded, { quantity: blamed, row: this.row });
  }
}
