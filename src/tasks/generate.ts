import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { helpPages } from "../addin/help-pages";
import { functionsMetadata } from "../addin/metadata";
import { generatedDocs } from "./docs";
import { SIDELOAD_URL } from "./sideload";

/** Completes the two sites that webpack has built: their pages, icons, help and Excel's metadata. */
function completeSites(): void {
  for (const [site, page] of [
    ["addin", "taskpane.html"],
    ["workbench", "index.html"],
  ]) {
    cpSync(`src/${site}/${page}`, `dist/${site}/${page}`);
    cpSync("assets", `dist/${site}/assets`, { recursive: true });
    mkdirSync(`dist/${site}/help`, { recursive: true });
    for (const [name, html] of helpPages()) writeFileSync(`dist/${site}/help/${name}`, html);
  }
  writeFileSync("dist/addin/functions.json", JSON.stringify(functionsMetadata(SIDELOAD_URL), null, 1));
}

if (process.argv[2] === "docs") for (const [path, text] of generatedDocs()) writeFileSync(path, text);
else completeSites();
