import { listed } from "./listed";

/** Three floors of the house from their loads, then its simply supported members with the actions that its report prints. */
// prettier-ignore
export const members = listed(["name", "material", "b", "h", "support", "span", "width", "g1", "g2", "q", "duration", "MEd", "VEd", "wG", "wQ"], [
  ["Floor 14", "C24", 160, 200, "simple", 3.953, 0.7, 0.27, 0, 2, "medium", null, null, null, null],
  ["Floor 21", "C24", 160, 200, "simple", 2.178, 0.7, 0.27, 0, 2, "medium", null, null, null, null],
  ["Floor 9", "GL24h-EN1194", 1000, 140, "simple", 2.802, 1, 0.84, 0, 2, "medium", null, null, null, null],
  ["Floor 9", "GL24h-EN1194", 1000, 140, "simple", 2.802, null, null, null, null, "medium", 3.29, 4.66, 0.08, 0.61],
  ["Floor 14", "C24", 160, 200, "simple", 3.953, null, null, null, null, "medium", 4.58, 4.61, 0.51, 3.79],
  ["Floor 16", "C24", 160, 200, "simple", 3.953, null, null, null, null, "medium", 4.58, 4.61, 0.51, 3.79],
  ["Floor 21", "C24", 160, 200, "simple", 2.178, null, null, null, null, "medium", 1.39, 3.09, 0.05, 0.35],
  ["Floor 22", "C24", 160, 200, "simple", 2.178, null, null, null, null, "medium", 1.39, 3.09, 0.05, 0.35],
  ["Beam 1", "GL24h-EN1194", 120, 180, "simple", 1.35, null, null, null, null, "medium", 2.53, 8.67, 0.06, 0.41],
  ["Beam 2", "GL24h-EN1194", 120, 180, "simple", 0.865, null, null, null, null, "medium", 0.82, 4.07, 0.01, 0.06],
  ["Beam 4", "GL24h-EN1194", 120, 180, "simple", 2.58, null, null, null, null, "medium", 4.98, 9.15, 0.5, 2.9],
  ["Beam 6", "GL24h-EN1194", 120, 180, "simple", 0.865, null, null, null, null, "medium", 0.86, 4.07, 0.01, 0.06],
  ["Beam 8", "GL24h-EN1194", 120, 180, "simple", 2.58, null, null, null, null, "medium", 4.98, 9.15, 0.5, 2.9],
  ["Beam 17", "GL24h-EN1194", 120, 180, "simple", 0.894, null, null, null, null, "permanent", 0.02, 0.07, 0, 0],
  ["Beam 33", "GL24h-EN1194", 160, 240, "simple", 1.35, null, null, null, null, "medium", 7.26, 12.08, 0.07, 0.29],
]);
