import type { Limit } from "./limit";

/** What a quantity can hold, and so what a cell can show. */
export type Scalar = number | string | boolean;

/** The unit of a quantity that takes any one unit, as long as its companions share it. */
export const ANY_UNIT = "any";

/**
 * What a quantity is to the checker. A greater value is on the safe side for a `demand`, such as a load, and for a
 * `partialFactor`; a smaller one for a `resistance` and a material's `strength`. A `factor` multiplies, and so can be
 * applied twice or the wrong way up. A `constant` is a number in a rule that an annex may change, but no sheet names.
 * A `unity` is a factor that sheets may name, and mostly leave out since it is 1.
 */
export type Kind = "demand" | "resistance" | "strength" | "partialFactor" | "factor" | "constant" | "unity";

export interface QuantitySpec {
  /** What follows the underscore is the subscript: `F_vRd`, `α_e`, `c_pe,10`. A space parts factors: `c_s c_d`. */
  readonly symbol: string;
  /** Other ways in which engineers write the symbol. */
  readonly spellings?: readonly string[];
  readonly name: string;
  /** The name in Finnish. */
  readonly fi: string;
  /** Left out for a pure number or a word. */
  readonly unit?: string;
  readonly limit?: Limit;
  /** Its value in a function that has no argument for it. */
  readonly usual?: Scalar;
}

export interface Quantity extends QuantitySpec {
  /** Unique in the product: `wind.qp`. */
  readonly id: string;
  /** The name that stands for it in its topic's formulas: `qp`. */
  readonly key: string;
  readonly unit: string;
  /** Its number among all quantities, from 0. */
  readonly index: number;
  readonly kinds: Kind[];
}

const registry = new Map<string, Quantity>();
let count = 0;

/** The Finnish for the name of every quantity. Of two with one name, the first holds. */
export const FINNISH_NAMES = new Map<string, string>();

/** A topic's quantities that no relation has, and so the checker does not know. */
export function described<Key extends string>(topic: string, specs: Record<Key, QuantitySpec>): Record<Key, Quantity> {
  for (const { name, fi } of Object.values<QuantitySpec>(specs))
    if (!FINNISH_NAMES.has(name)) FINNISH_NAMES.set(name, fi);
  const entries = Object.entries<QuantitySpec>(specs).map(([key, spec]) => [
    key,
    // What every call reads comes first, so that all quantities have it in the same place.
    { index: count++, unit: "", ...spec, id: `${topic}.${key}`, key, kinds: [] },
  ]);
  return Object.fromEntries(entries) as Record<Key, Quantity>;
}

/** Declares a topic's quantities. */
export function quantities<Key extends string>(topic: string, specs: Record<Key, QuantitySpec>): Record<Key, Quantity> {
  const declared = described(topic, specs);
  for (const quantity of Object.values<Quantity>(declared)) {
    if (registry.has(quantity.id)) throw new Error(`The quantity ${quantity.id} is declared twice.`);
    registry.set(quantity.id, quantity);
  }
  return declared;
}

/** Gives a topic's quantities their kinds: for each kind, their keys with spaces between. */
export function classify(topic: Readonly<Record<string, Quantity>>, keys: Partial<Record<Kind, string>>): void {
  for (const [kind, listed] of Object.entries(keys))
    for (const key of listed.split(" ")) {
      if (!topic[key]) throw new Error(`There is no quantity ${key} to be a ${kind}.`);
      topic[key].kinds.push(kind as Kind);
    }
}

export const isA = ({ kinds }: Quantity, ...wanted: Kind[]): boolean => kinds.some((kind) => wanted.includes(kind));

export function allQuantities(): Quantity[] {
  return [...registry.values()];
}

/** The symbol as plain text: `FvRd`. */
export function plainSymbol({ symbol }: Pick<Quantity, "symbol">): string {
  return symbol.replace(/[_ ]/g, "");
}

/** The unit as it follows a number, which is "" where there is none to print. */
export function printedUnit({ unit }: Pick<Quantity, "unit">): string {
  return unit === ANY_UNIT ? "" : unit;
}
