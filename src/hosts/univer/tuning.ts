import type { Injector } from "@univerjs/core";
import {
  AstTreeBuilder,
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  IDependencyManagerService,
  IFunctionService,
  type ArrayValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { LARGEST_RANGE, LAST_COLUMN, LAST_ROW } from "../../sheet/limits";

const MOST_PARSED_FORMULAS = 50_000;

/** Univer keeps 5,000 parsed formulas. With one more in the workbook, it parses them all twice after every edit. */
function keepParsedFormulas(builder: AstTreeBuilder): void {
  (builder.cacheService as unknown as { _asts: { limit: number } })._asts.limit = MOST_PARSED_FORMULAS;
}

/**
 * After every edit, Univer takes each formula with INDEX or a spill out of its index of references and puts it back,
 * and taking one out costs a pass over the whole index. A formula whose references are the same can stay.
 */
function keepIndexedReferences(manager: IDependencyManagerService): void {
  const indexed = new Map<number, string>();
  const add = manager.addDependencyRTreeCache.bind(manager);
  manager.addDependencyRTreeCache = (tree) => {
    const references = tree.rangeList
      .map(({ unitId, sheetId, range }) =>
        [unitId, sheetId, range.startRow, range.startColumn, range.endRow, range.endColumn].join(),
      )
      .join();
    if (manager.hasDependencyRTreeCache(tree.treeId) && indexed.get(tree.treeId) === references) return;
    indexed.set(tree.treeId, references);
    add(tree);
  };
}

/** Univer visits every cell of `A2:Z1048576`. A range to Excel's last row or column now ends where its sheet does, like `A:Z`. */
function clipOpenRanges(): void {
  const { prototype } = BaseReferenceObject;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on each reference below
  const position = prototype.getRangePosition;
  prototype.getRangePosition = function (this: BaseReferenceObject) {
    const range = position.call(this);
    const { startRow, endRow, startColumn, endColumn } = range;
    if (endRow !== LAST_ROW && endColumn !== LAST_COLUMN) return range;
    return {
      ...range,
      endRow: endRow === LAST_ROW ? Math.max(startRow, this.getActiveSheetRowCount() - 1) : endRow,
      endColumn: endColumn === LAST_COLUMN ? Math.max(startColumn, this.getActiveSheetColumnCount() - 1) : endColumn,
    };
  };
}
clipOpenRanges();

/** A formula that would make a huge array gives #NUM! at once, and does not use up the memory. */
function refuseHugeArrays(functions: IFunctionService): void {
  function guard(name: string, cells: (...args: BaseValueObject[]) => number): void {
    const executor = functions.getExecutor(name);
    if (!executor) return;
    const calculate = executor.calculate.bind(executor);
    executor.calculate = (...args: BaseValueObject[]) =>
      cells(...args) > LARGEST_RANGE ? ErrorValueObject.create(ErrorType.NUM) : calculate(...args);
  }
  const count = (arg?: BaseValueObject): number =>
    Number((arg?.isArray() ? (arg as ArrayValueObject).getFirstCell() : arg)?.getValue() ?? 1);
  const spread = (a: BaseValueObject, b: BaseValueObject): number => {
    if (!a.isArray() || !b.isArray()) return 0;
    const [x, y] = [a as ArrayValueObject, b as ArrayValueObject];
    return Math.max(x.getRowCount(), y.getRowCount()) * Math.max(x.getColumnCount(), y.getColumnCount());
  };
  for (const name of ["PLUS", "MINUS", "MULTIPLY", "DIVIDED", "COMPARE"]) guard(name, spread);
  for (const name of ["MAKEARRAY", "RANDARRAY"]) guard(name, (rows, columns) => count(rows) * count(columns));
  guard("MUNIT", (order) => count(order) ** 2);
}

/** Mends the places where the engine's time grows faster than the workbook. They are private, so its version is pinned. */
export function tune(injector: Injector): void {
  refuseHugeArrays(injector.get(IFunctionService));
  keepParsedFormulas(injector.get(AstTreeBuilder));
  keepIndexedReferences(injector.get(IDependencyManagerService));
}
