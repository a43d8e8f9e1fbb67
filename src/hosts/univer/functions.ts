import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type ErrorType,
  type IFunctionInfo,
} from "@univerjs/engine-formula";
import { CATALOGUE } from "../../functions/catalogue";
import type { CatalogueEntry, Failure, Result } from "../../functions/define";
import { helpOf, literal, shortHelp } from "../../functions/help";
import type { CellInput, RawArgument } from "../../functions/values/typed";
import type { Position } from "../../sheet/address";

/** Univer shows no message with an error, so refusals are reported on the side. */
export type OnRefusal = (sheetId: string, at: Position, failure: Failure) => void;

type Held = BaseValueObject | null | undefined | void;

function cellInput(value: Held): CellInput {
  if (!value || value.isNull()) return null;
  return value.isBoolean() ? Boolean(value.getValue()) : value.getValue();
}

/** An argument's value or its rows. A reference to one cell is read directly, since Univer is slow to make an array of it. */
function heldBy(arg: BaseValueObject): Held | Held[][] {
  if (!arg.isReferenceObject()) return arg.isArray() ? (arg as ArrayValueObject).getArrayValue() : arg;
  const reference = arg as unknown as BaseReferenceObject;
  if (reference.getRowCount() * reference.getColumnCount() !== 1) return reference.toArrayValueObject().getArrayValue();
  let held: Held;
  reference.iterator((value) => void (held = value));
  return held;
}

function valueObject(result: Result): BaseValueObject {
  if (typeof result === "number") return NumberValueObject.create(result);
  if (typeof result === "boolean") return BooleanValueObject.create(result);
  // Its create() would strip quotes from the text.
  if (typeof result === "string") return new StringValueObject(result);
  const calculateValueList = result.map((row) => row.map(valueObject));
  return ArrayValueObject.create({
    calculateValueList,
    rowCount: result.length,
    columnCount: result[0]?.length ?? 0,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/**
 * Our functions, for Univer's engine. Its own `registerFunction` will not do: it turns blanks and omitted
 * arguments into 0, and parses returned text as if it were typed.
 */
export function engineFunctions(onRefusal?: OnRefusal): [typeof BaseFunction, string][] {
  return CATALOGUE.map((entry) => [
    class extends BaseFunction {
      override minParams = 0;
      override maxParams = 255;
      override needsReferenceObject = true;

      override isArgumentsIgnoreNumberPattern(): boolean {
        return true;
      }

      override calculate(...args: BaseValueObject[]): BaseValueObject {
        const raw: RawArgument[] = [];
        for (const arg of args) {
          const held = heldBy(arg);
          const error = Array.isArray(held) ? held.flat().find((cell) => cell?.isError()) : held?.isError() && held;
          if (error) return error;
          raw.push(Array.isArray(held) ? Array.from(held, (row) => Array.from(row ?? [], cellInput)) : cellInput(held));
        }
        const outcome = entry.call(raw);
        if (!outcome.error) return valueObject(outcome.value);
        onRefusal?.(this.subUnitId ?? "", { row: this.row, col: this.column }, outcome);
        return ErrorValueObject.create(outcome.error as ErrorType);
      }
    },
    entry.name,
  ]);
}

function describe(entry: CatalogueEntry): IFunctionInfo {
  const { parameters } = helpOf(entry);
  return {
    functionName: entry.name,
    functionType: FunctionType.User,
    description: shortHelp(entry),
    abstract: entry.summary,
    functionParameter: entry.parameters.map(({ name, optional, repeating, fallback }, index) => ({
      name,
      detail: parameters[index]?.help ?? "",
      example: literal(entry.example[index] ?? fallback),
      require: optional ? 0 : 1,
      repeat: repeating ? 1 : 0,
    })),
  };
}

/** The help that the workbench shows while a formula is typed. */
export function functionDescriptions(): IFunctionInfo[] {
  return CATALOGUE.map(describe);
}
