import { ANY_UNIT, quoted, type Quantity, type Scalar, type Step, type Steps } from "../core/model";
import { numberField, readField, reading, switchField, type Choices, type Field } from "./values/fields";
import { checkedItems, itemsReader } from "./values/lists";
import { isHeading, readList, readTable, type Column, type Grid, type ROW, type TableRules } from "./values/table";
import { isBlank, Unreadable, type CellInput, type RawArgument } from "./values/typed";

/** What help, forms and Excel's metadata need to know of a parameter. */
export interface ParameterInfo {
  readonly name: string;
  /** What it is: "height above ground". */
  readonly description: string;
  readonly unit: string;
  /** What it takes: "above 0 and at most 200 m". */
  readonly accepts: string;
  readonly optional: boolean;
  /** The default, as the help shows it. */
  readonly fallback?: Scalar;
  /** In words, what happens without it, where that is no fixed value: "46/height". */
  readonly otherwise?: string;
  readonly takesRange: boolean;
  /** It takes TRUE or FALSE. */
  readonly isSwitch?: boolean;
  readonly repeating?: boolean;
  readonly choices?: Choices;
  readonly quantities?: readonly Quantity[];
}

export interface Parameter<Value> extends Omit<ParameterInfo, "name"> {
  readonly quantities: readonly Quantity[];
  /** Undefined means that nothing was given. */
  read(raw: RawArgument): Value | Unreadable | undefined;
  readonly defaultValue?: Value;
  /** Those of its quantities that the core works out where the argument does not give them. */
  readonly derivable?: readonly Quantity[];
  /** Marks a list that is paired with the function's other such lists. It gives the first `length` items, checked. */
  cut?(items: readonly (number | null)[], length: number): Value | Unreadable;
  /** The quantity that a single value gives. */
  quantityOf?(this: void, value: Value): Quantity;
  /** Puts a range among the steps, so that relations can refer to it. */
  record?(value: Value, steps: Steps, origin: "argument" | "default"): void;
}

export function isGrid(raw: RawArgument): raw is Grid {
  return Array.isArray(raw);
}

/** The cell of a range that has only one. Anything else stays as it is. */
export function unwrap(raw: RawArgument): RawArgument {
  return isGrid(raw) && raw.length === 1 && raw[0]?.length === 1 ? raw[0][0] : raw;
}

function ofOneCell<Value>(
  read: (cell: Scalar) => Value | Unreadable,
): Pick<Parameter<Value>, "read" | "optional" | "takesRange"> {
  return {
    optional: false,
    takesRange: false,
    read(raw) {
      const cell = unwrap(raw);
      if (isGrid(cell))
        return new Unreadable(`must be one value, but is a range of ${cell.length} × ${cell[0]?.length ?? 0} cells.`);
      return cell === null || cell === undefined || isBlank(cell) ? undefined : read(cell);
    },
  };
}

export function single<Value extends Scalar>(field: Field<Value>): Parameter<Value> {
  const { quantity, accepts, choices, asItIs } = field;
  const cell = ofOneCell((value) => readField(field, value));
  return {
    ...cell,
    read: (raw) =>
      raw === undefined ? raw : ((typeof raw === "object" ? undefined : asItIs?.(raw)) ?? cell.read(raw)),
    description: quantity.name,
    unit: quantity.unit,
    accepts,
    choices,
    quantities: [quantity],
    quantityOf: () => quantity,
  };
}

/** One value that is no quantity, such as a name. */
export function plain<Value>(
  description: string,
  accepts: string,
  read: (cell: Scalar) => Value | Unreadable,
): Parameter<Value> {
  return { ...ofOneCell(read), description, unit: "", accepts, quantities: [] };
}

export function number(quantity: Quantity, limit = quantity.limit): Parameter<number> {
  return single(numberField(quantity, limit));
}

/** TRUE or FALSE. Desktop Excel sends a blank as 0, so `takesNumbers` (1 and 0) suits only a default of FALSE. */
export function truth(quantity: Quantity, { takesNumbers = false } = {}): Parameter<boolean> {
  return { ...single(switchField(quantity, takesNumbers)), isSwitch: true };
}

/** A number, or a word from which the core finds that number. */
export function numberOrWord<Word extends string>(quantity: Quantity, word: Field<Word>): Parameter<number | Word> {
  const numeric = numberField(quantity);
  const accepts = `${word.accepts}, or a number ${numeric.accepts}`;
  const schema = reading<number | Word>((cell) => {
    const known = readField(word, cell);
    if (!(known instanceof Unreadable)) return known;
    return isHeading(cell) ? new Unreadable(`must be ${accepts}, but is ${quoted(cell)}.`) : readField(numeric, cell);
  });
  return {
    ...single({ quantity, schema, accepts, isNumber: false, choices: word.choices && { ...word.choices, open: true } }),
    quantities: [quantity, word.quantity],
    derivable: [quantity],
    quantityOf: (value) => (typeof value === "number" ? quantity : word.quantity),
  };
}

/** An optional parameter whose default is no fixed value. The rules work it out, or do without it. */
export function omittable<Value>(parameter: Parameter<Value>, otherwise: string): Parameter<Value | undefined> {
  return { ...parameter, optional: true, otherwise, derivable: parameter.quantities };
}

export function optional<Value>(
  parameter: Parameter<Value>,
  defaultValue: NoInfer<Value>,
  shown = defaultValue as Scalar,
): Parameter<Value> {
  return { ...parameter, optional: true, defaultValue, fallback: shown };
}

function ranged<Value>(
  read: (grid: Grid) => Value | Unreadable,
): Pick<Parameter<Value>, "read" | "optional" | "takesRange"> {
  return {
    optional: false,
    takesRange: true,
    read: (raw) => (isGrid(raw) ? read(raw) : isBlank(raw) ? undefined : read([[raw as CellInput]])),
  };
}

/** Numbers in a range. A blank is null in the list, and 0 among the steps. */
export function list(quantity: Quantity): Parameter<(number | null)[]> {
  const column = { name: quantity.key, field: numberField(quantity) };
  return {
    ...ranged((grid) => readList(grid, column)),
    description: quantity.name,
    unit: quantity.unit,
    accepts: column.field.accepts ? `a row or a column, each ${column.field.accepts}` : "a row or a column",
    quantities: [quantity],
    record: (values, steps, origin) =>
      values.forEach((value, row) => steps.inRow(row).given(quantity, value ?? 0, origin)),
  };
}

/** One row or one column of numbers, without a blank. */
export function fullList(quantity: Quantity): Parameter<readonly number[]> {
  const readItems = itemsReader(quantity);
  return {
    ...(list(quantity) as Parameter<readonly number[]>),
    ...ranged((grid) => {
      const items = readItems(grid);
      return items instanceof Unreadable ? items : checkedItems(items, quantity);
    }),
  };
}

/**
 * One row or one column of numbers, paired by position with the function's other such lists.
 * Last items that are blank or 0 in all of them are dropped, and any other blank is refused.
 */
export function pairedList(quantity: Quantity): Parameter<readonly number[]> {
  return {
    ...fullList(quantity),
    // Its blanks are gone once `define` has cut it.
    ...ranged(itemsReader(quantity) as (grid: Grid) => number[] | Unreadable),
    cut: (items, length) => checkedItems(items.slice(0, length), quantity),
  };
}

const tableStarts = new WeakSet<Step>();
/** Whether a step is the first cell of a table argument, whose rows have nothing to do with those before it. */
export const startsTable = (step: Step): boolean => tableStarts.has(step);

type RowOf<Fields> = { readonly [Name in keyof Fields]: Fields[Name] extends Field<infer Value> ? Value : never } & {
  readonly [ROW]?: number;
};

export function table<Fields extends Record<string, Field>>(
  description: string,
  fields: Fields,
  rules: TableRules = {},
): Parameter<readonly RowOf<Fields>[]> {
  const columns: Column[] = Object.entries(fields).map(([name, field]) => ({ name, field }));
  const heading = ({ name, field: { quantity } }: Column, index: number): string => {
    const optionally = index >= columns.length - (rules.optionalColumns ?? 0) ? "optionally " : "";
    return optionally + (quantity.unit && quantity.unit !== ANY_UNIT ? `${name} (${quantity.unit})` : name);
  };
  return {
    ...ranged((grid) => readTable(grid, columns, rules) as RowOf<Fields>[] | Unreadable),
    description,
    unit: "",
    accepts: `columns ${columns.map(heading).join(", ")}`,
    quantities: columns.map(({ field }) => field.quantity),
    record(rows, steps, origin) {
      const start = steps.list.length;
      rows.forEach((row, index) => {
        const here = steps.inRow(index);
        columns.forEach(({ name, field }) => here.given(field.quantity, row[name] as Scalar, origin));
      });
      const first = steps.list[start];
      if (first) tableStarts.add(first);
    },
  };
}
