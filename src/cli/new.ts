import { toXlsx } from "../hosts/xlsx/write";
import type { Book } from "../sheet/book";
import { UserError } from "../sheet/host";
import { findTemplate, TEMPLATES } from "../templates";
import { build, plan } from "../templates/build";
import { checkOutput, writeWhole, type Output } from "./files";
import { calculated } from "./recalculate";
import { printResults } from "./results";
import { withSettings } from "./set";
import { EXIT, print, type ExitCode } from "./terminal";

export interface NewOptions extends Output {
  readonly storeys?: string;
  readonly walls?: string;
  readonly from?: readonly string[];
  readonly set: readonly string[];
  readonly empty?: boolean;
  readonly list?: boolean;
}

export async function newCommand(ids: string[], options: NewOptions): Promise<ExitCode> {
  const { output, storeys, walls, from, set, empty, list } = options;
  if (list) {
    print(...TEMPLATES.map(({ id, title, summary }) => `${id.padEnd(18)}${title}. ${summary}`));
    return EXIT.ok;
  }
  const known = TEMPLATES.map(({ id }) => id).join(", ");
  if (ids.length === 0) throw new UserError(`Name a template: ${known}.`);
  const templates = ids.map((id) => {
    const template = findTemplate(id);
    if (!template) throw new UserError(`There is no template ${id}. The templates are: ${known}.`);
    return template;
  });
  if (from) throw new UserError(`--from does not apply: ${ids.join(" and ")} cannot be filled from files.`);
  if (output === undefined) throw new UserError("Name the file to write, with -o FILE.xlsx.");
  checkOutput(options, ".xlsx");

  const count = (text?: string): number | undefined =>
    text === undefined ? undefined : /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
  const inserted = templates.reduce<Book>(
    (sofar, template) => {
      const { sheets, names } = build(plan(template, { storeys: count(storeys), walls: count(walls) }, sofar), {
        start: empty ? "empty" : "example",
      });
      return { sheets: [...sofar.sheets, ...sheets], names: [...sofar.names, ...names] };
    },
    { sheets: [], names: [] },
  );
  const book = await calculated(withSettings(inserted, set));
  await writeWhole(output, await toXlsx(book), options);
  if (empty && set.length === 0) return (print(`Wrote ${output}, ready to fill in.`), EXIT.ok);
  const exit = printResults(book);
  print(`Wrote ${output}.`);
  return exit;
}
