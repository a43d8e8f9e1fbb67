import {
  checkLimit,
  checkLimits,
  en1991wind,
  GEOMETRY,
  quantities,
  relations,
  settled,
  type Relation,
  type Steps,
} from "../model";
import { checkLevels, level } from "../stability/levels";
import { BUILDING_HEIGHT, forceCoefficient, q as force, windForce } from "./force";
import { q as pressure } from "./pressure";
import { basicPressure, peakPressure, q as wind, terrainFactor, type WindSite } from "./profile";
import { CONCRETE_DAMPING, q as gust, structuralFactor } from "./structural";

export const q = quantities("windStoreys", {
  bottom: {
    symbol: "z_bot",
    name: "lower edge of the level's strip",
    fi: "tason kuormituskaistan alareuna",
    unit: "m",
  },
  top: { symbol: "z_top", name: "upper edge of the level's strip", fi: "tason kuormituskaistan yläreuna", unit: "m" },
  strip: { symbol: "h_strip", name: "height of the level's strip", fi: "kuormituskaistan korkeus", unit: "m" },
  ze: { symbol: "z_e", name: "reference height", fi: "nopeuspainekorkeus", unit: "m" },
});

const figure74 = en1991wind("Figure 7.4", "the reference heights over a tall building");
const define = relations({ ...q, level, h: pressure.h, b: force.b });
const rule = {
  h: define.link(pressure.h, "MAX(level.all)", GEOMETRY),
  delta: define.assumed(gust.delta, `${CONCRETE_DAMPING}`, en1991wind("Annex F")),
  bottom: define.formula(q.bottom, "(level.previous+level)/2", GEOMETRY),
  top: define.formula(q.top, "(level+level.next)/2", GEOMETRY, "level<h"),
  roof: define.formula(q.top, "h", GEOMETRY, "level=h"),
  strip: define.formula(q.strip, "top-bottom", GEOMETRY),
  squat: define.formula(q.ze, "h", figure74, "h<=b"),
  lower: define.formula(q.ze, "b", figure74, "AND(h>b,top<=b)"),
  upper: define.formula(q.ze, "h", figure74, "AND(top>b,top>h-b)"),
  middle: define.formula(q.ze, "top", figure74, "AND(top>b,top<=h-b)"),
  z: define.link(wind.z, "ze", en1991wind("5.3")),
  Aref: define.link(force.Aref, "b*strip", GEOMETRY),
};

/** The structural factor takes the wind at a height of its own, never at this one. */
export const AT_REFERENCE_HEIGHT = rule.z;

function referenceHeight(top: number, h: number, b: number): [Relation, number] {
  if (settled(h) <= settled(b)) return [rule.squat, h];
  if (settled(top) <= settled(b)) return [rule.lower, b];
  return settled(top) > settled(h - b) ? [rule.upper, h] : [rule.middle, top];
}

export interface StoreyedBuilding extends Omit<WindSite, "z"> {
  /** The floors' heights above the ground, lowest first, m. */
  readonly levels: readonly number[];
  /** Across the wind and along it, m. */
  readonly width: number;
  readonly depth: number;
  /** Without them, those of the whole building. */
  readonly cscd?: number;
  readonly cf?: number;
}

/** In m, m, kN/m² and kN. */
export type StoreyWind = [strip: number, ze: number, qp: number, force: number];

/** The characteristic wind force on each floor. The wind on the lower half of the first storey goes straight to the ground. */
export function storeyWind(building: StoreyedBuilding, steps?: Steps): StoreyWind[] {
  const { levels, width, depth } = building;
  checkLevels(levels);
  const height = levels.at(-1) ?? 0;
  checkLimit(level, height, BUILDING_HEIGHT);
  checkLimits({ b: force.b, d: pressure.d }, { b: width, d: depth });
  steps?.add(rule.h, height);
  if (building.cscd === undefined) steps?.add(rule.delta, CONCRETE_DAMPING);
  const cscd = building.cscd ?? structuralFactor({ ...building, height, delta: CONCRETE_DAMPING }, steps);
  const cf = building.cf ?? forceCoefficient({ height, width, depth }, steps);
  if (steps) {
    // What is the same on every level is shown once, before the table.
    terrainFactor(building, steps);
    basicPressure(building, steps);
  }

  return levels.map((here, row) => {
    const inRow = steps?.inRow(row);
    const next = levels[row + 1];
    const bottom = ((levels[row - 1] ?? 0) + here) / 2;
    const top = next === undefined ? height : (here + next) / 2;
    const strip = top - bottom;
    const [zone, ze] = referenceHeight(top, height, width);
    inRow?.addAll([rule.bottom, next === undefined ? rule.roof : rule.top, rule.strip, zone, rule.z], {
      bottom,
      top,
      strip,
      ze,
      z: ze,
    });
    const qp = peakPressure({ ...building, z: ze }, inRow);
    inRow?.add(rule.Aref, width * strip);
    return [strip, ze, qp, windForce({ cscd, cf, qp, area: width * strip }, inRow)];
  });
}
