import type { CatalogueEntry } from "../../functions/define";
import { literal } from "../../functions/help";
import type { ParameterInfo } from "../../functions/parameter";
import { readNumber, Unreadable, wordKey } from "../../functions/values/typed";
import { parseArea } from "../../sheet/address";
import { findName, type DefinedName } from "../../sheet/book";

export const ANNEX_SETTING = "annex";

/** What a form starts with: the example's required arguments, and the user's annex. */
export function startingTexts({ parameters, example }: CatalogueEntry, annex = ""): string[] {
  return parameters.map(({ name, optional, repeating }, index) => {
    if (repeating) return example.slice(index).map(literal).join(",");
    const value = optional ? undefined : example[index];
    return name === "annex" ? annex : typeof value === "string" ? value : literal(value);
  });
}

/** What a user has typed for an argument, as it stands in a formula. */
function argument(
  { choices, unit, takesRange, repeating }: ParameterInfo,
  typed: string,
  names: readonly DefinedName[],
): string {
  const text = typed.trim();
  if (text === "" || repeating || (takesRange && text.startsWith("{")) || /^"[^"]*"$/.test(text)) return text;
  if (text.startsWith("=")) return text.slice(1);
  // CC2 is a consequence class before it is a cell.
  const word = choices?.values.find(({ value }) => wordKey(value) === wordKey(text));
  if (word) return literal(word.value);
  const isReference = parseArea(text) !== undefined && (!choices || /[!$]|^[a-z]\d+$/i.test(text));
  if (isReference || findName(names, text)) return text;
  const number = readNumber(text, unit);
  return literal(number instanceof Unreadable ? text : number);
}

/** The formula that a form stands for. A default is written out where a later argument needs its place kept. */
export function compose(
  { name, parameters }: CatalogueEntry,
  texts: readonly string[],
  names: readonly DefinedName[],
): string {
  const args = parameters.map((parameter, index) => argument(parameter, texts[index] ?? "", names));
  const written = args
    .slice(0, args.findLastIndex(Boolean) + 1)
    .map((each, index) => each || (parameters[index]?.takesRange ? "" : literal(parameters[index]?.fallback)));
  return `=${name}(${written.join(",")})`;
}
