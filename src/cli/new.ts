import { toXlsx } from "../hosts/xlsx/write";
import { sameName } from "../sheet/address";
import { UserError } from "../sheet/host";
import { findTemplate, TEMPLATES } from "../templates";
import { buildTogether } from "../templates/build";
import type { Sizes, Template } from "../templates/model";
import { checkOutput, writeWhole, type Output } from "./files";
import { calculated } from "./recalculate";
import { printResults } from "./results";
import { withSettings } from "./set";
import { EXIT, print, type ExitCode } from "./terminal";

export interface NewOptions extends Output {
  readonly storeys?: string;
  readonly walls?: string;
  /** Each is KEY=N. */
  readonly size?: readonly string[];
  readonly from?: readonly string[];
  readonly set: readonly string[];
  readonly empty?: boolean;
  readonly list?: boolean;
}

/** The sizes that the options ask for. Each must be one that some template has. */
function askedSizes({ storeys, walls, size = [] }: NewOptions, templates: readonly Template[]): Sizes {
  const keys = [...new Set(templates.flatMap(({ sizes }) => sizes.map(({ key }) => key)))];
  const named = Object.entries({ storeys, walls }).flatMap(([key, text]) =>
    text === undefined ? [] : `${key}=${text}`,
  );
  return Object.fromEntries(
    [...named, ...size].map((setting) => {
      const [name = "", text = ""] = setting.split(/=(.*)/s);
      const key = keys.find((each) => sameName(each, name.trim()));
      const known = keys.length > 0 ? `The sizes are: ${keys.join(", ")}.` : "It has no sizes.";
      if (!key)
        throw new UserError(`${templates.map(({ id }) => id).join(" and ")}: there is no size ${name}. ${known}`);
      return [key, /^\s*\d+\s*$/.test(text) ? Number(text) : NaN];
    }),
  );
}

export async function newCommand(ids: string[], options: NewOptions): Promise<ExitCode> {
  const { output, from, set, empty, list } = options;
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

  const sizes = askedSizes(options, templates);
  const inserted = buildTogether(
    templates.map((template) => ({ template, sizes, start: empty ? "empty" : "example" })),
  );
  const book = await calculated(withSettings(inserted, set));
  await writeWhole(output, await toXlsx(book), options);
  if (empty && set.length === 0) return (print(`Wrote ${output}, ready to fill in.`), EXIT.ok);
  const exit = printResults(book);
  print(`Wrote ${output}.`);
  return exit;
}
