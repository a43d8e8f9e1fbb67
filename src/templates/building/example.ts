import type { Entry, Place } from "../model";

/** An invented block of flats: eight storeys on a basement, 28 × 14 m, with the top one set back. */
type Row = Readonly<Record<string, Entry>>;

const TYPICAL = { h: 3, slab: 265, A: 380, gk: 5.5, qk: 2, snow: 0, other: 300, xa: 0, xb: 28, ya: 0, yb: 14 };

/** With another number of storeys, the typical one is repeated or left out. */
function storeyAt({ row, sizes: { storeys = 0 } }: Place): Row {
  const hasBasement = storeys > 2;
  const no = storeys - row - Number(hasBasement);
  const named = { ...TYPICAL, storey: `S${no}` };
  if (no === 0) return { ...TYPICAL, storey: "basement", h: 2.8, slab: 320, gk: 6.5, qk: 2.5, other: 600 };
  if (row === 0) return { ...named, A: 294, gk: 6, qk: 0.4, snow: 1, other: 200, xb: 21 };
  return { ...named, ...(row === 1 && { snow: 1 }), ...(no === 1 && { h: 3.4, other: 340 }) };
}

const between = (x1: number, y1: number, x2: number, y2: number, t = 200): Row => ({ x1, y1, x2, y2, t });

function wallsOf({ sizes }: Place): Row[] {
  const { storeys = 0, walls = 0 } = sizes;
  const top = (row: number): Entry =>
    storeyAt({ row: Math.max(0, Math.min(row, storeys - 1)), block: 0, sizes }).storey ?? null;
  const all: Row[] = [
    { ...between(0, 2.5, 0, 11.5), area: 34, extra: 25, joint: 4.2 },
    { ...between(7, 0, 7, 5.6), width: 8 },
    { ...between(7, 8.4, 7, 14), width: 8 },
    { ...between(14, 0, 14, 5.6), width: 8 },
    { ...between(14, 8.4, 14, 14), area: 32, extra: 18, factor: 0.8 },
    { ...between(21, 0, 21, 8.4), area: 58, joint: 3, part: 0.45 },
    { xc: 26.2, yc: 10.6, direction: 118, length: 7.2, t: 200, area: 24, extra: 20, last: top(1) },
    { ...between(7.6, 8.4, 13.4, 8.4), width: 0.6 },
    { ...between(14.6, 5.6, 20.4, 5.6), width: 0.6, factor: 0.7 },
    { ...between(14.6, 14, 19.4, 14, 180), area: 6, extra: 12 },
    { ...between(1, 0, 6.4, 0, 180), area: 3, extra: 14, last: top(storeys - 3), k_own: 9 },
    { ...between(28, 0, 28, 7, 250), area: 4, last: top(storeys - 1) },
  ];
  // With fewer rows, those that the building needs most in order to stand.
  const kept = [1, 6, 8, 9, 10, 2, 4, 3, 5, 7, 11, 12].slice(0, walls);
  return all.flatMap((wall, index) => (kept.includes(index + 1) ? { ...wall, wall: `W${index + 1}` } : []));
}

export const exampleStorey =
  (key: string) =>
  (place: Place): Entry | undefined =>
    storeyAt(place)[key];
export const exampleWall =
  (key: string) =>
  (place: Place): Entry | undefined =>
    wallsOf(place)[place.row]?.[key];

/** TRUE for as long as the first wall and the top storey are the example's. */
export const IS_EXAMPLE =
  "IFERROR(AND([walls.y1#1]=2.5,[walls.y2#1]=11.5,[walls.area#1]=34,[walls.joint#1]=4.2,[storeys.A#1]=294),FALSE)";

export const IS_EXAMPLE_SITE = 'IFERROR(AND([vb]=26,[Terrain]="II",[sk]=2,[hp]=0.6,[Members]=9),FALSE)';
