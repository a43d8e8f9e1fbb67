import type { Quantity, Scalar } from "./quantity";
import type { Source } from "./source";

/**
 * A name in a formula. A bare name is the quantity in this row, or else its single value;
 * `name.all` is its whole column, and `name.above` its value in the row above (0 in the first).
 * Where a table starts at the ground, `name.previous` says the same as `name.above`, and `name.next` is the row after.
 */
export interface Input {
  readonly name: string;
  readonly quantity: Quantity;
  readonly reach: Reach;
}

const REACHES = ["here", "all", "above", "previous", "next"] as const;
export type Reach = (typeof REACHES)[number];

export interface LookUp {
  /** The names of the values that `find` takes, in order. */
  readonly keys: readonly string[];
  readonly find: (...values: never[]) => Scalar | undefined;
}

/** How one quantity follows from others: by a formula in Excel's syntax, or by a look-up. */
export interface Relation {
  readonly output: Quantity;
  /** Those of the formula or look-up, and of the condition. */
  readonly inputs: readonly Input[];
  readonly formula?: string;
  readonly lookUp?: LookUp;
  /** A formula that is TRUE where the relation applies. */
  readonly when?: string;
  readonly source: Source;
  /**
   * It is no rule that a value could break. A "default" stands in for a value that was not given.
   * A "link" hands a value on to the quantity of another topic, and holds only within one calculation.
   */
  readonly role?: "default" | "link";
}

export interface Relations {
  formula(output: Quantity, formula: string, source: Source, when?: string): Relation;
  /** A look-up by one word, in a table. */
  table(
    output: Quantity,
    key: string,
    table: Readonly<Record<string, Scalar>>,
    source: Source,
    when?: string,
  ): Relation;
  lookUp(output: Quantity, keys: readonly string[], find: LookUp["find"], source: Source, when?: string): Relation;
  /** What is assumed where the output is not given. */
  assumed(output: Quantity, formula: string, source: Source): Relation;
  link(output: Quantity, formula: string, source: Source, when?: string): Relation;
}

// Text and numbers come first, so that neither "MAX" in quotes nor the E of 1E-9 is taken for a name.
const TOKEN = /"[^"]*"|\d+\.?\d*(?:E[+-]?\d+)?|([A-Za-z_][\w.]*)(\()?/g;

/** Replaces each name in a relation's formula. Functions, text and numbers stay. */
export function replaceNames(formula: string, replace: (name: string) => string): string {
  return formula.replace(TOKEN, (token, name?: string, call?: string) =>
    name && !call && name !== "TRUE" && name !== "FALSE" ? replace(name) : token,
  );
}

export function namesIn(formula: string): string[] {
  const names = new Set<string>();
  replaceNames(formula, (name) => (names.add(name), name));
  return [...names];
}

const registry: Relation[] = [];

/** Declares relations whose formulas name the quantities of `scope`. Those that no function uses go `into` another list. */
export function relations(scope: Readonly<Record<string, Quantity>>, into = registry): Relations {
  function input(name: string): Input {
    const [key = "", suffix = "here"] = name.split(".");
    const reach = REACHES.find((each) => each === suffix);
    const quantity = scope[key];
    if (!quantity || !reach) {
      throw new Error(`A relation uses the unknown name ${name}.`);
    }
    return { name, quantity, reach };
  }

  function declare(relation: Omit<Relation, "inputs">): Relation {
    const names = [...(relation.lookUp?.keys ?? namesIn(relation.formula ?? "")), ...namesIn(relation.when ?? "")];
    const declared = { ...relation, inputs: [...new Set(names)].map(input) };
    into.push(declared);
    return declared;
  }

  return {
    formula: (output, formula, source, when) => declare({ output, formula, source, when }),
    table: (output, key, table, source, when) =>
      declare({ output, lookUp: { keys: [key], find: (word: string) => table[word] }, source, when }),
    lookUp: (output, keys, find, source, when) => declare({ output, lookUp: { keys, find }, source, when }),
    assumed: (output, formula, source) => declare({ output, formula, source, role: "default" }),
    link: (output, formula, source, when) => declare({ output, formula, source, when, role: "link" }),
  };
}

export function allRelations(): readonly Relation[] {
  return registry;
}

/** Those of the relations whose inputs follow from the given quantities. A row may rest on the one before it. */
function feasible(candidates: readonly Relation[], given: readonly Quantity[]): Relation[] {
  const known = new Set(given);
  const isReady = ({ inputs }: Relation): boolean =>
    inputs.every(({ quantity, reach }) => known.has(quantity) || reach === "above" || reach === "previous");
  for (let size = -1; size < known.size;) {
    size = known.size;
    candidates.filter(isReady).forEach(({ output }) => known.add(output));
  }
  return candidates.filter(isReady);
}

export interface RouteOptions {
  /** Given quantities that may also be worked out. */
  readonly derivable?: readonly Quantity[];
  /** Relations that are not to be used. */
  readonly without?: readonly Relation[];
}

/** Every relation that can lead from the given quantities to the wanted ones. */
export function relationsBetween(
  given: readonly Quantity[],
  wanted: readonly Quantity[],
  { derivable = [], without = [] }: RouteOptions = {},
): Relation[] {
  function leadingThere(candidates: readonly Relation[]): Relation[] {
    const seen = new Set(given.filter((quantity) => !derivable.includes(quantity)));
    const found: Relation[] = [];
    function visit(quantity: Quantity): void {
      if (seen.has(quantity)) return;
      seen.add(quantity);
      for (const relation of candidates.filter(({ output }) => output === quantity)) {
        relation.inputs.forEach((input) => visit(input.quantity));
        found.push(relation);
      }
    }
    wanted.forEach(visit);
    return found;
  }
  return leadingThere(feasible(leadingThere(registry.filter((each) => !without.includes(each))), given));
}
