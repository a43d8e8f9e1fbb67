import { ExcelHost } from "../../src/hosts/excel/host";
import { Engine } from "../../src/hosts/univer/headless";
import { build, plan } from "../../src/templates/build";
import { precast } from "../../src/templates/precast";
import { officeInNode } from "../support/stand-in/office";
import { benchmark, command, compare, interleaved, scratch, seconds } from "./measure";

/** The example has 8 storeys of 3 walls. */
const SIZES = [
  { storeys: 20, walls: 12 },
  { storeys: 8, walls: 3 },
];
const book = (sizes) => build(plan(precast, sizes), { start: "example" });

async function tenfold(what: string, measure: (sizes, index: number) => () => number | Promise<number>, warmUps = 1) {
  const [large, usual] = await interleaved(SIZES.map(measure), 3, warmUps);
  compare([`${what}, 240 joints`, large], ["24 joints", usual], 12);
}

benchmark(async () => {
  const files = SIZES.map(({ storeys, walls }) => {
    const file = scratch("precast.xlsx");
    command("new", "precast", "--storeys", `${storeys}`, "--walls", `${walls}`, "-o", file);
    return file;
  });
  await tenfold("`loadpath calc` on `precast`", (_, index) => () => command("calc", files[index]).seconds, 0);
  await tenfold("Inserting `precast` through Office.js, into the stand-in", (sizes) => async () => {
    await officeInNode();
    return seconds(() => new ExcelHost().insert(book(sizes)));
  });
  await tenfold("Inserting and calculating `precast` in the embedded engine", (sizes) => async () => {
    const engine = new Engine({ sheets: [{ name: "Sheet1", cells: [] }], names: [] });
    await engine.calculated();
    return seconds(async () => (await engine.insert(book(sizes)), engine.calculated())).finally(() => engine.dispose());
  });
});
