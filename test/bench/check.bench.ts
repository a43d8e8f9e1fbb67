import { readFileSync, writeFileSync } from "node:fs";
import { checkBook } from "../../src/check";
import { fromXlsx } from "../../src/hosts/xlsx/read";
import { toXlsx } from "../../src/hosts/xlsx/write";
import { LARGE_BOOKS } from "../check/large-books";
import { benchmark, command, compare, figure, interleaved, scratch, seconds } from "./measure";

const CELLS = 200_000;

async function saved(book) {
  const file = scratch("large.xlsx");
  writeFileSync(file, await toXlsx(book));
  return file;
}

benchmark(async () => {
  for (const [what, bookOf] of Object.entries(LARGE_BOOKS)) {
    const [large, usual] = [await saved(bookOf(CELLS)), await saved(bookOf(CELLS / 10))];
    const read = async (file) => (await fromXlsx(readFileSync(file))).book;
    const check = (file) => () => seconds(async () => checkBook(await read(file)));
    const [whole, reading, tenth] = await interleaved(
      [check(large), () => seconds(() => read(large)), check(usual)],
      3,
      0,
    );
    compare([`\`check\`, 200,000 cells: ${what}`, whole], ["only reading the file", reading], 3);
    compare(["The same", whole], ["20,000 cells", tenth], 12);
    figure("The same, peak memory of the command", command("check", large).megabytes, "MB", 1000);
  }
});
