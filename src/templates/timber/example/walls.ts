import type { Sizes } from "../../model";
import { houseStorey } from "./floors";
import { listed, type Row } from "./listed";

// prettier-ignore
const HOUSE: readonly Row[] = [
  ["Wall 1", 1, "S1", "Y", 0, 7.38, 1.33, 2.66, "OSB", "Ground", 6.27, 3.95, 10.55],
  ["Wall 2", 1, "S2", "X", 1.29, 8.045, 2.58, 2.66, "OSB", "Ground", 12.47, 8.24, 26.83],
  ["Wall 3", 1, "S3", "X", 3.87, 8.045, 2.58, 2.66, "OSB", "Ground", 11.04, 8.25, 16.54],
  ["Wall 4", 1, "S4", "Y", 5.16, 7.405, 1.28, 2.66, "OSB", "Ground", 6.15, 3.8, 10.43],
  ["Wall 5", 1, "S5", "Y", 2.58, 7.3975, 1.295, 2.66, "OSB", "Ground", 3.33, 1.98, 0],
  ["Wall 6", 1, "S6", "Y", 5.16, 4.67, 2.4, 2.66, "OSB", "Ground", 11.63, 7.13, 23.29],
  ["Wall 7", 1, "S7", "X", 4.3025, 4.095, 1.715, 2.66, "OSB", "Ground", 7.78, 3.42, 13.74],
  ["Wall 8", 1, "S8", "Y", 2.58, 5.295, 1.15, 2.66, "OSB", "Ground", 7.28, 2.52, 16],
  ["Wall 9", 1, "S9", "Y", 0, 4.67, 2.4, 2.66, "OSB", "Ground", 10.25, 7.13, 16.02],
  ["Wall 10", 1, "S10", "X", 1.29, 4.095, 2.58, 2.66, "OSB", "Ground", 16.79, 5.28, 54.52],
  ["Wall 11", 1, "S11", "Y", 0, 1.935, 1.28, 2.66, "OSB", "Ground", 6.15, 3.8, 10.4],
  ["Wall 12", 1, "S12", "X", 0.9525, 1.295, 1.905, 2.66, "OSB", "Ground", 10.31, 5.97, 24.11],
  ["Wall 13", 1, "S13", "X", 4.2075, 1.295, 1.905, 2.66, "OSB", "Ground", 10.5, 5.97, 25.58],
  ["Wall 14", 1, "S14", "Y", 5.16, 1.935, 1.28, 2.66, "OSB", "Ground", 6.21, 3.8, 10.4],
  ["Wall 15", 2, "S1", "Y", 0, 7.38, 1.33, 2.66, "OSB", "Upper", 4.58, 2.36, 10.55],
  ["Wall 16", 2, "S2", "X", 1.29, 8.045, 2.58, 2.66, "OSB", "Upper", 7.99, 5.15, 16.59],
  ["Wall 17", 2, "S3", "X", 3.87, 8.045, 2.58, 2.66, "OSB", "Upper", 7.26, 5.16, 11.45],
  ["Wall 18", 2, "S4", "Y", 5.16, 7.405, 1.28, 2.66, "OSB", "Upper", 4.5, 2.27, 10.43],
  ["Wall 19", 2, "S5", "Y", 2.58, 7.3975, 1.295, 2.66, "OSB", "Upper", 1.67, 1, 0],
  ["Wall 20", 2, "S6", "Y", 5.16, 4.67, 2.4, 2.66, "OSB", "Upper", 8.18, 4.26, 19.72],
  ["Wall 21", 2, "S7", "X", 4.3025, 4.095, 1.715, 2.66, "OSB", "Upper", 4.74, 2.11, 7.4],
  ["Wall 22", 2, "S8", "Y", 2.58, 5.295, 1.15, 2.66, "OSB", "Upper", 4.83, 1.64, 10.62],
  ["Wall 23", 2, "S9", "Y", 0, 4.67, 2.4, 2.66, "OSB", "Upper A", 7.45, 4.26, 16.02],
  ["Wall 24", 2, "S10", "X", 1.29, 4.095, 2.58, 2.66, "OSB", "Upper", 11.14, 3.3, 36.03],
  ["Wall 25", 2, "S11", "Y", 0, 1.935, 1.28, 2.66, "OSB", "Upper", 4.49, 2.27, 10.4],
  ["Wall 26", 2, "S12", "X", 0.9525, 1.295, 1.905, 2.66, "OSB", "Upper", 6.65, 3.69, 14.38],
  ["Wall 27", 2, "S13", "X", 4.2075, 1.295, 1.905, 2.66, "OSB", "Upper", 6.61, 3.7, 14.24],
  ["Wall 28", 2, "S14", "Y", 5.16, 1.935, 1.28, 2.66, "OSB", "Upper", 4.55, 2.27, 10.4],
  ["Wall 32", 3, "S7", "X", 4.3025, 4.095, 1.715, 1.59, "GF", "Top", 1.55, 0.8, 0],
  ["Wall 36", 3, "S4", "Y", 5.16, 7.405, 1.28, 1.28, "GF", "Top", 2.84, 0.74, 10.43],
  ["Wall 38", 3, "S1", "Y", 0, 7.38, 1.33, 1.28, "GF", "Top", 2.89, 0.77, 10.55],
  ["Wall 39", 3, "S9", "Y", 0, 4.67, 2.4, 1.28, "GF", "Top", 4.64, 1.38, 16.02],
  ["Wall 40", 3, "S11", "Y", 0, 1.935, 1.28, 1.28, "GF", "Top", 2.84, 0.74, 10.4],
  ["Wall 41", 3, "S8", "Y", 2.58, 5.295, 1.15, 2.28, "GF", "Top", 2.38, 0.76, 5.24],
  ["Wall 42", 3, "S10", "X", 1.29, 4.095, 2.58, 1.815, "GF", "Top", 5.46, 1.32, 17.27],
  ["Wall 43", 3, "S3", "X", 3.87, 8.045, 2.58, 1.815, "GF", "Top", 3.48, 2.07, 6.35],
  ["Wall 44", 3, "S2", "X", 1.29, 8.045, 2.58, 1.745, "GF", "Top", 3.52, 2.06, 6.35],
  ["Wall 47", 3, "S12", "X", 0.9525, 1.295, 1.905, 1.63, "GF", "Top", 2.04, 1.42, 1.96],
  ["Wall 49", 3, "S13", "X", 4.2075, 1.295, 1.905, 1.67, "GF", "Top", 2.02, 1.42, 1.96],
  ["Wall 50", 3, "S14", "Y", 5.16, 1.935, 1.28, 1.28, "GF", "Top", 2.84, 0.74, 10.4],
  ["Wall 67", 3, "S6", "Y", 5.16, 4.67, 2.4, 1.28, "GF", "Top", 4.67, 1.38, 16.14],
];

/** Where there are too few rows for every wall, these stacks are kept first, so that each storey is still braced. */
const STACKS = ["S2", "S9", "S12", "S6", "S10", "S1", "S13", "S14", "S3", "S4", "S7", "S11", "S8", "S5"];

function wallsOf({ storeys = 0, walls = 0 }: Sizes): Row[] {
  const all = Array.from({ length: storeys }, (_, index) =>
    HOUSE.filter(([, storey]) => storey === houseStorey(index, storeys) + 1).map(([name, , ...rest]): Row => {
      const isRepeated = index > 1 && index < storeys - 1;
      return [isRepeated ? `${name}/${index + 1}` : (name ?? ""), index + 1, ...rest];
    }),
  ).flat();
  const kept = all.length <= walls ? STACKS : STACKS.slice(0, Math.max(1, Math.floor(walls / storeys)));
  return all.filter(([, , stack]) => kept.includes(String(stack)));
}

/** The shear walls of the house. */
// prettier-ignore
export const walls = listed(["name", "storey", "stack", "direction", "x", "y", "length", "height", "buildUp", "connection", "G1", "G2", "Q"], wallsOf);

/** The staples' resistance and slip modulus are those that the report declares. */
// prettier-ignore
export const buildUps = listed(["name", "sheet", "t", "b", "bnet", "type", "d", "length", "fu", "s", "sides", "kmod", "FvRk", "Kser"], [
  ["OSB", "OSB/3", 15, 1200, 540, "ring", 2.8, 80, 600, 100, 2, null, null, null],
  ["GF", "GF", 15, 1250, 525, "staple-parallel", 1.52, 32, 800, 75, 1, 1, 0.428, 0.545],
]);

/** The stiffnesses are inferred from those of the report's walls. */
// prettier-ignore
export const connections = listed(["name", "kind", "ties", "kh", "spacing", "k"], [
  ["Ground", "hold-down", 1, 20.01, 0.5, 4.349],
  ["Upper", "strap", 1, 3.044, 0.5, 6.523],
  ["Upper A", "strap", 1, 6.523, 0.5, 6.523],
  ["Top", "strap", 1, 3.044, 0.5, 4.349],
]);

export const holdDowns = listed(["Rck", "Rsk", "As", "fub", "Rpk", "gammaMc"], [[47.1, 63.4, 157, 500, 108.57, 1.8]]);

// prettier-ignore
export const straps = listed(["n", "Rk", "b", "t", "net", "fy", "fu"], [
  [],
  [7, 1.45, 80, 2, 0.75, 250, 330],
  [15, 1.45, 80, 2, 0.75, 250, 330],
  [7, 1.45, 80, 2, 0.75, 250, 330],
]);

// prettier-ignore
export const plates = listed(["n", "Rk", "b", "t", "net", "fy"], [
  [10, 1.11, 120, 2, 0.75, 250],
  [15, 1.45, 200, 2, 0.75, 250],
  [15, 1.45, 200, 2, 0.75, 250],
  [10, 1.45, 200, 2, 0.75, 250],
]);
