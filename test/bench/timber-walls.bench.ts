import { Engine } from "../../src/hosts/univer/headless";
import { findTemplate } from "../../src/templates";
import { build, plan } from "../../src/templates/build";
import { tableCell } from "../../src/templates/map";
import { benchmark, compare, interleaved, seconds } from "./measure";

const STOREYS = 4;

/** Four equal storeys, with every row filled by a wall on a grid. */
function house(walls: number) {
  const planned = plan(findTemplate("timber-walls"), { walls, storeys: STOREYS });
  const wall = (row: number) => {
    const stack = Math.floor(row / STOREYS);
    return {
      ...{ name: `W${row + 1}`, storey: (row % STOREYS) + 1, stack: `S${stack}`, direction: "XY"[stack % 2] },
      ...{ x: stack % 7, y: Math.floor(stack / 7), length: 1.2 + (stack % 5) / 2, height: 2.66 },
      ...{ buildUp: "OSB", connection: "Ground", G1: 10, G2: 5, Q: 12 },
    };
  };
  const given = (key) => (key.table === "walls" ? { value: wall(key.row)[key.key] } : undefined);
  return { book: build(planned, { start: "example", given }), map: planned.map };
}

async function measurements(walls: number) {
  const { book, map } = house(walls);
  const engine = new Engine(book);
  await engine.calculated();
  const length = tableCell(map, { table: "walls", key: "length", block: 0, row: 0 });
  let value = 1.2;
  return {
    open: () =>
      seconds(async () => {
        const opened = new Engine(book);
        await opened.calculated();
        opened.dispose();
      }),
    edit: () =>
      seconds(async () => {
        const next = value === 1.2 ? 2.4 : 1.2;
        if (!(await engine.write(length, { value: next }, { value }))) throw new Error("The length was not written.");
        value = next;
        await engine.calculated();
      }),
  };
}

benchmark(async () => {
  const [large, small] = [await measurements(200), await measurements(40)];
  const [a, b, c, d] = await interleaved([large.open, small.open, large.edit, small.edit], 3);
  compare(["`timber-walls`, 200 walls: the first calculation", a], ["40 walls", b]);
  compare(["`timber-walls`, 200 walls: from editing a wall's length to the last result", c], ["40 walls", d]);
});
