import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The seconds that somebody would wait for some work. The machine should be otherwise idle. */
export async function seconds(work: () => unknown) {
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The median of each measurement. They take turns, after a round that only warms them up. */
export async function interleaved(measurements: (() => number | Promise<number>)[], rounds = 5, warmUps = 1) {
  const figures = measurements.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) {
      const figure = await measure();
      if (round >= 0) figures[index].push(figure);
    }
  }
  return figures.map(median);
}

const REPORT_USAGE = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs the built command, and gives its time and its peak memory. */
export function command(...args: string[]) {
  const start = performance.now();
  const { status, output, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_USAGE, resolve("dist/cli/loadpath.js"), ...args],
    { stdio: ["ignore", "ignore", "pipe", "pipe"], encoding: "utf8" },
  );
  if (status !== 0 && status !== 1) throw new Error(`loadpath ${args.join(" ")} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: JSON.parse(output[3]).maxRSS / 1024 };
}

/** The path of a file in a folder that goes when the benchmark ends. */
export function scratch(name: string) {
  const folder = mkdtempSync(join(tmpdir(), "loadpath-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

const shown = (value: number, unit = "") => `${Number(value.toPrecision(3))} ${unit}`.trim();
const row = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
const target = (value: number, most?: number, unit?: string) =>
  most === undefined ? "" : `at most ${shown(most, unit)}${value > most ? ": missed" : ""}`;

/** Prints two times in seconds, each after its description, with their ratio and its target. */
export function compare([what, ours]: [string, number], [beside, theirs]: [string, number], most?: number) {
  row(what, shown(ours, "s"), beside, shown(theirs, "s"), shown(ours / theirs), target(ours / theirs, most));
}

/** Prints a figure that stands alone. */
export function figure(what: string, value: number, unit: string, most?: number) {
  row(what, shown(value, unit), "", "", "", target(value, most, unit));
}

/** Runs a benchmark, and ends its process whatever the engines have left running. */
export function benchmark(run: () => Promise<void>) {
  run().then(
    () => process.exit(0),
    (error) => (console.error(error), process.exit(1)),
  );
}
