import { basename } from "node:path";
import { picturesOf } from "../sheet/pictures";
import { outlinesOf } from "../templates/outline";
import { reportHtml, today } from "../working/report";
import { checkCopy, readWorkbook, writeWhole, type Output } from "./files";
import { recalculated } from "./recalculate";
import { printResults } from "./results";
import { print, type ExitCode } from "./terminal";

export async function reportCommand(file: string, options: Output): Promise<ExitCode> {
  const output = checkCopy(file, options, ".html", ".htm");
  const { book: saved, losses } = await readWorkbook(file);
  const { book, caveats } = await recalculated(saved);
  const unprinted = losses
    .filter((loss) => /charts? of a kind|^Pictures$|^Shapes|^Embedded/.test(loss))
    .map((loss) => `Not printed here: ${loss.toLowerCase()}.`);
  const html = reportHtml({
    book,
    outlines: outlinesOf(book),
    pictures: picturesOf(book),
    source: basename(file),
    date: today(),
    caveats: [...caveats, ...unprinted],
  });
  await writeWhole(output, html, options);
  const exit = printResults(book);
  print(...caveats, `Wrote ${output}.`);
  return exit;
}
