import { ObjectMatrix, type Injector, type IRange, type IUnitRange } from "@univerjs/core";
import {
  ICalculateFormulaService,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  type IAllRuntimeData,
} from "@univerjs/engine-formula";
import { mapArea } from "../../sheet/address";
import { toArea } from "./resources";

/** The private parts of Univer's calculation. */
interface Passes {
  _executeStep(): Promise<true | undefined>;
  /** Calculates what is dirty, in the order of the references. Undefined if it was stopped. */
  _apply(isForSpills?: boolean): Promise<IAllRuntimeData | undefined>;
  _getArrayFormulaDirtyRangeAndExcludedRange(
    spills: IAllRuntimeData["arrayFormulaRange"],
    features: IAllRuntimeData["runtimeFeatureRange"],
  ): { dirtyRanges: IUnitRange[] };
}

/** A spill without its first cell, whose readers Univer has already found. */
function spilledPart(spill: IUnitRange): IUnitRange[] {
  const { range } = spill;
  return [
    { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 },
    { ...range, startRow: range.startRow + 1 },
  ].flatMap((part) =>
    part.startRow <= part.endRow && part.startColumn <= part.endColumn ? { ...spill, range: part } : [],
  );
}

/**
 * Univer does not know that a formula which reads a spilled cell depends on the spill. It makes up for that with one
 * more pass, so a spill that reads a spill leaves its own readers with wrong numbers. This repeats the pass until no
 * spill changes.
 */
export function settleSpills(injector: Injector): void {
  const passes = injector.get(ICalculateFormulaService) as unknown as Passes;
  const runtime = injector.get(IFormulaRuntimeService);
  const config = injector.get(IFormulaCurrentConfigService);

  // What a formula spilled in an earlier pass would otherwise stay when its spill shrinks.
  const setResult = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (result) => {
    const { currentUnitId: unitId, currentSubUnitId: sheetId, currentRow: row, currentColumn: col } = runtime;
    const anchors = runtime.getUnitArrayFormula()[unitId]?.[sheetId];
    const earlier: IRange | undefined = anchors?.[row]?.[col];
    if (earlier && runtime.getUnitData()[unitId]?.[sheetId]?.getValue(row, col)?.v !== "#SPILL!") {
      const spilled = runtime.getRuntimeArrayFormulaCellData()[unitId]?.[sheetId];
      mapArea(toArea(earlier), (at) => spilled?.realDeleteValue(at.row, at.col));
      new ObjectMatrix(anchors).realDeleteValue(row, col);
    }
    setResult(result);
  };

  const keyOf = ({ unitId, sheetId, range }: IUnitRange): string =>
    [unitId, sheetId, range.startRow, range.startColumn, range.endRow, range.endColumn].join();
  function contentOf({ unitId, sheetId, range }: IUnitRange): string {
    const spilled = runtime.getRuntimeArrayFormulaCellData()[unitId]?.[sheetId];
    return JSON.stringify(mapArea(toArea(range), ({ row, col }) => spilled?.getValue(row, col)?.v));
  }

  passes._executeStep = async () => {
    let state = await passes._apply();
    const seen = new Map<string, { spill: IUnitRange; content: string }>();
    // No chain is longer than the number of spills, so only a circle or RANDARRAY ends the loop by that bound.
    for (let pass = 0; state; pass++) {
      const { dirtyRanges } = passes._getArrayFormulaDirtyRangeAndExcludedRange(
        state.arrayFormulaRange,
        state.runtimeFeatureRange,
      );
      for (const spill of dirtyRanges) if (!seen.has(keyOf(spill))) seen.set(keyOf(spill), { spill, content: "" });
      const changed = [...seen.values()].filter((each) => each.content !== (each.content = contentOf(each.spill)));
      if (changed.length === 0 || pass > 2 * dirtyRanges.length) break;
      runtime.getCalculationCache?.()?.references.clear();
      config.loadDirtyRangesAndExcludedCell(
        changed.flatMap(({ spill }) => spilledPart(spill)),
        {},
      );
      // A full calculation has been done by now, and need not be done again in every pass.
      Object.assign(config, { _forceCalculate: false });
      state = await passes._apply(true);
    }
    return state && true;
  };
}
