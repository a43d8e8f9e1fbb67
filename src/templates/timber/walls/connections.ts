import { input, number, POSITIVE, result, text, upTo, word, type Heading } from "../../declare";
import type { Item, Rule, Table } from "../../model";
import { LENGTH, orEmpty, THREE, TWO } from "../common";
import { connections as example, holdDowns, plates as examplePlates, straps } from "../example/walls";
import { nameFrom, stateOf, statesOf, whenReady } from "../rows";

export const connections: Table = {
  kind: "table",
  id: "connections",
  name: "Connections",
  rows: "connections",
  hasSpareRows: true,
  columns: [
    input(["name", "Connection"], text({ unique: true }), example.name),
    input(["kind", "Kind of tie"], word(["hold-down", "strap"]), example.kind, { width: 80 }),
    input(["ties", "Ties at each end of a wall", "ties", "pcs"], number({ atLeast: 1, whole: true }), example.ties),
    input(["kh", "Stiffness of one tie", "k tie", "kN/mm", THREE], upTo(1000), example.kh),
    input(["spacing", "Spacing of the shear plates", "spacing", "m", TWO], LENGTH, example.spacing),
    input(["k", "Stiffness of one shear plate", "k plate", "kN/mm", THREE], upTo(1000), example.k),
  ],
};

export const connectionStates = statesOf(connections);

/** An input that the rows for which `when` is TRUE must fill. */
const neededIf =
  (when: string, what: string) =>
  (heading: Heading, rule: Rule, value: Item["example"], extras: Partial<Item> = {}): Item =>
    input(heading, orEmpty(rule), value, {
      ...extras,
      faults: [[`AND(${when},NOT(ISNUMBER([${heading[0]}])))`, `is needed for ${what}`], ...(extras.faults ?? [])],
    });

const IS_HOLD_DOWN = '[connections.kind]="hold-down"';
const ofHoldDown = neededIf(IS_HOLD_DOWN, "a hold-down");
const ofStrap = neededIf('[connections.kind]="strap"', "a strap");
const ofPlate = neededIf(`${stateOf("connections")}<>""`, "a shear plate");

const nailPlate = (needed: typeof ofPlate, values: typeof examplePlates): Item[] => [
  needed(["n", "Effective number of nails at one end", "n", "pcs"], POSITIVE, values.n),
  needed(["Rk", "Characteristic resistance of one nail", "Rk", "kN"], upTo(100), values.Rk),
  needed(["b", "Width of the steel", "b", "mm"], POSITIVE, values.b),
  needed(["t", "Thickness of the steel", "t", "mm"], POSITIVE, values.t),
  needed(["net", "Net area over gross area", "net"], number({ above: 0, atMost: 1 }), values.net),
  needed(["fy", "Yield strength of the steel", "fy", "MPa"], POSITIVE, values.fy),
];

export const ties: Table = {
  kind: "table",
  id: "ties",
  name: "Ties",
  caption: "Ties: Rck to ρk for a hold-down, n to fu for a strap",
  rows: "connections",
  columns: [
    nameFrom("connections", "Connection"),
    ofHoldDown(["Rck", "Characteristic resistance of the nailing", "Rck", "kN"], upTo(2000), holdDowns.Rck),
    ofHoldDown(["Rsk", "Characteristic resistance of the bracket", "Rsk", "kN"], upTo(2000), holdDowns.Rsk),
    ofHoldDown(["As", "Stress area of the rod", "As", "mm²"], POSITIVE, holdDowns.As),
    ofHoldDown(["fub", "Tensile strength of the rod", "fub", "MPa"], POSITIVE, holdDowns.fub),
    ofHoldDown(["Rpk", "Pull-out resistance, after edges, spacing and cracks", "Rpk", "kN"], upTo(2000), holdDowns.Rpk),
    ofHoldDown(["gammaMc", "Partial factor for pull-out", "γMc"], number({ atLeast: 1, atMost: 3 }), holdDowns.gammaMc),
    ofHoldDown(
      ["rhok", "Density of the timber: the frame's, unless overtyped", "ρk", "kg/m³"],
      number({ atLeast: 290, atMost: 1000 }),
      undefined,
      {
        formula: `IF(${IS_HOLD_DOWN},[FrameDensity],"")`,
      },
    ),
    ...nailPlate(ofStrap, straps),
    ofStrap(["fu", "Tensile strength of the steel", "fu", "MPa"], POSITIVE, straps.fu, {
      faults: [["AND(ISNUMBER([fu]),[fu]<[fy])", "must be at least fy"]],
    }),
    result(
      ["Rd", "Design resistance of one tie", "Tie Rd", "kN", TWO],
      whenReady(
        "connections",
        `IF(${IS_HOLD_DOWN},ANCHOR.HOLDDOWN([Rck],[Rsk],[As],[fub],[Rpk],[gammaMc],[FrameKmod],[rhok],[Annex]),` +
          "ANCHOR.STRAP([n],[Rk],[b],[t],[net],[fy],[fu],[FrameKmod],[Annex]))",
      ),
    ),
  ],
};

export const plates: Table = {
  kind: "table",
  id: "plates",
  name: "Shear plates",
  caption: "Shear plates",
  rows: "connections",
  columns: [
    nameFrom("connections", "Connection"),
    ...nailPlate(ofPlate, examplePlates),
    result(
      ["Rd", "Design resistance of one shear plate", "Plate Rd", "kN", TWO],
      whenReady("connections", "ANCHOR.PLATE([n],[Rk],[b],[t],[net],[fy],[FrameKmod],[Annex])"),
    ),
  ],
};
