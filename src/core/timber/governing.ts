import type { Quantity, Relations, Source, Steps } from "../model";

/** The least of the modes' resistances, which it takes in their order. */
export type Least = (resistances: readonly number[], steps?: Steps) => number;

/**
 * Declares the step that names the failure mode with the least resistance.
 * `modes` gives each mode's name, and the name of its resistance in the scope of `define`.
 */
export function governingMode(
  define: Relations,
  mode: Quantity,
  modes: Readonly<Record<string, string>>,
  source: Source,
): Least {
  const least = `MIN(${Object.values(modes).join(",")})`;
  const rules = Object.entries(modes).map(([name, resistance]) => ({
    name,
    relation: define.formula(mode, `"${name}"`, source, `${resistance}=${least}`),
  }));
  return (resistances, steps) => {
    const value = Math.min(...resistances);
    const governing = rules[resistances.indexOf(value)];
    if (governing) steps?.add(governing.relation, governing.name);
    return value;
  };
}
