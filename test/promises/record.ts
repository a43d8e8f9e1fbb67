// Records what is new in the public interface, and saves a workbook for each template that has none.
// --replace starts again from nothing, which is right only for what has never been released.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { TEMPLATES } from "../../src/templates";
import { brokenPromises, currentFacts, INTERFACE, loadpath, promisedFacts, WORKBOOKS } from "./interface";

if (process.argv.includes("--replace"))
  for (const path of [INTERFACE, WORKBOOKS]) rmSync(path, { recursive: true, force: true });

const facts = currentFacts();
const broken = brokenPromises(promisedFacts(), facts);
if (broken.length > 0) {
  console.error(["Nothing was recorded, since these promises no longer hold:", ...broken].join("\n  "));
  process.exit(1);
}
writeFileSync(INTERFACE, `${facts.join("\n")}\n`);
console.log(`${INTERFACE} holds ${facts.length} facts.`);

mkdirSync(WORKBOOKS, { recursive: true });
for (const { id, format } of TEMPLATES) {
  const path = `${WORKBOOKS}/${id}.${format}.xlsx`;
  if (existsSync(path)) continue;
  loadpath("new", id, "-o", path);
  console.log(`Wrote ${path}.`);
}
