import { findFunction } from "../functions/catalogue";
import { VERSION } from "../functions/definitions/calc";
import { exportXlsx } from "../hosts/xlsx/export";
import { valuesLine, valuesOnly } from "../sheet/values-copy";
import { checkCopy, readWorkbook, sameEnding, writeWhole, type Output } from "./files";
import { recalculated } from "./recalculate";
import { printResults } from "./results";
import { print, type ExitCode } from "./terminal";

export async function exportCommand(file: string, options: Output): Promise<ExitCode> {
  const output = checkCopy(file, options, sameEnding(file));
  const { book: saved, bytes } = await readWorkbook(file);
  const { book, caveats } = await recalculated(saved);
  const still = valuesOnly(book, valuesLine(VERSION), (name) => findFunction(name) !== undefined);
  await writeWhole(output, exportXlsx(bytes, book, still), options);
  const exit = printResults(book);
  print(...caveats, `Wrote ${output}, with values in place of all formulas.`);
  return exit;
}
