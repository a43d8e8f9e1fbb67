import type { Quantity, Scalar } from "./quantity";
import type { Source } from "./source";

/**
 * A name in a formula. A bare name is the quantity in this row, or else its single value;
 * `name.all` is its whole column, and `name.above` its value in the row above (0 in the first).
 */
export interface Input {
  readonly name: string;
  readonly quantity: Quantity;
  readonly reach: "here" | "all" | "above";
}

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
  lookUp(output: Quantity, keys: readonly string[], find: LookUp["find"], source: Source): Relation;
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

/** Declares relations whose formulas name the quantities of `scope`. */
export function relations(scope: Readonly<Record<string, Quantity>>): Relations {
  function input(name: string): Input {
    const [key = "", reach = "here"] = name.split(".");
    const quantity = scope[key];
    if (!quantity || (reach !== "here" && reach !== "all" && reach !== "above")) {
      throw new Error(`A relation uses the unknown name ${name}.`);
    }
    return { name, quantity, reach };
  }

  function declare(relation: Omit<Relation, "inputs">): Relation {
    const names = [...(relation.lookUp?.keys ?? namesIn(relation.formula ?? "")), ...namesIn(relation.when ?? "")];
    const declared = { ...relation, inputs: [...new Set(names)].map(input) };
    registry.push(declared);
    return declared;
  }

  return {
    formula: (output, formula, source, when) => declare({ output, formula, source, when }),
    table: (output, key, table, source, when) =>
      declare({ output, lookUp: { keys: [key], find: (word: string) => table[word] }, source, when }),
    lookUp: (output, keys, find, source) => declare({ output, lookUp: { keys, find }, source }),
  };
}

export function allRelations(): readonly Relation[] {
  return registry;
}

/** Every relation that can lead from the given quantities to the wanted ones. */
export function relationsBetween(given: readonly Quantity[], wanted: readonly Quantity[]): Relation[] {
  const seen = new Set(given);
  const found: Relation[] = [];
  function visit(quantity: Quantity): void {
    if (seen.has(quantity)) return;
    seen.add(quantity);
    for (const relation of registry.filter(({ output }) => output === quantity)) {
      relation.inputs.forEach((input) => visit(input.quantity));
      found.push(relation);
    }
  }
  wanted.forEach(visit);
  return found;
}
