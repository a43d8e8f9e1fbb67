import { convert, isUnit } from "../../functions/values/units";

/** The unit that a dash or an empty bracket states: none. */
const NONE = /^([-−–—]|\[\s*[-−–—/1]?\s*\]|\([-−–—]\))$/;
/** American units that only mark a sheet as following other codes, since nothing is converted from them. */
const AMERICAN = /^(in|ft|lbs?|lbf|kips?|ps[if]|ks[if]|[pk]lf|[pk]c[fi]|mph)(\^?\d|[²³⁴])?([-/·*.].*)?$/i;
/** Units that are more often symbols: a height, a thickness, a force, a spacing. */
const ALSO_SYMBOL = /^([hHtTNnSsMg]|Mn|Ft|Cm|kn|M[qcQC])$/;

/** T1 is a period and N2 a force, and no powers of tonnes and newtons. */
const INDEXED_LETTER = /^(?!m[2-46]$)\p{L}\d$/u;

export const isAmerican = (unit: string): boolean => AMERICAN.test(unit);

/** The unit that a text states, "" for "no unit", or undefined if it is no unit. */
export function unitIn(text: string): string | undefined {
  const trimmed = text.trim();
  if (trimmed.length > 20 || trimmed === "") return undefined;
  if (NONE.test(trimmed)) return "";
  const bare = trimmed
    .replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2")
    .replace(/\/\((.*)\)$/, "/$1")
    .replace(/\bsec\b/, "s")
    .replace(/(?<=N)-(?=m)/, "·")
    .replace(/[.,;]$/, "")
    .trim();
  if (INDEXED_LETTER.test(bare)) return undefined;
  return bare !== "" && (bare === "‰" || bare === "g" || isUnit(bare) || isAmerican(bare)) ? bare : undefined;
}

/** A unit that could as well be a symbol, where it stands alone. */
export function mayBeSymbol(text: string): boolean {
  return ALSO_SYMBOL.test(text);
}

/** What a value in `from` is multiplied by to be in `to`, if they measure the same kind of thing. */
export function factorBetween(from: string, to: string): number | undefined {
  if (from === to) return 1;
  if (from === "‰") return convert(0.1, "%", to);
  return convert(1, from, to);
}

/** The power of ten that a ratio is, to within a relative slack. */
export function powerOfTen(ratio: number, slack: number): number | undefined {
  const power = Math.round(Math.log10(ratio));
  return Math.abs(ratio / 10 ** power - 1) <= slack ? power : undefined;
}
