import { ANY_UNIT, type Quantity, type Scalar, type Steps } from "../core/model";
import { numberField, readField, type Choices, type Field } from "./values/fields";
import { readList, readTable, type Column, type Grid, type TableRules } from "./values/table";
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
  readonly takesRange: boolean;
  readonly repeating?: boolean;
  readonly choices?: Choices;
}

export interface Parameter<Value> extends Omit<ParameterInfo, "name"> {
  readonly quantities: readonly Quantity[];
  /** Undefined means that nothing was given. */
  read(raw: RawArgument): Value | Unreadable | undefined;
  readonly defaultValue?: Value;
  /** Puts the argument among the steps, so that relations can refer to it. */
  record(value: Value, steps: Steps, origin: "argument" | "default"): void;
}

export function isGrid(raw: RawArgument): raw is Grid {
  return Array.isArray(raw);
}

/** The cell of a range that has only one. Anything else stays as it is. */
export function unwrap(raw: RawArgument): RawArgument {
  return isGrid(raw) && raw.length === 1 && raw[0]?.length === 1 ? raw[0][0] : raw;
}

export function single<Value extends Scalar>(field: Field<Value>): Parameter<Value> {
  const { quantity, accepts, choices } = field;
  return {
    description: quantity.name,
    unit: quantity.unit,
    accepts,
    choices,
    optional: false,
    takesRange: false,
    quantities: [quantity],
    read(raw) {
      const cell = unwrap(raw);
      if (isGrid(cell))
        return new Unreadable(`must be one value, but is a range of ${cell.length} × ${cell[0]?.length ?? 0} cells.`);
      return cell === null || cell === undefined || isBlank(cell) ? undefined : readField(field, cell);
    },
    record: (value, steps, origin) => steps.given(quantity, value, origin),
  };
}

export function number(quantity: Quantity): Parameter<number> {
  return single(numberField(quantity));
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

type RowOf<Fields> = { readonly [Name in keyof Fields]: Fields[Name] extends Field<infer Value> ? Value : never };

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
      rows.forEach((row, index) => {
        const here = steps.inRow(index);
        columns.forEach(({ name, field }) => here.given(field.quantity, row[name] as Scalar, origin));
      });
    },
  };
}
