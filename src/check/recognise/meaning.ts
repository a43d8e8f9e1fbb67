import { ANY_UNIT } from "../../core/model";
import { isNationalConstant, rulesFor, WORDS } from "../knowledge";
import type { Label } from "../text/label";
import { factorBetween, isAmerican } from "../text/units";
import { termsOf } from "../text/words";
import { bearing, byDescription, isTerm } from "./by-description";
import { byHint, bySymbol } from "./by-symbol";
import { FAIR, STRONG, WEAK, type Sign } from "./weights";
import { weakMemo } from "../memo";

/** A quantity that a label may stand for. */
export interface Meaning extends Sign {
  /** Its symbol or its description would tell it from most others, even alone. */
  readonly isDistinct?: boolean;
  /** From the sheet's unit to the quantity's. Missing where the sheet states no unit for a quantity that has one. */
  readonly factor?: number;
}

/** What a description and a unit add to a symbol. */
const SUPPORT = { names: 2, fits: 0.5, unit: 0.5 };
/** A lone letter whose description says otherwise. It may still show that a result is right. */
const DENIED = -1;

function inUnit({ quantity, weight, index, doubt, isDistinct }: Meaning, unit: string | undefined): Meaning[] {
  const isPure = quantity.unit === "" || quantity.unit === ANY_UNIT;
  if (unit === undefined || quantity.unit === ANY_UNIT)
    return [{ quantity, weight, index, doubt, isDistinct, factor: isPure ? 1 : undefined }];
  const factor = factorBetween(unit, quantity.unit);
  if (factor === undefined) return [];
  const ownDoubt = isAmerican(unit) ? `${unit} is a unit of codes other than the Eurocodes` : doubt;
  return [{ quantity, weight: weight + (isPure ? 0 : SUPPORT.unit), index, doubt: ownDoubt, isDistinct, factor }];
}

/** A symbol's sign, in the light of the description beside it. */
function described(sign: Sign, description: string, terms: ReadonlySet<string>): Meaning {
  const { quantity, weight, index, doubt } = sign;
  // Its list of values tells what "terrain" is.
  if (WORDS.has(quantity)) return { quantity, weight: Math.max(weight, FAIR), index, doubt, isDistinct: true };
  const bears = bearing(terms, quantity);
  const isDistinct = weight > 1 || bears === "names";
  if (bears !== "against") return { quantity, weight: weight + (bears ? SUPPORT[bears] : 0), index, doubt, isDistinct };
  const otherwise = `it is described as “${description.slice(0, 80)}”`;
  return { quantity, weight: isDistinct ? weight : DENIED, index, doubt: otherwise, isDistinct };
}

function meanings({ symbols, hints, description, unit }: Label): Meaning[] {
  const lines = description.split("\n");
  // "Category" alone may be a symbol, but in "Terrain category" it is a word.
  const hinted = hints.filter(
    (hint) => (lines.includes(hint) || ![...termsOf(hint)].some(isTerm)) && byHint(hint).length > 0,
  );
  const withoutHints = (line: string): string =>
    line
      .split(" ")
      .filter((word) => !hinted.includes(word))
      .join(" ");
  const rest = lines.map(withoutHints).filter(Boolean).join(", ");
  const terms = termsOf(rest);
  const signs = [...symbols.flatMap(bySymbol), ...hinted.flatMap(byHint)];
  const signed = signs.flatMap((sign) => inUnit(described(sign, rest, terms), unit));

  // The "m" of "Number of members (m)" is no metre.
  const letter = symbols.length > 0 ? undefined : hints.find((hint) => /^[ms]$/.test(hint));
  const lettered = (letter ? bySymbol(letter) : [])
    .map((sign) => described(sign, rest, terms))
    .flatMap((meaning) => (meaning.weight > WEAK ? inUnit(meaning, unit === letter ? undefined : unit) : []));

  const said = lines.map((line) => (isTerm([...termsOf(line)].join()) ? line : withoutHints(line))).filter(Boolean);
  const isSigned = signed.some(({ isDistinct, doubt, quantity }) => isDistinct && !doubt && !WORDS.has(quantity));
  const wordings = isSigned ? [] : [said.join(" "), ...(said.length > 1 ? said : [])];
  const named = wordings.map(byDescription).find(({ length }) => length > 0) ?? [];
  // Beside a symbol of another quantity a description proves nothing, and beside one that we do not know, little.
  // One such as VRd, which serves for many quantities, is as good as unknown.
  const isTaken = signs.length > 0 && Math.max(...signs.map(({ weight }) => weight)) !== 1;
  const besideSymbol = (sign: Sign): Sign[] => {
    if (WORDS.has(sign.quantity)) return [{ ...sign, weight: FAIR }];
    if (sign.weight < STRONG) return [];
    return [isTaken ? { ...sign, weight: DENIED, doubt: `its symbol is ${symbols[0]}` } : { ...sign, weight: FAIR }];
  };
  const byName = named
    .filter(({ quantity }) => WORDS.has(quantity) || bearing(termsOf(said.join(" ")), quantity) !== "against")
    .flatMap((sign) => (symbols.length > 0 ? besideSymbol(sign) : [sign]))
    .flatMap((sign) => inUnit({ ...sign, isDistinct: sign.weight >= FAIR }, unit));

  const all = [...signed, ...lettered, ...byName].sort((a, b) => b.weight - a.weight);
  return all.filter(({ quantity }, at) => all.findIndex((each) => each.quantity === quantity) === at);
}

/** The likely ones among a value's meanings that have a rule to break. */
export const calculable = weakMemo((meanings: readonly Meaning[]): readonly Meaning[] => {
  const [first] = meanings;
  const isLikely = ({ quantity, weight }: Meaning): boolean =>
    weight > 0 &&
    (weight >= Math.min(STRONG, (first?.weight ?? 0) - 1.25) || quantity.symbol === first?.quantity.symbol);
  const hasRule = ({ quantity }: Meaning): boolean =>
    rulesFor(quantity).length > 0 && !WORDS.has(quantity) && !isNationalConstant(quantity);
  return meanings.filter((meaning) => isLikely(meaning) && hasRule(meaning));
});

/** Whether a label may be that of a word from a list. */
export const mayBeWord = weakMemo((meanings: readonly Meaning[]): boolean =>
  meanings.some(({ quantity }) => WORDS.has(quantity)),
);

/** Finds what labels mean, and remembers it, since a workbook repeats its labels. */
export class Dictionary {
  private readonly known = new Map<string, readonly Meaning[]>();

  /** The likeliest first. */
  readonly meaningsOf = weakMemo((label: Label): readonly Meaning[] => {
    const key = [label.symbols, label.hints, label.description, label.unit ?? "?"].join("\0");
    let found = this.known.get(key);
    if (!found) this.known.set(key, (found = meanings(label)));
    return found;
  });
}
