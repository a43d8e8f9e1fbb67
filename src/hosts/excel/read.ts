import {
  contains,
  height,
  intersection,
  positionKey,
  size,
  width,
  type Area,
  type SheetArea,
} from "../../sheet/address";
import type { Cell } from "../../sheet/book";
import type { Task } from "../../sheet/host";
import { areaOf, contentOf, EXTENT, rangeOf } from "./cells";
import { codeOf } from "./run";

/** Cells in one request. Excel on the web refuses an answer above 5 MB. */
const BATCH = 20_000;

interface Piece extends SheetArea {
  /** The area that it is a part of. */
  readonly index: number;
}

function split(piece: Piece, most: number): Piece[] {
  const rows = Math.max(1, Math.floor(most / width(piece)));
  return Array.from({ length: Math.ceil(height(piece) / rows) }, (_, part) => {
    const top = piece.top + part * rows;
    return { ...piece, top, bottom: Math.min(piece.bottom, top + rows - 1) };
  });
}

function cellsOf({ formulas, values, valueTypes, numberFormat }: Excel.Range, { top, left }: Area): Cell[] {
  return values.flatMap((row: unknown[], down) =>
    row.flatMap((value, across) => {
      const content = contentOf(formulas[down]?.[across], value, valueTypes[down]?.[across] ?? "");
      const format = String(numberFormat[down]?.[across]);
      const style = format === "General" ? undefined : { format };
      return content.value === null && !content.formula
        ? []
        : [{ row: top + down, col: left + across, ...content, style }];
    }),
  );
}

/** Marks the spills that start in an area, and the one that its first cell lies in. */
async function withSpills(
  context: Excel.RequestContext,
  areas: readonly SheetArea[],
  blocks: Cell[][],
): Promise<Cell[][]> {
  const asked = areas.map((area, index) => {
    const cells = blocks[index] ?? [];
    const sheet = context.workbook.worksheets.getItem(area.sheet);
    const constants = new Set(cells.flatMap((cell) => (cell.formula ? [] : [positionKey(cell)])));
    const maySpill = ({ row, col, formula }: Cell): boolean =>
      formula !== undefined &&
      (size(area) === 1 ||
        constants.has(positionKey({ row: row + 1, col })) ||
        constants.has(positionKey({ row, col: col + 1 })));
    const [first] = cells;
    return {
      sheet,
      spills: cells
        .filter(maySpill)
        .map(({ row, col }) => sheet.getCell(row, col).getSpillingToRangeOrNullObject().load(EXTENT)),
      parent:
        first && !first.formula
          ? sheet.getCell(first.row, first.col).getSpillParentOrNullObject().load(EXTENT)
          : undefined,
    };
  });
  if (asked.every(({ spills, parent }) => spills.length === 0 && !parent)) return blocks;
  await context.sync();
  const entering = asked.filter(({ parent }) => parent && !parent.isNullObject);
  entering.forEach(({ spills, parent }) => parent && spills.push(parent.getSpillingToRangeOrNullObject().load(EXTENT)));
  if (entering.length > 0) await context.sync();

  return blocks.map((cells, index) => {
    const spills = (asked[index]?.spills ?? [])
      .flatMap((range) => areaOf(range) ?? [])
      .filter((spill) => size(spill) > 1);
    return cells.map((cell) => {
      const spill = spills.find((each) => contains(each, cell));
      if (!spill) return cell;
      return cell.row === spill.top && cell.col === spill.left
        ? { ...cell, spill }
        : { ...cell, spillParent: { row: spill.top, col: spill.left } };
    });
  });
}

export async function readAreas(
  context: Excel.RequestContext,
  areas: readonly SheetArea[],
  { progress, signal }: Task,
): Promise<Cell[][]> {
  const { worksheets } = context.workbook;
  // A whole column is a million cells, so a large area is first cut down to what the sheet uses.
  const used = areas.map((area) =>
    size(area) > BATCH ? worksheets.getItem(area.sheet).getUsedRangeOrNullObject(true).load(EXTENT) : undefined,
  );
  if (used.some(Boolean)) await context.sync();
  let queue = areas.flatMap((area, index) => {
    const extent = used[index] ? areaOf(used[index]) : area;
    const part = extent && intersection(area, extent);
    return part ? split({ ...part, sheet: area.sheet, index }, BATCH) : [];
  });

  const cellsIn = (pieces: readonly Piece[]): number => pieces.reduce((total, piece) => total + size(piece), 0);
  const total = cellsIn(queue);
  const blocks = areas.map((): Cell[][] => []);
  let most = BATCH;
  while (queue.length > 0) {
    signal?.throwIfAborted();
    let room = most;
    const batch = queue.filter((piece, index) => (room -= size(piece)) >= 0 || index === 0);
    const ranges = batch.map((piece) =>
      rangeOf(worksheets.getItem(piece.sheet), piece).load(["formulas", "values", "valueTypes", "numberFormat"]),
    );
    try {
      await context.sync();
    } catch (error) {
      if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || most === 1) throw error;
      most = Math.floor(most / 2);
      queue = queue.flatMap((piece) => split(piece, most));
      continue;
    }
    batch.forEach((piece, index) => ranges[index] && blocks[piece.index]?.push(cellsOf(ranges[index], piece)));
    queue = queue.slice(batch.length);
    progress?.(1 - cellsIn(queue) / total);
  }
  return withSpills(
    context,
    areas,
    blocks.map((parts) => parts.flat()),
  );
}
