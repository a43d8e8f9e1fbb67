// Runs each *.bench.ts of this folder in a process of its own, or those whose names hold one of the given words.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { runProgram } from "../support/run.mjs";

const wanted = process.argv.slice(2);
const all = readdirSync("test/bench").filter((name) => name.endsWith(".bench.ts"));
const chosen = all.filter((name) => wanted.length === 0 || wanted.some((word) => name.includes(word)));
if (chosen.length === 0) {
  console.error(`There is no such benchmark. There are: ${all.map((name) => name.split(".")[0]).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}\n`);
console.log("| What | Figure | Beside | Figure | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |");
for (const name of chosen) if (!(await runProgram(`test/bench/${name}`))) process.exitCode = 1;
