import { extname } from "node:path";
import { patchXlsx } from "../hosts/xlsx/patch";
import { checkOutput, readWorkbook, writeWhole, type Output } from "./files";
import { calculated, printResults } from "./results";
import { withSettings } from "./set";
import type { ExitCode } from "./terminal";

export interface CalcOptions extends Output {
  readonly set: readonly string[];
  readonly json?: boolean;
}

export async function calcCommand(file: string, options: CalcOptions): Promise<ExitCode> {
  // The copy keeps the file's kind, and Excel refuses a file whose ending says otherwise.
  checkOutput(options, /^\.xl(sm|tx|tm)$/i.test(extname(file)) ? extname(file).toLowerCase() : ".xlsx");
  const { book: before, bytes, isArray } = await readWorkbook(file);
  const after = await calculated(withSettings(before, options.set));
  if (options.output !== undefined) await writeWhole(options.output, patchXlsx(bytes, before, after, isArray), options);
  return printResults(after, options);
}
