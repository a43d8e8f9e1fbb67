import { sameName } from "../sheet/address";
import type { Book, DefinedName } from "../sheet/book";
import { numberedSheetName, UserError } from "../sheet/host";
import type { KeyMap } from "./map";
import type { Sizes, Template } from "./model";
import { paintSheets, type Painting } from "./paint";
import { mapOf, placeSheet, type PlacedSheet } from "./place";
import { belongsTo, inputKeys, recordNames, type Copy } from "./record";

/** What a workbook already has. */
export interface Existing {
  readonly sheets: readonly { readonly name: string }[];
  readonly names: readonly DefinedName[];
}

/** A copy of a template whose cells have their addresses, but no content yet. */
export interface Plan {
  readonly template: Template;
  readonly copy: Copy;
  readonly sheets: readonly PlacedSheet[];
  readonly map: KeyMap;
}

/** Why a template cannot be built in these sizes, if it cannot. */
export function sizeProblem(template: Template, sizes: Sizes): string | undefined {
  const isWhole = (key: string): boolean => Number.isInteger(sizes[key]) && (sizes[key] ?? 0) >= 1;
  const together = template.sizes.every(({ key }) => isWhole(key)) ? template.sizeProblem?.(sizes) : undefined;
  const wrong = template.sizes.find(({ key, most }) => !isWhole(key) || (sizes[key] ?? 0) > most);
  return together ?? (wrong && `${wrong.label} must be a whole number from 1 to ${wrong.most}.`);
}

/** The sizes that are asked for, and the usual ones for the rest. */
export function withUsualSizes(template: Template, asked: Partial<Sizes> = {}): Sizes {
  return Object.fromEntries(template.sizes.map(({ key, usual }) => [key, asked[key] ?? usual]));
}

/** Lays out a new copy, with sheet names and defined names that the workbook does not have yet. */
export function plan(
  template: Template,
  asked: Partial<Sizes> = {},
  existing: Existing = { sheets: [], names: [] },
): Plan {
  const sizes = withUsualSizes(template, asked);
  const problem = sizeProblem(template, sizes);
  if (problem) throw new UserError(problem);
  const specs = template.sheets(sizes);
  const prefixOf = (copy: number): string => template.id.replaceAll("-", "_") + (copy > 1 ? copy : "");
  const isTaken = (copy: number): boolean =>
    existing.names.some((name) => belongsTo(prefixOf(copy), name)) ||
    specs.some((spec) => existing.sheets.some(({ name }) => sameName(name, numberedSheetName(spec.name, copy))));
  let number = 1;
  while (isTaken(number)) number++;
  const sheets = specs.map((spec) => placeSheet(spec, numberedSheetName(spec.name, number), sizes));
  const copy = { prefix: prefixOf(number), templateId: template.id, format: template.format, sizes };
  return { template, copy, sheets, map: mapOf(sheets, sizes) };
}

/** The sheets and names to insert. */
export function build({ template, copy, sheets, map }: Plan, content: Pick<Painting, "start" | "given">): Book {
  return {
    sheets: paintSheets({ ...content, sheets, map, sizes: copy.sizes, banner: template.banner }),
    names: recordNames(copy, map, inputKeys(template, copy.sizes)),
  };
}
