import type { Quantity } from "../../core/model";
import { QUANTITIES } from "../knowledge";

/** How much a label speaks for a quantity. A lone letter is WEAK, two characters FAIR, and a longer symbol or a name STRONG. */
export const [WEAK, FAIR, STRONG] = [0.5, 1.5, 2.5];

/** A quantity that a symbol or a description points to. */
export interface Sign {
  readonly quantity: Quantity;
  readonly weight: number;
  /** Why it may be something else after all. */
  readonly doubt?: string;
  /** What follows the symbol to tell it from its like: the "y" of "kc,y". */
  readonly index?: string;
}

export function indexBy(keysOf: (quantity: Quantity) => string[]): Map<string, Quantity[]> {
  const found = new Map<string, Quantity[]>();
  for (const quantity of QUANTITIES)
    for (const key of new Set(keysOf(quantity))) found.set(key, [...(found.get(key) ?? []), quantity]);
  return found;
}
