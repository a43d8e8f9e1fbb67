import { GRADES } from "../../functions/definitions/common";
import { SURFACES } from "../../functions/definitions/stability/joint-shear";
import { CATEGORIES, CONCRETE_CLASSES, CONSEQUENCE_CLASSES, LOAD_ANNEXES, TERRAINS } from "../../functions/limits";
import {
  fields,
  heading,
  hint,
  input,
  LOGICAL,
  NOT_NEGATIVE,
  number,
  OVERRIDE,
  paragraph,
  POSITIVE,
  preset,
  result,
  sameText,
  upTo,
  word,
} from "../declare";
import type { Item, SheetSpec } from "../model";
import { GROUTS, loopTable, productCaveat, productSource, shoeTable } from "../products";
import { LEGEND, onlyHolds } from "./common";
import { storeysTable, wallsTable } from "./tables";

const JOINT_CLASSES = GROUTS.slice(0, GROUTS.indexOf("C50/60") + 1);
const fck = (key: string): string => `VALUE(MID([${key}],2,2))`;
const override = (key: string, label: string, symbol: string): Item =>
  input([key, label, symbol], OVERRIDE, null, { remark: "Empty: calculated." });

const rules = fields(
  preset(["Annex", "National annex", "Annex"], word(LOAD_ANNEXES), "EN", { remark: "EN: the recommended values." }),
  preset(["CC", "Consequence class", "CC"], word(CONSEQUENCE_CLASSES, ["1", "2", "3"]), "CC2"),
  preset(["Group", "Robustness group within CC2", "Group"], word(["a", "b"]), "b", {
    remark: "Dwellings of 5 to 15 storeys are b (EN 1991-1-7 Table A.1 †).",
  }),
  preset(["Category", "Category of imposed load", "Category"], word(CATEGORIES), "A"),
  input(["Members", "Vertical members that lean together", "Members"], number({ atLeast: 1, whole: true }), 9, {
    remark: "EN 1992-1-1 5.2(5). Fewer is on the safe side.",
  }),
  preset(["Cracked", "Are the walls cracked, for sway?", "Cracked"], LOGICAL, true),
);

const site = fields(
  input(["vb", "Basic wind velocity", "vb", "m/s"], number({ above: 0, atMost: 100 }), 26),
  input(["Terrain", "Terrain category", "Terrain"], word(TERRAINS, ["1", "2", "3", "4"]), "II"),
  preset(["c0", "Orography factor", "c0"], POSITIVE, 1),
  input(["sk", "Snow load on the ground", "sk", "kN/m²"], POSITIVE, 2),
  input(["hp", "Height of the parapet", "hp", "m"], NOT_NEGATIVE, 0.6),
  input(
    ["Base", "Level of the top of the foundations", "Base", "m"],
    number({ atMost: 0 }),
    ({ sizes }) => ((sizes.storeys ?? 0) > 2 ? -2.5 : 0),
    {
      remark: "The ground is level 0.",
      faults: [
        [
          "AND(COUNT([storeys.h:])=ROWS([storeys.h:]),ROUND([Base]+SUM([storeys.h:]),6)<=0)",
          "leaves no storey above the ground",
        ],
      ],
    },
  ),
  preset(["ecc", "Eccentricity of the wind, over the width", "ecc"], number({ atLeast: 0, atMost: 0.5 }), 0.1, {
    remark: "For uneven wind (EN 1991-1-4 7.1.2 †).",
  }),
  override("cscdX", "Override of cscd, wind along x", "cscdX"),
  override("cscdY", "Override of cscd, wind along y", "cscdY"),
  override("cfX", "Override of cf, wind along x", "cfX"),
  override("cfY", "Override of cf, wind along y", "cfY"),
);

const joints = fields(
  preset(["Concrete", "Class of the panels", "Concrete"], word(CONCRETE_CLASSES), "C35/45"),
  preset(["Density", "Unit weight of the walls", "Density", "kN/m³"], upTo(100), 25),
  preset(["JointClass", "Class of the bed joints", "JointClass"], word(JOINT_CLASSES), "C35/45", {
    remark: "The weaker of panel and grout.",
    faults: [[`${fck("JointClass")}>${fck("Concrete")}`, "must not be above the class of the panels"]],
  }),
  preset(["Bearing", "Factor on a bed joint's bearing strength", "Bearing"], number({ above: 0, atMost: 1 }), 0.5, {
    remark: "On the ends of floor slabs 0.5, or 0.6 with end reinforcement (EN 1992-1-1 10.9.2).",
  }),
  preset(["Surface", "Surface of the bed joints", "Surface"], word(SURFACES), "very smooth"),
  preset(["Edge", "From a panel's end to its shoe", "Edge", "m"], POSITIVE, 0.3),
);

const robustness = fields(
  preset(["psi", "Accidental combination factor", "psi"], number({ atLeast: 0, atMost: 1 }), 0.5),
  preset(["TieSpacing", "Greatest spacing of vertical ties", "TieSpacing", "m"], number({ above: 0, atMost: 5 }), 3),
  input(["TieLine", "National vertical tie force", "TieLine", "kN/m"], OVERRIDE, null, {
    remark: "Recommended EN values. Finland's own tie rules are not built.",
  }),
);

const dowels = fields(
  preset(["Diameter", "Diameter of the dowels", "Diameter", "mm"], number({ atLeast: 6, atMost: 40 }), 20),
  preset(["e", "Their eccentricity", "e", "mm"], NOT_NEGATIVE, 10, { remark: "Half the joint's width." }),
  preset(["Grade", "Their steel", "Grade"], word(GRADES), "B500B"),
  preset(["DowelSpacing", "Their least spacing", "DowelSpacing", "m"], POSITIVE, 0.3, {
    remark: "Assumed, not a rule.",
  }),
  preset(["Together", "Do friction and dowels add up?", "Together"], LOGICAL, true, {
    remark: "FALSE: the dowels take everything once friction is exceeded.",
  }),
);

const loops = fields(
  preset(["LoopSpacing", "Spacing of the wire loops", "LoopSpacing", "mm"], POSITIVE, 350),
  preset(["Grout", "Grout of the vertical joints", "Grout"], word(GROUTS), "C40/50", {
    remark: "At least as strong as the panels.",
  }),
);

const usable = (unit: string, formula: string, extras?: Partial<Item>): Item =>
  result(["usable", "The resistance, or −1 for a row that cannot be chosen", "usable", unit, "0"], formula, extras);

/** The Schedule lists this many wire loops. */
export const MOST_USABLE_LOOPS = 12;

const loopProducts = loopTable(
  usable("kN/m", "IF(AND(ISNUMBER([vRd]),[spacing]=[LoopSpacing],[grout]=[Grout]),[vRd],-1)", {
    faults: [
      [
        `SUMPRODUCT(${sameText("[model:]", "[model]")}*([spacing:]=[spacing])*([grout:]=[grout]))>1`,
        "This model, spacing and grout are listed twice",
      ],
      [`[rank]>${MOST_USABLE_LOOPS}`, `At most ${MOST_USABLE_LOOPS} loops may share the chosen spacing and grout`],
    ],
  }),
  result(["rank", "Usable so far", "", "", "0"], "[rank↑]+([usable]>0)", { isHelper: true }),
);

export const inputs: SheetSpec = {
  id: "inputs",
  name: "Inputs",
  title: "Inputs",
  landscape: true,
  widths: { 4: 88, 5: 100 },
  verdict: onlyHolds("Inputs"),
  sections: [
    hint(
      "Yellow cells are inputs, and all of them are on this sheet. To add a storey or a wall, use Resize in the Loadpath pane.",
    ),
    heading("Rules"),
    rules,
    heading("Site"),
    site,
    paragraph("† Not checked against the standard's text."),
    heading("Storeys"),
    paragraph("Top first, those below ground included. A storey is its walls and the slab on top of them."),
    storeysTable,
    heading("Walls"),
    paragraph(
      "Every wall stands on the foundations. Give its two ends or its centre, and the width or the area of its floor. The columns from extra on may be empty.",
    ),
    wallsTable,
    ...LEGEND,
    heading("Panels and bed joints"),
    joints,
    heading("Robustness"),
    robustness,
    heading("Dowels"),
    dowels,
    heading("Wall shoes"),
    productSource("shoes"),
    productCaveat("shoes"),
    shoeTable(usable("kN", "IF(ISNUMBER([NRd]),[NRd],-1)")),
    heading("Wire loops"),
    loops,
    productSource("loops"),
    productCaveat("loops"),
    { ...loopProducts, isOptional: true },
  ],
};
