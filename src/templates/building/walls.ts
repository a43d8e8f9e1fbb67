import { heading, paragraph, result, rowOf, utilisation } from "../declare";
import { whyRefused } from "../faults";
import type { Item, SheetSpec, Table } from "../model";
import { eachStorey, keyed, LEGEND, ONE, onlyHolds, THREE, TWO, up, wallName, WHOLE } from "./common";

/** A spare row calls nothing. */
const used = (formula: string, spare = "0"): string => `IF([wall]="",${spare},${formula})`;
const byEnds = (formula: string, typed: string): string =>
  used(`IF(COUNT([walls.x1..y2])=4,${formula},[walls.${typed}])`);
const typedOr = (key: string, otherwise: string): string => `IF(ISNUMBER([walls.${key}]),[walls.${key}],${otherwise})`;
const [DX, DY] = ["[walls.x2]-[walls.x1]", "[walls.y2]-[walls.y1]"];
const tiesOf = (panel: string): string => `(${up(`([${panel}]-2*[Edge])/[TieSpacing]`)}+1)`;
const HAS_JOINT = "ISNUMBER([walls.joint])";

const STIFFNESS = "WALL.STIFFNESS([Ht],[L],[walls.t],[Concrete])";
const BEARING = "JOINT.NRD([walls.t],[JointClass],[Bearing],[Annex])";
const helper = (key: string, label: string, formula: Item["formula"]): Item =>
  result([key, label], formula, { isHelper: true });
const inTopStorey = (key: string): string => `INDEX([storeys.${key}:],[n]+1-[top])`;

const props: Table = {
  kind: "table",
  id: "props",
  name: "Walls",
  rows: "walls",
  greyed: '[wall]=""',
  columns: [
    wallName,
    keyed("x", "x of the wall's centre", "m", TWO, byEnds("([walls.x1]+[walls.x2])/2", "xc")),
    keyed("y", "y of the wall's centre", "m", TWO, byEnds("([walls.y1]+[walls.y2])/2", "yc")),
    keyed("angle", "Direction, anticlockwise from +x", "°", ONE, byEnds(`DEGREES(ATAN2(${DX},${DY}))`, "direction")),
    keyed("L", "Length of the wall", "m", TWO, byEnds(`SQRT((${DX})^2+(${DY})^2)`, "length")),
    keyed("Aw", "Floor carried in each storey", "m²", ONE, used(typedOr("area", "[walls.width]*[L]"))),
    keyed(
      "top",
      "Number of its top storey, from 1 for the lowest",
      "",
      WHOLE,
      used(`IF(LEN(TRIM([walls.last]))=0,[n],[n]+1-${rowOf("storeys.storey", "[walls.last]")})`),
    ),
    keyed("f", "Factor for openings", "", TWO, used(typedOr("factor", "1"))),
    keyed("k0", "Stiffness of a solid wall as high as the building", "kN/mm", ONE, used(STIFFNESS)),
    keyed("k", "Stiffness used", "kN/mm", ONE, used(typedOr("k_own", "[f]*[k0]"))),
    keyed("I", "Second moment of area, scaled by k/k0", "m⁴", TWO, used("[walls.t]/1000*[L]^3/12*[k]/[k0]", "1")),
    keyed("nRd", "Bearing strength of its bed joints", "kN/m", WHOLE, used(BEARING)),
    keyed("d", "From the compressed end to the shoe", "m", TWO, used("[L]-[Edge]")),
    keyed("B1", "Length of panel 1", "m", TWO, used(typedOr("joint", "[L]"))),
    keyed("B2", "Length of panel 2", "m", TWO, "[L]-[B1]"),
    keyed(
      "ties",
      "Vertical ties, the two end shoes included",
      "pcs",
      WHOLE,
      used(`${tiesOf("B1")}+IF(${HAS_JOINT},${tiesOf("B2")},0)`),
    ),
    keyed(
      "served",
      "Length of wall that one tie serves",
      "m",
      TWO,
      used(`MAX([B1]/${tiesOf("B1")},IF(${HAS_JOINT},[B2]/${tiesOf("B2")},0))`),
    ),
    keyed(
      "flow",
      "Shear flow in the vertical joint for a unit shear; more if a bed joint opens",
      "1/m",
      THREE,
      ({ sizes }) =>
        `IF(${HAS_JOINT},IF(MAX(${eachStorey(sizes, (block) => `[joints.kern@${block}]`).join()})>1,MAX(2/[L],1/(0.775*[d])),6*[B1]*[B2]/[L]^3),0)`,
    ),
    keyed("nmin", "Least number of dowels: two in each panel", "pcs", WHOLE, used(`IF(${HAS_JOINT},4,2)`)),
    keyed("nmax", "Most dowels that fit", "pcs", WHOLE, used("MAX([nmin],ROUNDDOWN([L]/[DowelSpacing]+1E-9,0)-1)")),
    utilisation(
      ["u", "Greatest utilisation of its joints", "u"],
      ({ sizes }) => `MAX(${eachStorey(sizes, (block) => `[joints.uB..uL@${block}]`).join()})`,
    ),
    helper(
      "fails",
      "Joints NOT OK",
      ({ sizes }) => eachStorey(sizes, (block) => `(LEFT([joints.check@${block}],6)="NOT OK")`).join("+") + "+0",
    ),
    helper(
      "outside",
      "Outside its storey",
      used(
        `IFERROR(1*(MAX(${inTopStorey("xa")}-[x],[x]-${inTopStorey("xb")},${inTopStorey("ya")}-[y],[y]-${inTopStorey("yb")})>0.5),0)`,
      ),
    ),
    helper(
      "why",
      "Refusal",
      `IF(ISERROR([k0]+[nRd]),IFERROR("wall "&[wall]&": "&IF(ISERROR([k0]),${whyRefused(STIFFNESS)},${whyRefused(BEARING)}),""),"")`,
    ),
  ],
};

export const walls: SheetSpec = {
  id: "props",
  name: "Walls",
  title: "Walls: geometry, stiffness and resistance",
  landscape: true,
  usualWidth: 52,
  inputsOn: "inputs",
  verdict: onlyHolds("Properties"),
  sections: [
    heading("Walls"),
    paragraph("Each wall's stiffness is taken at the building's height, even if the wall stops lower."),
    props,
    ...LEGEND,
  ],
};
