import type { Problem } from "../core/analysis/fem/types";
import { annex, ANNEXES } from "../core/annexes";
import {
  ANY_UNIT,
  Calculation,
  Refusal,
  subject,
  type Quantity,
  type RuleSet,
  type Scalar,
  type Steps,
} from "../core/model";
import { unwrap, type Parameter, type ParameterInfo } from "./parameter";
import { offering } from "./values/annex";
import { usedLength, type Items } from "./values/lists";
import { splitNumber, Unreadable, type RawArgument } from "./values/typed";

export type Result = Scalar | Scalar[][];
export interface Failure {
  readonly error: "#VALUE!" | "#N/A";
  readonly message: string;
}
export type Outcome = { readonly value: Result; readonly error?: undefined } | Failure;

export interface Help {
  /** As typed in a cell: `WIND.QP`. */
  readonly name: string;
  /** One sentence on what it gives. */
  readonly summary: string;
  /** Assumptions and cautions. */
  readonly notes?: readonly string[];
  /** Plain words that the search should also find it by. */
  readonly keywords?: string;
  readonly example: readonly RawArgument[];
  /** What the result is instead for some arguments, where its unit then differs. */
  readonly otherResult?: Quantity;
  /** Steps that the working keeps although the result does not rest on them: a limit that was met, the mode that governs. */
  readonly alsoShows?: readonly Quantity[];
  /** Of a function without working: the sets of rules that it runs. */
  readonly restsOn?: readonly RuleSet[];
}

/** A function as every host sees it. */
export interface CatalogueEntry extends Help {
  readonly parameters: readonly ParameterInfo[];
  /** The quantities that its arguments give. */
  readonly given: readonly Quantity[];
  /** Those among them that it works out itself where an argument does not give them. */
  readonly derivable?: readonly Quantity[];
  /** The quantity of its result, or of each column of a spill. Empty for a function that is no calculation. */
  readonly results: readonly Quantity[];
  readonly spills: boolean;
  /** The set that its relations come from. */
  readonly rules?: RuleSet;
  /** It looks data up, and so has refusals but no working. */
  readonly isLookUp?: boolean;
  /** Its code is loaded on first use, so whoever calls it waits through `patience.ts`. */
  readonly lazy?: {
    /** The national parameters that it reads. */
    readonly needs: readonly string[];
    /** The finite element model that a call solves. */
    problem?(this: void, raw: readonly RawArgument[]): Promise<Problem | Failure>;
  };
  /** Never throws. */
  call(raw: readonly RawArgument[], steps?: Steps): Outcome;
}

export type Arguments<Parameters> = {
  [Name in keyof Parameters]: Parameters[Name] extends Parameter<infer Value> ? Value : never;
};

export interface Definition<Parameters> extends Help {
  readonly parameters: Parameters;
  readonly rules: RuleSet;
  /** A list makes it a spilling function, with a quantity for each column. */
  readonly result: Quantity | readonly Quantity[];
  /** For a table or an iteration. Without it, the rules are run for the result. */
  compute?(this: void, args: Arguments<Parameters>, steps: Steps | undefined, calculation: Calculation): Result;
}

type Named = Parameter<unknown> & ParameterInfo;

export function refused(message: string): Failure {
  return { error: "#VALUE!", message };
}

/** Arguments that take any one unit are not converted, so those that state theirs must agree. */
function mixedUnits(raws: readonly RawArgument[]): string | undefined {
  if (raws.every((raw) => typeof raw === "number" || raw === undefined)) return undefined;
  const stated = raws.map(unwrap).flatMap((raw) => {
    const written = typeof raw === "string" ? splitNumber(raw) : undefined;
    return written && !(written instanceof Unreadable) && written.unit ? [written.unit] : [];
  });
  const other = stated.find(
    (unit) => unit.normalize("NFKC").toLowerCase() !== stated[0]?.normalize("NFKC").toLowerCase(),
  );
  return other && `must share one unit, but are in ${stated[0]} and ${other}.`;
}

/** The values that were read, with the paired lists among them cut to their common length and checked. */
function withListsPaired(parameters: readonly Named[], values: readonly unknown[]): readonly unknown[] {
  const lists = parameters.flatMap((parameter, index) =>
    parameter.cut && Array.isArray(values[index]) ? [{ name: parameter.name, items: values[index] as Items }] : [],
  );
  const [first] = lists;
  if (!first) return values;
  const length = usedLength(lists.map(({ items }) => items));
  return parameters.map((parameter, index) => {
    const items = values[index];
    if (!parameter.cut || !Array.isArray(items)) return items;
    return items.length === first.items.length
      ? parameter.cut(items as Items, length)
      : new Unreadable(
          `must have the same length as ${first.name}, ${first.items.length} items, but has ${items.length}.`,
        );
  });
}

const NOT_FINITE = refused("The arguments are too large or too small to give a finite result.");

/** No NaN, Infinity or minus zero leaves a function. */
export function finished(result: Result): Outcome {
  if (typeof result === "number") return Number.isFinite(result) ? { value: result + 0 } : NOT_FINITE;
  if (!Array.isArray(result)) return { value: result };
  const value: Scalar[][] = [];
  for (const row of result) {
    const cells = row.slice();
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (typeof cell === "number" && !Number.isFinite(cell)) return NOT_FINITE;
      if (Object.is(cell, -0)) cells[at] = 0;
    }
    value.push(cells);
  }
  return { value };
}

const named = ({ name, description }: ParameterInfo): string => subject(name, { name: description });

/** Reads a call's arguments, and turns what its calculation throws into a cell error. */
export function reader(
  name: string,
  parameters: readonly Named[],
): {
  read(this: void, raw: readonly RawArgument[], steps?: Steps): unknown[] | Failure;
  failure(this: void, thrown: unknown): Failure;
} {
  const anyUnit = parameters.flatMap(({ unit, takesRange }, index) =>
    unit === ANY_UNIT && !takesRange ? [index] : [],
  );
  const hasPairs = parameters.some((parameter) => parameter.cut !== undefined);

  function explain({ message, problem, options: { quantity, noProduct } }: Refusal): Failure {
    const parameter = parameters.find(({ quantities }) => quantities.length === 1 && quantities[0] === quantity);
    return { error: noProduct ? "#N/A" : "#VALUE!", message: parameter ? `${named(parameter)} ${problem}` : message };
  }

  function readAll(raw: readonly RawArgument[], steps?: Steps): unknown[] | Failure {
    if (raw.length > parameters.length)
      return refused(`${name} takes at most ${parameters.length} arguments, but has ${raw.length}.`);
    let problems = "";
    let values = new Array<unknown>(parameters.length);
    for (let index = 0; index < values.length; index++) values[index] = parameters[index]?.read(raw[index]);
    if (hasPairs) values = [...withListsPaired(parameters, values)];
    for (let index = 0; index < values.length; index++) {
      const parameter = parameters[index] as Named;
      const given = values[index];
      const value = (values[index] = given ?? parameter.defaultValue);
      if (value instanceof Unreadable) problems += ` ${named(parameter)} ${value.problem}`;
      else if (value === undefined && !parameter.optional) problems += ` ${named(parameter)} is missing or blank.`;
      else if (value !== undefined && steps) {
        const origin = given === undefined ? "default" : "argument";
        if (parameter.quantityOf) steps.given(parameter.quantityOf(value), value as Scalar, origin);
        else parameter.record?.(value, steps, origin);
      }
    }
    const mixed = anyUnit.length > 1 && mixedUnits(anyUnit.map((index) => raw[index]));
    if (mixed) problems += ` ${anyUnit.map((index) => parameters[index]?.name).join(", ")} ${mixed}`;
    return problems === "" ? values : refused(problems.slice(1));
  }
  return {
    read: readAll,
    failure: (thrown) => (thrown instanceof Refusal ? explain(thrown) : refused(`${name} failed: ${String(thrown)}`)),
  };
}

function caller(
  name: string,
  parameters: readonly Named[],
  answer: (values: readonly unknown[], steps?: Steps) => Result,
): CatalogueEntry["call"] {
  const { read, failure } = reader(name, parameters);
  return (raw, steps) => {
    const values = read(raw, steps);
    if (!Array.isArray(values)) return values;
    try {
      return finished(answer(values, steps));
    } catch (thrown) {
      return failure(thrown);
    }
  };
}

/** A calculation that has been given those of the values that are single quantities. */
export function calculationOf(
  rules: RuleSet,
  parameters: readonly Named[],
  values: readonly unknown[],
  steps?: Steps,
): Calculation {
  const calculation = new Calculation(rules, steps);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const quantity = value !== undefined && parameters[index]?.quantityOf?.(value);
    if (quantity) calculation.give(quantity, value as Scalar);
  }
  return calculation;
}

/** Parameters that all have the same keys, in the same order, are read several times faster. */
const EVERY_KEY: Record<keyof Named, undefined> = {
  name: undefined,
  description: undefined,
  unit: undefined,
  accepts: undefined,
  optional: undefined,
  fallback: undefined,
  otherwise: undefined,
  takesRange: undefined,
  isSwitch: undefined,
  repeating: undefined,
  choices: undefined,
  quantities: undefined,
  read: undefined,
  defaultValue: undefined,
  derivable: undefined,
  cut: undefined,
  quantityOf: undefined,
  record: undefined,
};

export const withNames = (declared: Record<string, Parameter<unknown>>): Named[] =>
  Object.entries(declared).map(([name, parameter]) => Object.assign({ ...EVERY_KEY }, parameter, { name }));

export function byName<Parameters>(parameters: readonly Named[], values: readonly unknown[]): Arguments<Parameters> {
  const args: Record<string, unknown> = {};
  parameters.forEach(({ name }, index) => (args[name] = values[index]));
  return args as Arguments<Parameters>;
}

/** The parameter of the annex, offering those that have the values which the function's example needs. */
export function offeringAnnexes(parameter: Named, calculates: (code: string) => boolean): Named {
  let offered: ReturnType<typeof offering> | undefined;
  const offer = (): ReturnType<typeof offering> =>
    (offered ??= offering(ANNEXES.filter(({ code }) => calculates(code))));
  return Object.defineProperties(
    { ...parameter },
    { accepts: { get: () => offer().accepts }, choices: { get: () => offer().choices } },
  );
}

/** Makes a catalogue entry of a calculation. */
export function define<Parameters extends Record<string, Parameter<unknown>>>(
  definition: Definition<Parameters>,
): CatalogueEntry {
  const { parameters: declared, result, compute, ...help } = definition;
  const { rules, otherResult, alsoShows = [], example } = help;
  const parameters = withNames(declared);
  const results = [result].flat();
  const spills = Array.isArray(result);

  function run(calculation: Calculation): Result {
    if (spills) return [results.map((each) => calculation.result(each))];
    return calculation.result(otherResult && calculation.has(otherResult) ? otherResult : (result as Quantity));
  }

  function answer(values: readonly unknown[], steps?: Steps): Result {
    const calculation = calculationOf(rules, parameters, values, steps);
    const found = compute ? compute(byName(parameters, values), steps, calculation) : run(calculation);
    if (steps) alsoShows.forEach((each) => calculation.has(each));
    return found;
  }

  const call = caller(help.name, parameters, answer);
  const calculatesWith = (index: number) => (code: string) => {
    try {
      answer(parameters.map((each, at) => (at === index ? code : (each.read(example[at]) ?? each.defaultValue))));
      return true;
    } catch (error) {
      return !(error instanceof Refusal && error.options.quantity === annex);
    }
  };
  return {
    ...help,
    parameters: parameters.map((each, index) =>
      each.quantities[0] === annex ? offeringAnnexes(each, calculatesWith(index)) : each,
    ),
    given: parameters.flatMap(({ quantities }) => quantities),
    derivable: parameters.flatMap(({ derivable = [] }) => derivable),
    results,
    spills,
    call,
  };
}

/** Makes a catalogue entry of a function that looks data up. */
export function defineLookUp<Parameters extends Record<string, Parameter<unknown>>>({
  parameters: declared,
  compute,
  spills = false,
  ...help
}: Help & {
  parameters: Parameters;
  spills?: boolean;
  compute(this: void, args: Arguments<Parameters>): Result;
}): CatalogueEntry {
  const parameters = withNames(declared);
  const call = caller(help.name, parameters, (values) => compute(byName(parameters, values)));
  return { ...help, parameters, given: [], results: [], spills, isLookUp: true, call };
}
