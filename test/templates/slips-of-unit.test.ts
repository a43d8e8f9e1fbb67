import { textsIn } from "../support/books";
import { calculated, faults, verdicts } from "../support/stability";

const SMALL = { storeys: 2, walls: 3 };

test.each([
  ["diaphragm", "Depth", 16_000, "at most 500 m", {}],
  ["diaphragm", "StressLimit", 150, "at most 10 MPa", {}],
  ["robustness", "Height", 2700, "at most 30 m", {}],
  ["stability", "DriftLimit", 0.002, "at least 10", SMALL],
  ["stability", "gammaGinf", 1.35, "at most 1", SMALL],
  ["stability", "gammaQ", 0.15, "at least 1", SMALL],
  ["precast", "Density", 2500, "at most 100 kN/m³", SMALL],
  ["precast", "shoeTable.NRd[0,0]", 62_000, "at most 20", SMALL],
  ["timber-walls", "ties.Rck[0,0]", 47_100, "at most 2", {}],
  ["timber-walls", "walls.x[0,1]", 5000, "more than 300 m", {}],
])("%s does not pass with %s = %d", async (id, key, value, reason, sizes) => {
  const book = await calculated(id, { [key]: value }, sizes);
  expect(faults(book)).toContain(reason);
  expect(verdicts(book).filter((text) => text.startsWith("OK"))).toEqual([]);
});

test.each([
  ["wall-joint", { V: 1300, Diameter: 8 }, "dowels stand 11 mm apart"],
  ["precast", { vb: 45, Terrain: "0", Diameter: 6 }, "dowels stand 45 mm apart"],
  ["diaphragm", { Bays: 20 }, "longer than the floor"],
])("%s warns with %j, and its example does not", async (id, inputs, warning) => {
  expect(textsIn(await calculated(id, inputs)).join()).toContain(warning);
  expect(textsIn(await calculated(id)).join()).not.toContain(warning.slice(0, 12));
});
