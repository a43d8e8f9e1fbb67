import * as z from "zod/mini";
import {
  describeLimit,
  clearlyWithin,
  limitProblem,
  printedUnit,
  quoted,
  withoutRounding,
  type Limit,
  type Quantity,
  type Scalar,
} from "../../core/model";
import { readNumber, Unreadable, wordKey } from "./typed";

/** The words that a field takes, as Excel's AutoComplete offers them. */
export interface Choices {
  readonly id: string;
  readonly values: readonly { readonly value: string; readonly note?: string }[];
  /** Other values are taken too. */
  readonly open?: boolean;
}

interface Schema<Value> {
  safeParse(cell: Scalar): z.util.SafeParseResult<Value>;
}

/** One value of a quantity: an argument, or a cell of a table. */
export interface Field<Value extends Scalar = Scalar> {
  readonly quantity: Quantity;
  readonly schema: Schema<Value>;
  /** The value of a cell that needs no reading. Nearly all are such, and this spares them the schema. */
  readonly asItIs?: (cell: Scalar) => Value | undefined;
  /** What it takes, in words. */
  readonly accepts: string;
  readonly isNumber: boolean;
  readonly choices?: Choices;
}

/** A schema that reads a cell, and makes an issue of what cannot be read. */
export function reading<Value>(read: (cell: Scalar) => Value | Unreadable): z.ZodMiniType<Value, Scalar> {
  return z.transform((cell: Scalar, context) => {
    const value = read(cell);
    if (!(value instanceof Unreadable)) return value;
    context.issues.push({ code: "custom", message: value.problem, input: cell });
    return z.NEVER;
  });
}

export function readField<Value extends Scalar>(field: Field<Value>, cell: Scalar): Value | Unreadable {
  const plain = field.asItIs?.(cell);
  if (plain !== undefined) return plain;
  const result = field.schema.safeParse(cell);
  return result.success ? result.data : new Unreadable(result.error.issues.map(({ message }) => message).join(" "));
}

function numberSchema(quantity: Quantity, limit: Limit | undefined): Schema<number> {
  const withinLimit = z.refine<number>((value) => limitProblem(quantity, value, limit) === undefined, {
    error: ({ input }) => limitProblem(quantity, Number(input), limit),
  });
  return z.pipe(
    reading((cell) => {
      const value = readNumber(cell, quantity.unit);
      return limit && typeof value === "number" ? withoutRounding(value, limit) : value;
    }),
    z.number({ error: "must be a finite number." }).check(withinLimit),
  );
}

/** A number within its quantity's limit, or within the one that a calculation sets in its place. */
export function numberField(quantity: Quantity, limit = quantity.limit): Field<number> {
  // The catalogue has thousands of these, and few ever need their schema.
  let schema: Schema<number> | undefined;
  const isClearlyWithin = clearlyWithin(limit);
  return {
    quantity,
    asItIs: (cell) => (typeof cell === "number" && isClearlyWithin(cell) ? cell : undefined),
    schema: { safeParse: (cell) => (schema ??= numberSchema(quantity, limit)).safeParse(cell) },
    accepts: limit ? describeLimit(limit, printedUnit(quantity)) : "",
    isNumber: true,
  };
}

export interface WordOptions<Word extends string> {
  /** Other spellings, and the word that each stands for. */
  readonly aliases?: Readonly<Record<string, Word>>;
  readonly notes?: Readonly<Partial<Record<Word, string>>>;
  /** Advice for a wrong word that people may well try. */
  readonly advice?: (key: string) => string | undefined;
}

/** One of a list of words, in any case and with any spaces. */
export function wordField<Word extends string>(
  quantity: Quantity,
  id: string,
  words: readonly Word[],
  { aliases = {}, notes, advice }: WordOptions<NoInfer<Word>> = {},
): Field<Word> {
  const spellings = [...words.map((word) => [word, word] as const), ...Object.entries(aliases)];
  const known = new Map<Scalar, Word>(
    spellings.flatMap(([spelling, word]) => [
      [spelling, word],
      [wordKey(spelling), word],
    ]),
  );
  const accepts = `one of ${words.join(", ")}`;
  const refuse = (cell: Scalar): Unreadable =>
    new Unreadable(`must be ${accepts}, but is ${quoted(cell)}. ${advice?.(wordKey(cell)) ?? ""}`.trim());
  return {
    quantity,
    asItIs: (cell) => known.get(cell),
    schema: reading((cell) => known.get(wordKey(cell)) ?? refuse(cell)),
    accepts,
    isNumber: false,
    choices: { id, values: words.map((value) => ({ value, note: notes?.[value] })) },
  };
}

/** TRUE or FALSE, and if asked also 1 or 0. The words count as text too, which is what a drop-down may give in another language's Excel. */
export function switchField(quantity: Quantity, takesNumbers: boolean): Field<boolean> {
  const accepts = takesNumbers ? "TRUE, FALSE, 1 or 0" : "TRUE or FALSE";
  return {
    quantity,
    schema: reading((cell) => {
      const word = wordKey(cell);
      if (word === "TRUE" || word === "FALSE") return word === "TRUE";
      if (takesNumbers && (cell === 0 || cell === 1)) return cell === 1;
      return new Unreadable(
        `must be ${accepts}, but is ${typeof cell === "string" ? "the text " : ""}${quoted(cell)}.`,
      );
    }),
    accepts,
    isNumber: false,
  };
}

/** A product's name. A 0 is how desktop Excel sends a blank cell. */
export function nameField(quantity: Quantity, choices?: Choices): Field<string> {
  return {
    quantity,
    schema: reading((cell) =>
      cell === 0 || typeof cell === "boolean"
        ? new Unreadable(`must be a name, but is ${quoted(cell)}.`)
        : String(cell).trim(),
    ),
    accepts: "",
    isNumber: false,
    choices,
  };
}
