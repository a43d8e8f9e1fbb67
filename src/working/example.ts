import { printedUnit } from "../core/model";
import type { CatalogueEntry } from "../functions/define";
import { shortValue } from "../functions/steps/numbers";

/** What a function's example gives, to end a sentence with. */
export function exampleResult(entry: CatalogueEntry): string {
  const outcome = entry.call(entry.example);
  if (outcome.error) throw new Error(`The example of ${entry.name} is refused: ${outcome.message}`);
  const { value } = outcome;
  if (typeof value === "string") return `“${value}”`;
  if (!Array.isArray(value)) return `${shortValue(value)} ${printedUnit(entry.results[0] ?? { unit: "" })}`.trim();
  const first = (value[0] ?? []).map((cell) => shortValue(cell)).join(", ");
  return value.length > 1 ? `${value.length} rows, the first ${first}` : first;
}
