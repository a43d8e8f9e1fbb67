import { input, NOT_NEGATIVE, number, result, rowOf, text, word } from "../../declare";
import type { Item, Sizes, Table } from "../../model";
import { LENGTH, THREE, TWO } from "../common";
import { walls as example } from "../example/walls";
import { columnsAfter, statesOf } from "../rows";

/** A wall's place in the list of its storey is `slot` less this times the storey. */
export const SLOTS = 10_000;

/** The cell of a table of build-ups or connections that belongs to this row's wall. */
export const ofBuildUp = (column: string): string => `INDEX([${column}:],[wallsRows.buildUpRow])`;
export const ofConnection = (column: string): string => `INDEX([${column}:],[wallsRows.connectionRow])`;

const WIDEST_SHEET = `MIN(1000*[length],${ofBuildUp("buildUps.b")})`;

/** A coordinate in millimetres would make the building very stiff in torsion. */
const farFromFirst = (key: string): readonly [string, string] => [
  `ABS(N([${key}])-N([walls.${key}#1]))>300`,
  "is more than 300 m from that of the first wall",
];

export function walls({ storeys = 0 }: Sizes): Table {
  return {
    kind: "table",
    id: "walls",
    name: "Walls",
    rows: "walls",
    hasSpareRows: true,
    columns: [
      input(["name", "Wall"], text({ unique: true }), example.name),
      input(["storey", "Storey", "", "", "0"], number({ atLeast: 1, atMost: storeys, whole: true }), example.storey),
      input(["stack", "Stack"], text(), example.stack),
      input(["direction", "Direction"], word(["X", "Y"]), example.direction, { width: 70 }),
      input(["buildUp", "Build-up"], text({ from: "buildUps.name" }), example.buildUp, {
        faults: [["[wallsRows.buildUpRow]=0", "is not among the build-ups"]],
      }),
      input(["connection", "Connection"], text({ from: "connections.name" }), example.connection, {
        faults: [["[wallsRows.connectionRow]=0", "is not among the connections"]],
      }),
      input(["x", "x of the wall's mid-point", "x", "m", THREE], number(), example.x, { faults: [farFromFirst("x")] }),
      input(["y", "y of the wall's mid-point", "y", "m", THREE], number(), example.y, { faults: [farFromFirst("y")] }),
      input(["length", "Length of the wall", "l", "m", THREE], LENGTH, example.length),
      input(["height", "Height, floor to floor", "h", "m", THREE], LENGTH, example.height, {
        faults: [[`${WIDEST_SHEET}<250*[height]-1E-6`, "leaves no sheet as wide as h/4, so this is no shear wall"]],
      }),
      input(["G1", "Structural weight at the wall's base", "G1", "kN", TWO], NOT_NEGATIVE, example.G1),
      input(["G2", "Other permanent load at its base", "G2", "kN", TWO], NOT_NEGATIVE, example.G2),
      input(["Q", "Imposed load at its base", "Q", "kN", TWO], NOT_NEGATIVE, example.Q),
    ],
  };
}

/** Where each wall finds its build-up, its connection, its stack and its place among the walls of its storey. */
export function wallStates(table: Table): Table {
  const lookUp = (key: string, names: string): Item =>
    result([`${key}Row`, "Row in its table"], `IF(LEN([walls.${key}])=0,0,${rowOf(names, `[walls.${key}]`)})`);
  const { column } = columnsAfter("walls");
  return statesOf(
    table,
    [],
    [
      lookUp("buildUp", "buildUps.name"),
      lookUp("connection", "connections.name"),
      column(["line", "Direction and stack"], 'UPPER([walls.direction]&" "&TRIM([walls.stack]))'),
      result(["level", "Storey, or 0"], 'IF([line]="",0,[walls.storey])'),
      column(["place", "Place in its storey"], "COUNTIF([level^],[level])"),
      column(["slot", "Storey and place"], `${SLOTS}*[level]+[place]`),
      column(["below", "Walls below"], "IF([level]=1,1,SUMPRODUCT(([line:]=[line])*([level:]=[level]-1)))"),
    ],
  );
}
