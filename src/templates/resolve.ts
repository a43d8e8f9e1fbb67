import { a1, areaText, cellArea, sheetPrefix, type SheetArea } from "../sheet/address";
import { blockArea, columnSpan, type KeyMap, type TablePlace } from "./map";

/** The cell that a formula is written for. */
export interface Here {
  readonly sheet: string;
  readonly table?: string;
  readonly block: number;
  readonly row: number;
}

const KEYED = /"[^"]*"|\[(?:(\w+)\.)?(\w+)(↑|↓|::|:\w*|@\w+)?\]/g;

function fail(key: string): never {
  throw new Error(`A template's formula uses the unknown key ${key}.`);
}

function write(area: SheetArea, here: Here, absolute: boolean): string {
  return (area.sheet === here.sheet ? "" : sheetPrefix(area.sheet)) + areaText(area, absolute);
}

function inTable(place: TablePlace, key: string, reach: string, here: Here, map: KeyMap): string {
  const col = place.columns.get(key) ?? fail(key);
  const block = { ...blockArea(place, place.blocks.length > 1 ? here.block : 0), left: col, right: col };
  const hasOneRow = block.top === block.bottom;
  const row = hasOneRow ? 0 : here.row;
  const at = (top: number): SheetArea => ({ ...block, top, bottom: top });
  const span = columnSpan(place, col);

  if (reach === "") return write(at(block.top + row), here, hasOneRow && place !== map.tables.get(here.table ?? ""));
  if (reach === "↑") return row === 0 ? "0" : write(at(block.top + row - 1), here, false);
  if (reach === "↓") return `${write(at(block.top + row), here, false)}:${a1({ row: block.bottom, col }, true)}`;
  if (reach === "::") return write(span, here, true);
  if (reach === "@last") return write(at(span.bottom), here, true);
  if (reach.startsWith(":"))
    return write({ ...block, right: place.columns.get(reach.slice(1) || key) ?? fail(reach) }, here, true);
  const stride = (place.blocks[1]?.top ?? 0) - (place.blocks[0]?.top ?? 0);
  return `INDEX(${write(span, here, true)},(${resolveKeys(`[${reach.slice(1)}]`, here, map)}-1)*${stride}+${row + 1})`;
}

function resolveKeys(formula: string, here: Here, map: KeyMap): string {
  return formula.replace(KEYED, (match, table: string | undefined, key: string | undefined, reach: string = "") => {
    if (key === undefined) return match;
    const place = map.tables.get(table ?? here.table ?? "");
    if (place && (table || place.columns.has(key))) return inTable(place, key, reach, here, map);
    return write(cellArea((table ? undefined : map.cells.get(key)) ?? fail(match)), here, true);
  });
}

/** A formula over keys, as the formula of one cell. */
export function resolve(formula: string, here: Here, map: KeyMap): string {
  // A running sum starts without its "0+".
  const started = here.row === 0 ? formula.replace(/^\[\w+↑\]\+/, "") : formula;
  return `=${resolveKeys(started, here, map)}`;
}
