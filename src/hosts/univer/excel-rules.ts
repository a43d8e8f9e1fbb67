import { parse, tokenize } from "@borgar/fx";
import type { Injector } from "@univerjs/core";
import {
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  IDefinedNamesService,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
  RangeReferenceObject,
  StringValueObject,
  type ArrayValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { settleSpills } from "./spills";

/** Univer's own ANCHORARRAY, which stands for `A1#`, silently gives only the first cell of a spill. */
function anchorArray(injector: Injector): BaseFunction {
  class AnchorArray extends BaseFunction {
    override minParams = 1;
    override maxParams = 1;
    override needsReferenceObject = true;

    override calculate(arg: BaseValueObject): BaseValueObject | BaseReferenceObject {
      if (!arg.isReferenceObject()) return arg.isError() ? arg : ErrorValueObject.create(ErrorType.REF);
      const anchor = arg as unknown as BaseReferenceObject;
      const [unitId, sheetId] = [anchor.getUnitId(), anchor.getSheetId()];
      const { startRow, startColumn } = anchor.getRangePosition();
      const range = [
        injector.get(IFormulaRuntimeService).getUnitArrayFormula(),
        injector.get(IFormulaCurrentConfigService).getArrayFormulaRange(),
      ]
        .map((ranges) => ranges[unitId]?.[sheetId]?.[startRow]?.[startColumn])
        .find(Boolean);
      if (!range) return anchor;
      const spill = new RangeReferenceObject(range, sheetId, unitId);
      spill.setUnitData(anchor.getUnitData());
      spill.setRuntimeData(anchor.getRuntimeData());
      spill.setArrayFormulaCellData(anchor.getArrayFormulaCellData());
      spill.setRuntimeArrayFormulaCellData(anchor.getRuntimeArrayFormulaCellData());
      return spill;
    }
  }
  return new AnchorArray("ANCHORARRAY");
}

/** In Univer, `="ab"="a*"` is TRUE. In Excel an operator knows no wildcards. */
function compareWithoutWildcards(functions: IFunctionService): void {
  const compare = functions.getExecutor("COMPARE");
  if (!compare) return;
  const original = compare.calculate.bind(compare);
  const masked = (value: BaseValueObject): BaseValueObject =>
    value.isString() && /[*?]/.test(String(value.getValue()))
      ? new StringValueObject(String(value.getValue()).replaceAll("*", "\uE000").replaceAll("?", "\uE001"))
      : value;
  const hasWildcard = (value: BaseValueObject): boolean => masked(value) !== value;
  compare.calculate = (a: BaseValueObject, b: BaseValueObject) =>
    hasWildcard(a) || hasWildcard(b)
      ? original(...[a, b].map((each) => (each.isArray() ? each.map(masked) : masked(each))))
      : original(a, b);
}

/**
 * In several places Univer cuts a range down to the formula's own row, as Excel did before it had dynamic arrays:
 * `SUM(A1:A3+B1:B3)` would add two cells. Where a file means that, its reader has put in an `@`.
 */
function keepArraysWhole(interpreter: Interpreter, functions: IFunctionService): void {
  const whole = <Value>(value: Value): Value => value;
  const mends: Readonly<Record<string, object>> = {
    SUM: { _legacyImplicitDerivedArray: whole },
    AVERAGE: { _legacyImplicitDerivedArray: whole },
    COUNTIFS: { _legacyImplicitDerivedCriteria: whole },
    XLOOKUP: { _legacyImplicitLookupValue: whole },
    IF: { _isCurrentArrayFormula: () => true },
    LINEST: { returnsLegacyArrayAsScalar: false },
  };
  for (const [name, mend] of Object.entries(mends)) Object.assign(functions.getExecutor(name) ?? {}, mend);
  Object.assign(interpreter, {
    _implicitLazyIfArrayValue: (array: ArrayValueObject) =>
      array.getRowCount() * array.getColumnCount() === 1 ? array.getFirstCell() : array,
    _implicitLazyIfReferenceValue: (range: BaseReferenceObject) =>
      range.getRowCount() * range.getColumnCount() === 1 ? range.getCellByPosition() : range.toArrayValueObject(),
  });
}

/** A name's formula in brackets, where it needs them. */
function bracketed(formula: string): string {
  try {
    const root = parse(tokenize(formula));
    const isOperation = root.type === "BinaryExpression" && !":, ".includes(root.operator);
    return isOperation ? `=(${formula.replace(/^=/, "")})` : formula;
  } catch {
    return formula;
  }
}

/**
 * Univer pastes a name's formula in as text, so that with `next` defined as `A1+1`, `next*2` is `A1+1*2`.
 * And it searches all names for every reference in every formula, which takes minutes for a large template.
 */
function mendNames(names: IDefinedNamesService): void {
  const known = new Map<string, Set<string>>();
  names.update$.subscribe(() => known.clear());
  const search = names.getValueByName.bind(names);
  names.getValueByName = (unitId, name, sheetId) => {
    if (!known.has(unitId))
      known.set(
        unitId,
        new Set(Object.values(names.getDefinedNameMap(unitId) ?? {}).map((each) => each.name.toLowerCase())),
      );
    const found = known.get(unitId)?.has(name.toLowerCase()) ? search(unitId, name, sheetId) : null;
    return found && { ...found, formulaOrRefString: bracketed(found.formulaOrRefString) };
  };
}

/** Mends the places where Univer's engine would give another answer than Excel's, or take far longer. */
export function applyExcelRules(injector: Injector): void {
  const functions = injector.get(IFunctionService);
  functions.registerExecutors(anchorArray(injector));
  compareWithoutWildcards(functions);
  keepArraysWhole(injector.get(Interpreter), functions);
  settleSpills(injector);
  mendNames(injector.get(IDefinedNamesService));
}
