import { fields, heading, paragraph } from "../declare";
import type { Item, SheetSpec, Sizes } from "../model";
import { keyed, LEGEND, ONE, onlyHolds, THREE, TWO, wallName, WHOLE } from "./common";
import { LOAD_CASES } from "./forces";

const ofWall = (formula: string): string => `IF([wall]="","",${formula})`;

export function foundations({ storeys = 0 }: Sizes): SheetSpec {
  // After a refusal the forces of all walls but the first would read 0.
  const lowest = (key: string, label: string, unit: string): Item =>
    keyed(
      key,
      label,
      unit,
      WHOLE,
      ofWall(`IF(AND([InputsSound],LEN([trouble.refusal])=0),[forces.${key}@${storeys}],"-")`),
    );
  const columns = [
    wallName,
    keyed("x", "x of the wall's centre", "m", TWO, ofWall("[props.x]")),
    keyed("y", "y of the wall's centre", "m", TWO, ofWall("[props.y]")),
    keyed("angle", "Direction of positive V, anticlockwise from +x", "°", ONE, ofWall("[props.angle]")),
    keyed("L", "Length of the wall", "m", TWO, ofWall("[props.L]")),
    lowest("G", "Permanent load", "kN"),
    lowest("Gmin", "Weight that is sure to help", "kN"),
    lowest("Q", "Imposed load", "kN"),
    lowest("S", "Snow load", "kN"),
    ...LOAD_CASES.map(({ key, name }) => lowest(`V${key}`, `Shear from ${name}`, "kN")),
    ...LOAD_CASES.map(({ key, name }) => lowest(`M${key}`, `Moment from ${name}`, "kNm")),
  ];
  return {
    id: "foundations",
    name: "Foundations",
    title: "Loads on the foundations",
    landscape: true,
    usualWidth: 52,
    inputsOn: "inputs",
    verdict: onlyHolds("Loads"),
    sections: [
      heading("Under each wall"),
      paragraph(
        "Characteristic, at the top of the foundation, in the wall's plane. w wind, e uneven wind, i leaning: each acts in either sense; " +
          "X and Y do not act together. Multiply V and M by the sway factor.",
      ),
      { kind: "table", id: "footings", name: "Foundations", rows: "walls", columns },
      fields(
        ...["X", "Y"].map((axis) => ({
          ...keyed(`footingSway${axis}`, `Sway factor along ${axis.toLowerCase()}`, "", THREE, `[sway${axis}]`),
          symbol: `sway${axis}`,
        })),
      ),
      ...LEGEND,
    ],
  };
}
