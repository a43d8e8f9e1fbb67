import type { Entry, Place, Sizes } from "../model";

/**
 * The 25-storey building of a Finnish thesis on stability. Its plans are lost, so the walls' coordinates are assumed.
 * For other sizes its typical floor is repeated, its walls are thinned out or repeated,
 * and a building with more storeys for each wall gets a larger plan and thicker walls, so that it still stands.
 */

type Wall = readonly [name: string, x: number, y: number, length: number, thickness: number, floorWidth: number];

// prettier-ignore
const WALLS: readonly Wall[] = [
  ["1Y-1", 0, 2.125, 4.25, 250, 2.965], ["1Y-2", 0, 6.54, 4.25, 250, 2.965],
  ["1Y-3", 0, 10.96, 4.25, 250, 4.15], ["1Y-4", 0, 15.375, 4.25, 250, 4.15],
  ["1Y-5", 30, 2.125, 4.25, 250, 2.3875], ["1Y-6", 30, 6.54, 4.25, 250, 2.3875],
  ["1Y-7", 30, 10.96, 4.25, 250, 4.3875], ["1Y-8", 30, 15.375, 4.25, 250, 4.3875],
  ["2Y-9", 9, 3.2, 6.325, 250, 4.94], ["3Y-10", 6, 14.2, 6.575, 400, 3.45],
  ["3Y-11", 24, 14.2, 6.575, 400, 3.35], ["4Y-12", 4.5, 3.3, 6.575, 250, 2.77666],
  ["4Y-13", 26.5, 3.3, 6.575, 250, 1.80744], ["5Y-14", 21, 3.2, 6.325, 250, 5.2525],
  ["6Y-15", 12, 13.3, 8.35, 350, 7.275], ["6Y-16", 18, 13.3, 8.35, 350, 7.3625],
  ["7Y-17", 15, 3.05, 6.05, 250, 6.025], ["8Y-18", 15, 14, 3.05, 250, 1.85],
  ["9X-19", 5.2, 7, 10.03, 250, 4.1375], ["10X-20", 26.7, 7, 6.3, 250, 3.1915],
  ["11X-21", 26.8, 10.5, 6.03, 275, 4.175], ["12X-22", 15, 12, 3.475, 250, 3.2275],
  ["13X-23", 4.3, 10.5, 8.3, 250, 5.2225], ["14X-24", 15, 8.9, 12.3, 400, 5.2225],
  ["15X-25", 18, 6.6, 9.05, 250, 5.26],
];

/** The walls that a smaller plan keeps first: they stand in both directions, and resist torsion. */
const KEPT_FIRST = ["14X-24", "6Y-15", "6Y-16", "9X-19", "3Y-10", "3Y-11", "15X-25", "13X-23"];

function wallAt({ row, sizes: { walls = 0 } }: Place): Wall | undefined {
  if (walls >= WALLS.length) return WALLS[row % WALLS.length];
  const others = WALLS.map(([name]) => name).filter((name) => !KEPT_FIRST.includes(name));
  const kept = [...KEPT_FIRST, ...others].slice(0, walls);
  return WALLS.filter(([name]) => kept.includes(name))[row];
}

/** How much more each wall has to do than in the thesis. */
const burden = ({ storeys = 0, walls = 0 }: Sizes): number =>
  Math.max(1, (storeys / 24) * Math.max(1, WALLS.length / walls));

function enlarged(metres: number, sizes: Sizes): number {
  const scale = Math.min(3, Math.ceil(10 * Math.sqrt(burden(sizes))) / 10);
  return Number((metres * scale).toPrecision(12));
}

const inPlan =
  (index: 1 | 2 | 3) =>
  (place: Place): Entry =>
    enlarged(wallAt(place)?.[index] ?? 0, place.sizes);

export const size = {
  x: ({ sizes }: Place): Entry => enlarged(30, sizes),
  y: ({ sizes }: Place): Entry => enlarged(17.5, sizes),
};

export const walls = {
  name: (place: Place): Entry => (wallAt(place)?.[0] ?? "").replace(/\d+$/, `${place.row + 1}`),
  direction: (place: Place): Entry => (wallAt(place)?.[0].includes("X") ? "X" : "Y"),
  x: inPlan(1),
  y: inPlan(2),
  length: inPlan(3),
  thickness: (place: Place): Entry =>
    Math.min(2000, 25 * Math.ceil(((wallAt(place)?.[4] ?? 0) * burden(place.sizes)) / 25)),
  floorWidth: (place: Place): Entry => wallAt(place)?.[5] ?? null,
};

const isRoof = ({ row, sizes }: Place): boolean => row + 1 === sizes.storeys;

export const storeys = {
  z: (place: Place): Entry =>
    Math.round(
      10 * (11 + Math.min(3, Math.floor(1800 / (place.sizes.storeys ?? 1)) / 10) * place.row + (isRoof(place) ? 1 : 0)),
    ) / 10,
  G: (place: Place): Entry => (isRoof(place) ? 8275.8 : 8145.6),
  Q: (place: Place): Entry => (isRoof(place) ? 0 : 1312.5),
};
