import type { CatalogueEntry } from "../../define";
import { bracing } from "./bracing";
import { diaphragms } from "./diaphragms";
import { jointShear } from "./joint-shear";
import { imperfections, tallWind } from "./loads";
import { slenderWalls, wallShear } from "./storey-walls";
import { ties } from "./ties";

export const STABILITY_TOPICS: Readonly<Record<string, readonly CatalogueEntry[]>> = {
  "Wind on a whole building": tallWind,
  "Load reduction and imperfections": imperfections,
  "Stiffness and sway": bracing,
  "Floor diaphragms": diaphragms,
  "Shear in joints": jointShear,
  "Slender walls": slenderWalls,
  "Shear in walls": wallShear,
  Ties: ties,
};
