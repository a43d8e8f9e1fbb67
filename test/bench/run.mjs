// Runs each *.bench.ts of this folder in a process of its own, or those whose names hold one of the given words.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { buildSync } from "esbuild";

const wanted = process.argv.slice(2);
const all = readdirSync("test/bench").filter((name) => name.endsWith(".bench.ts"));
const chosen = all.filter((name) => wanted.length === 0 || wanted.some((word) => name.includes(word)));
if (chosen.length === 0) {
  console.error(`There is no such benchmark. There are: ${all.map((name) => name.split(".")[0]).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}\n`);
console.log("| What | Figure | Beside | Figure | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |");
for (const name of chosen) {
  const outfile = `.cache/bench/${name.replace(/\.ts$/, ".cjs")}`;
  buildSync({
    entryPoints: [`test/bench/${name}`],
    outfile,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    loader: { ".css": "text", ".woff2": "dataurl" },
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  const { status } = spawnSync(process.execPath, ["--expose-gc", outfile], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
