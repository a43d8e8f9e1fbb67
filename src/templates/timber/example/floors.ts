import { listed } from "./listed";

/** The three floors of a timber-frame house in Sicily. The seismic forces are those that its report prints. */
// prettier-ignore
const HOUSE = [
  { height: 2.66, rest: [8.903, 2.52, 4.74, 5.16, 8.045, 20.45, 14.27, 2.58, 4.32, 6.97, 7.51] },
  { height: 2.66, rest: [7.543, 2.51, 4.8, 5.16, 6.75, 16.35, 12.88, 2.58, 4.67, 11.81, 12.72] },
  { height: 2.28, rest: [7.143, 2.58, 4.72, 6.84, 8.35, 7.02, 5.75, 2.58, 4.67, 15.98, 17.21] },
];

/** Which storey of the house, from 0, stands for this one. A taller building repeats the middle one. */
export function houseStorey(index: number, storeys: number): number {
  return index === 0 ? 0 : index === storeys - 1 ? 2 : 1;
}

export const floors = listed(
  ["z", "mass", "xG", "yG", "Lx", "Ly", "Fx", "Fy", "xWind", "yWind", "FSLV", "FSLD"],
  ({ storeys = 0 }) =>
    Array.from({ length: storeys }, (_, index) => {
      const { height = 0, rest = [] } = HOUSE[houseStorey(index, storeys)] ?? {};
      return [Number((2.66 * index + height).toFixed(2)), ...rest];
    }),
);
