import { ANY_UNIT, Refusal, subject, type Quantity, type Relation, type Scalar, type Steps } from "../core/model";
import { unwrap, type Parameter, type ParameterInfo } from "./parameter";
import { usedLength, type Items } from "./values/lists";
import { splitNumber, Unreadable, type RawArgument } from "./values/typed";

export type Result = Scalar | Scalar[][];
export interface Failure {
  readonly error: "#VALUE!" | "#N/A";
  readonly message: string;
}
export type Outcome = { readonly value: Result; readonly error?: undefined } | Failure;

interface Help {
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
  /** Relations of another code or calculation that give the same quantities, and that its help leaves out. */
  readonly without?: readonly Relation[];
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
  /** Never throws. */
  call(raw: readonly RawArgument[], steps?: Steps): Outcome;
}

type Arguments<Parameters> = {
  [Name in keyof Parameters]: Parameters[Name] extends Parameter<infer Value> ? Value : never;
};

export interface Definition<Parameters> extends Help {
  readonly parameters: Parameters;
  /** A list makes it a spilling function, with a quantity for each column. */
  readonly result: Quantity | readonly Quantity[];
  compute(this: void, args: Arguments<Parameters>, steps?: Steps): Result;
}

export function refused(message: string): Failure {
  return { error: "#VALUE!", message };
}

/** Arguments that take any one unit are not converted, so those that state theirs must agree. */
function mixedUnits(raws: readonly RawArgument[]): string | undefined {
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
function withListsPaired(
  parameters: readonly (Parameter<unknown> & ParameterInfo)[],
  values: readonly unknown[],
): readonly unknown[] {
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

/** No NaN, Infinity or minus zero leaves a function. */
function finished(result: Result): Outcome {
  let isFinite = true;
  const clean = (cell: Scalar): Scalar => {
    if (typeof cell !== "number") return cell;
    isFinite &&= Number.isFinite(cell);
    return cell + 0;
  };
  const value = Array.isArray(result) ? result.map((row) => row.map(clean)) : clean(result);
  return isFinite ? { value } : refused("The arguments are too large or too small to give a finite result.");
}

/** Makes a catalogue entry of a calculation: reads its arguments, calls the core, and turns a refusal into a cell error. */
export function define<Parameters extends Record<string, Parameter<unknown>>>(
  definition: Definition<Parameters>,
): CatalogueEntry {
  const { parameters: declared, result, compute, ...help } = definition;
  const parameters = Object.entries(declared).map(([name, parameter]) => ({ ...parameter, name }));
  const anyUnit = parameters.flatMap(({ unit, takesRange }, index) =>
    unit === ANY_UNIT && !takesRange ? [index] : [],
  );
  const named = ({ name, description }: ParameterInfo): string => subject(name, { name: description });

  function explain({ message, problem, options: { quantity, noProduct } }: Refusal): Failure {
    const parameter = parameters.find(({ quantities }) => quantities.length === 1 && quantities[0] === quantity);
    return { error: noProduct ? "#N/A" : "#VALUE!", message: parameter ? `${named(parameter)} ${problem}` : message };
  }

  function call(raw: readonly RawArgument[], steps?: Steps): Outcome {
    if (raw.length > parameters.length) {
      return refused(`${help.name} takes at most ${parameters.length} arguments, but has ${raw.length}.`);
    }
    const args: Record<string, unknown> = {};
    const problems: string[] = [];
    const read = withListsPaired(
      parameters,
      parameters.map((parameter, index) => parameter.read(raw[index])),
    );
    parameters.forEach((parameter, index) => {
      const given = read[index];
      const value = given ?? parameter.defaultValue;
      if (value === undefined && parameter.optional) return;
      if (value === undefined) problems.push(`${named(parameter)} is missing or blank.`);
      else if (value instanceof Unreadable) problems.push(`${named(parameter)} ${value.problem}`);
      else if (steps) parameter.record(value, steps, given === undefined ? "default" : "argument");
      args[parameter.name] = value;
    });
    const mixed = anyUnit.length > 1 && mixedUnits(anyUnit.map((index) => raw[index]));
    if (mixed) problems.push(`${anyUnit.map((index) => parameters[index]?.name).join(", ")} ${mixed}`);
    if (problems.length > 0) return refused(problems.join(" "));
    try {
      return finished(compute(args as Arguments<Parameters>, steps));
    } catch (error) {
      return error instanceof Refusal ? explain(error) : refused(`${help.name} failed: ${String(error)}`);
    }
  }

  return {
    ...help,
    parameters,
    given: parameters.flatMap(({ quantities }) => quantities),
    derivable: parameters.flatMap(({ derivable = [] }) => derivable),
    results: [result].flat(),
    spills: Array.isArray(result),
    call,
  };
}
