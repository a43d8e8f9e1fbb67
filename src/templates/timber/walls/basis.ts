import {
  caveat,
  fields,
  heading,
  input,
  NOT_NEGATIVE,
  number,
  paragraph,
  preset,
  result,
  warning,
  type Heading,
} from "../../declare";
import type { Item, Rule, SheetSpec, Sizes, Table } from "../../model";
import {
  annex,
  DURATION,
  FRACTION,
  gammaQ,
  INPUT_HINT,
  psi2,
  serviceClass,
  storeyNumber,
  THREE,
  TWO,
  WOOD,
} from "../common";
import { floors as example } from "../example/floors";
import { buildUps, buildUpStates, fastenings, TOO_SHORT } from "./build-ups";
import { connections, connectionStates, plates, ties } from "./connections";
import { NO_DRIFT, worst } from "./resistance";
import { walls, wallStates } from "./walls";

const basis = fields(
  annex,
  serviceClass,
  preset(["Duration", "Duration of wind and earthquake"], DURATION, "instantaneous"),
  preset(["Frame", "Material of the frame"], WOOD, "C24"),
  gammaQ,
  result(["gammaG1", "Factor on structural weight that helps", "γG1", "", TWO], 'IF([Annex]="EN",0.9,1)', {
    rule: FRACTION,
    remark: "Follows the annex, unless overtyped",
  }),
  preset(["gammaG2", "Factor on other permanent load that helps", "γG2"], FRACTION, 0),
  psi2,
  preset(["Lever", "Lever of the ties, over the wall's length", "κ"], number({ atLeast: 0.5, atMost: 1 }), 0.9),
  preset(["DriftLimit", "Allowed drift, over the wall's height"], number({ above: 0, atMost: 0.02 }), 0.005),
  result(["Cyclic", "Factor on seismic strength", "", "", TWO], 'IF(OR([Annex]="EN",[Annex]="IT2008"),1,0.8)', {
    rule: number({ above: 0, atMost: 1 }),
    remark: "NTC 2018, 7.7.6 takes 20 % off in a dissipative structure",
  }),
  result(["FrameKmod", "kmod of the frame", "kmod", "", TWO], "TIMBER.KMOD([Frame],[ServiceClass],[Duration],[Annex])"),
  result(["FrameDensity", "Density of the frame", "ρk", "kg/m³", "0"], 'TIMBER.PROP([Frame],"rhok")'),
);

/** While the seismic sheet is at fault its cells give "", which is a fault here too. */
const fromSeismic = (column: string): Partial<Item> => ({
  link: { template: "seismic", formula: `IF([InputsSound],[${column}],"")` },
});
const withEarthquake = (heading: Heading, key: "xG" | "yG" | "Lx" | "Ly", rule: Rule): Item =>
  input(heading, rule, example[key], {
    ...fromSeismic(`floors.${key}`),
    faults: [[`AND([FSLV]>0,NOT(ISNUMBER([${key}])))`, "is needed where there is a seismic force"]],
  });
const SIZE = number({ above: 0, optional: true });

const storeys: Table = {
  kind: "table",
  id: "storeys",
  name: "Storeys",
  rows: "storeys",
  columns: [
    storeyNumber,
    input(["Fx", "Characteristic wind force along x", "wind Fx", "kN", TWO], NOT_NEGATIVE, example.Fx),
    input(["Fy", "Characteristic wind force along y", "wind Fy", "kN", TWO], NOT_NEGATIVE, example.Fy),
    input(["x", "x at which Fy acts", "wind x", "m", TWO], number(), example.xWind),
    input(["y", "y at which Fx acts", "wind y", "m", TWO], number(), example.yWind),
    input(
      ["FSLV", "Seismic force, life safety", "F SLV", "kN", TWO],
      NOT_NEGATIVE,
      example.FSLV,
      fromSeismic("forces.FSLV"),
    ),
    input(
      ["FSLD", "Seismic force, damage", "F SLD", "kN", TWO],
      NOT_NEGATIVE,
      example.FSLD,
      fromSeismic("forces.FSLD"),
    ),
    withEarthquake(["xG", "x of the centre of mass", "xG", "m", TWO], "xG", number({ optional: true })),
    withEarthquake(["yG", "y of the centre of mass", "yG", "m", TWO], "yG", number({ optional: true })),
    withEarthquake(["Lx", "Size of the floor along x", "Lx", "m", THREE], "Lx", SIZE),
    withEarthquake(["Ly", "Size of the floor along y", "Ly", "m", THREE], "Ly", SIZE),
  ],
};

export const basisSheet = (sizes: Sizes): SheetSpec => ({
  id: "basis",
  name: "Timber walls",
  title: "Timber shear walls",
  usualWidth: 56,
  verdict: "[checksVerdict]",
  working: ["[fastenings.FvRk#1]", "[fastenings.Kser#1]", "[ties.Rd#1]", "[plates.Rd#1]"],
  sections: [
    worst,
    warning(
      `IF(${TOO_SHORT}="","","Penetration TOO SHORT in "&${TOO_SHORT}&". A declared FvRk holds only if the product's approval allows that penetration.")`,
    ),
    warning(`IF(${NO_DRIFT},"The drift is not checked: it needs both F SLV and F SLD.","")`),
    caveat(
      "Rigid floors. Not checked: ductility and capacity design, the compressed end stud and its bearing, roof uplift, the floors as diaphragms, " +
        "drift under wind. Drift is the wall's own, without rotation carried up from the storeys below.",
    ),
    heading("Basis"),
    INPUT_HINT,
    basis,
    heading("Forces on the floors"),
    paragraph(
      "The lowest first. Each force acts on the floor on top of its storey. Without an earthquake, enter 0 for F SLV and F SLD.",
    ),
    storeys,
    heading("Build-ups"),
    paragraph("A declared value, from the product's approval, replaces the calculated one."),
    buildUps,
    fastenings,
    caveat(
      "† Not checked against the standard's text: the least penetration, and the kmod of a joint of two materials in EN 1995-1-1 (2.6).",
    ),
    heading("Connections"),
    paragraph("Maker's data: example only. Enter the declared values of the products that you use."),
    connections,
    ties,
    plates,
    heading("Walls"),
    paragraph(
      "In any order. Walls that stand on each other share a stack. Each is tied down at both ends and has no openings.",
    ),
    walls(sizes),
    heading("Symbols"),
    { kind: "legend" },
    buildUpStates,
    connectionStates,
    wallStates(walls(sizes)),
  ],
});
