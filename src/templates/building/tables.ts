import { input, NOT_NEGATIVE, number, OVERRIDE, POSITIVE, rowOf, text, upTo } from "../declare";
import type { Item, Rule, Table } from "../model";
import { exampleStorey, exampleWall } from "./example";

type Column = readonly [key: string, label: string, unit: string, rule: Rule, faults?: Item["faults"]];

const columnsOf = (example: (key: string) => Item["example"], columns: readonly Column[]): Item[] =>
  columns.map(([key, label, unit, rule, faults]) => input([key, label, key, unit], rule, example(key), { faults }));

const THICKNESS = number({ atLeast: 50, atMost: 2000 });
const ANY = number({ optional: true });
const LOAD = number({ atLeast: 0, optional: true });

export const storeysTable: Table = {
  kind: "table",
  id: "storeys",
  name: "Storeys",
  rows: "storeys",
  columns: columnsOf(exampleStorey, [
    ["storey", "Name of the storey", "", text({ unique: true })],
    ["h", "Height, from floor to floor", "m", number({ above: 0, atMost: 100 })],
    [
      "slab",
      "Thickness of the slab on top",
      "mm",
      THICKNESS,
      [["[h]-[slab]/1000<=0", "must be less than the storey's height"]],
    ],
    ["A", "Area of the slab", "m²", POSITIVE],
    ["gk", "Permanent load of the slab", "kN/m²", upTo(100, NOT_NEGATIVE)],
    ["qk", "Imposed load on the slab", "kN/m²", NOT_NEGATIVE],
    ["snow", "1 if any of the slab is open to snow, else 0", "", NOT_NEGATIVE],
    ["other", "Facades, columns and stairs on no listed wall", "kN", NOT_NEGATIVE],
    ["xa", "Least x of the rectangle around the storey", "m", number()],
    ["xb", "Its greatest x", "m", number(), [["[xb]<=[xa]", "must be greater than xa"]]],
    ["ya", "Its least y", "m", number()],
    ["yb", "Its greatest y", "m", number(), [["[yb]<=[ya]", "must be greater than ya"]]],
  ]),
};

const onlyOne = (first: string, second: string, count: number): string =>
  `NOT(OR(AND(COUNT([${first}])=${count},COUNTA([${second}])=0),AND(COUNTA([${first}])=0,COUNT([${second}])=${count})))`;

export const wallsTable: Table = {
  kind: "table",
  id: "walls",
  name: "Walls",
  rows: "walls",
  hasSpareRows: true,
  columns: columnsOf(exampleWall, [
    ["wall", "Name of the wall", "", text({ unique: true })],
    ["x1", "x of end 1", "m", ANY],
    ["y1", "y of end 1", "m", ANY],
    ["x2", "x of end 2", "m", ANY],
    ["y2", "y of end 2", "m", ANY],
    ["xc", "Or: x of its centre", "m", ANY],
    ["yc", "y of its centre", "m", ANY],
    [
      "direction",
      "From end 1 to end 2, anticlockwise from +x",
      "°",
      number({ atLeast: -360, atMost: 360, optional: true }),
    ],
    [
      "length",
      "Length of the wall",
      "m",
      number({ above: 0, atMost: 100, optional: true }),
      [
        [
          onlyOne("x1..y2", "xc..length", 4),
          "Give either all of x1, y1, x2 and y2, or all of xc, yc, direction and length",
        ],
        ["IFERROR([props.L]>100,FALSE)", "The wall must be at most 100 m long. Its coordinates are in metres"],
      ],
    ],
    ["t", "Thickness of the wall", "mm", THICKNESS],
    ["width", "Width of floor carried, both sides together", "m", LOAD],
    [
      "area",
      "Or: area of floor carried in each storey",
      "m²",
      LOAD,
      [[onlyOne("width", "area", 1), "Give either width or area. It may be 0"]],
    ],
    ["extra", "Further dead load in each storey", "kN", LOAD],
    [
      "last",
      "Its top storey, if not the highest",
      "",
      text({ optional: true, from: "storeys.storey" }),
      [[`AND(LEN(TRIM([last]))>0,${rowOf("storeys.storey", "[last]")}=0)`, "must be the name of a storey"]],
    ],
    ["factor", "Factor on its stiffness, for openings", "", number({ above: 0, atMost: 1, optional: true })],
    ["k_own", "Stiffness that replaces the computed one", "kN/mm", OVERRIDE],
    [
      "joint",
      "Distance of a vertical joint from end 1",
      "m",
      OVERRIDE,
      [
        [
          "IFERROR(IF(COUNT([joint])=1,MIN([props.B1],[props.B2]),[props.L])<=2*[Edge]+1E-9,FALSE)",
          "Each panel must be longer than twice the distance from its end to a shoe",
        ],
      ],
    ],
    ["part", "Part of the floor load that is on panel 1", "", number({ atLeast: 0, atMost: 1, optional: true })],
  ]),
};
