import { patchXlsx } from "../hosts/xlsx/patch";
import { checkOutput, readWorkbook, sameEnding, writeWhole, type Output } from "./files";
import { recalculated } from "./recalculate";
import { printResults } from "./results";
import { withSettings } from "./set";
import { printable, type ExitCode } from "./terminal";

export interface CalcOptions extends Output {
  readonly set: readonly string[];
  readonly json?: boolean;
}

export async function calcCommand(file: string, options: CalcOptions): Promise<ExitCode> {
  checkOutput(options, sameEnding(file));
  const { book: before, bytes, isArray } = await readWorkbook(file);
  const { book: after, caveats } = await recalculated(before, withSettings(before, options.set));
  caveats.forEach((caveat) => process.stderr.write(`${printable(caveat)}\n`));
  if (options.output !== undefined) await writeWhole(options.output, patchXlsx(bytes, before, after, isArray), options);
  return printResults(after, options);
}
