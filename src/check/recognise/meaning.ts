import { ANY_UNIT, type Quantity } from "../../core/model";
import { QUANTITIES, topicOf, WORDS } from "../knowledge";
import type { Label } from "../text/label";
import { looseKey, stemsOf, symbolKey } from "../text/symbols";
import { factorBetween, isAmerican } from "../text/units";
import { areOpposed, MODIFIERS, termsOf, VAGUE } from "../text/words";

/** A quantity that a label may stand for. */
export interface Meaning {
  readonly quantity: Quantity;
  /** How much speaks for it. A lone letter gives WEAK, two characters FAIR, and a longer symbol or a name STRONG. */
  readonly weight: number;
  /** Why it may be something else after all. */
  readonly doubt?: string;
  /** What follows the symbol to tell it from its like: the "y" of "kc,y". */
  readonly index?: string;
  /** From the sheet's unit to the quantity's. Missing where the sheet states no unit for a quantity that has one. */
  readonly factor?: number;
}

export const [WEAK, FAIR, STRONG] = [0.5, 1.5, 2.5];
/** A lone letter whose description says otherwise. It may still show that a result is right. */
export const DENIED = -1;
const [DESCRIBED, WITH_UNIT] = [2, 0.5];

function index(keysOf: (quantity: Quantity) => string[]): Map<string, Quantity[]> {
  const found = new Map<string, Quantity[]>();
  for (const quantity of QUANTITIES)
    for (const key of new Set(keysOf(quantity))) found.set(key, [...(found.get(key) ?? []), quantity]);
  return found;
}

const keysOf = ({ symbol, spellings = [] }: Quantity): string[] => [symbol, ...spellings].map(symbolKey);
const BY_KEY = index(keysOf);
const BY_LOOSE_KEY = index((quantity) => keysOf(quantity).map(looseKey));
const NAMES = new Map(QUANTITIES.map((quantity) => [quantity, [termsOf(quantity.name), termsOf(quantity.fi)]]));
const BY_TERM = index((quantity) => NAMES.get(quantity)?.flatMap((terms) => [...terms]) ?? []);

/** A term says the more, the fewer names have it. */
const rarity = (term: string): number => Math.log(1 + QUANTITIES.length / (BY_TERM.get(term)?.length ?? 12));
const total = (terms: Iterable<string>): number => [...terms].reduce((sum, term) => sum + rarity(term), 0);

function weightOf(key: string): number {
  const { length } = [...key];
  // A plain word, such as "ratio" or "share", stands for many things. A list of values tells what "terrain" is.
  if (BY_TERM.has(key.toLowerCase()) && length > 3) return 1;
  return length > 2 ? STRONG : length === 2 ? FAIR : /[a-z]/i.test(key) ? WEAK : 1;
}

type Sign = Pick<Meaning, "quantity" | "weight" | "index">;

function bySymbol(symbol: string): Sign[] {
  const key = symbolKey(symbol);
  const exact = BY_KEY.get(key) ?? [];
  const loose = (BY_LOOSE_KEY.get(looseKey(key)) ?? []).filter((quantity) => !exact.includes(quantity));
  const whole = [
    ...exact.map((quantity) => ({ quantity, weight: weightOf(key) })),
    ...loose.map((quantity) => ({
      quantity,
      weight: Math.max(0.25, weightOf(key) - (exact.length > 0 ? 0.75 : /^[Yνv]/.test(key) ? 0 : 0.25)),
    })),
  ];
  if (exact.length > 0 && !/^.[1-9xyz]$/.test(key)) return whole;
  const [indexed = []] = stemsOf(symbol)
    .map(({ stem, index: suffix }) =>
      (BY_KEY.get(symbolKey(stem)) ?? []).map((quantity) => ({
        quantity,
        weight: weightOf(symbolKey(stem)),
        index: suffix,
      })),
    )
    // Any word after a lone letter makes another symbol of it: "k_mod" is no "k".
    .filter(([first]) => first && (first.weight >= FAIR || /^(\d|[xyz])$/.test(first.index)));
  return [...whole, ...indexed];
}

/** A word such as "fctm" or "Gamma" that is a symbol after all. */
function byHint(hint: string): Sign[] {
  const signs = BY_TERM.has(hint.toLowerCase()) ? bySymbol(hint.toLowerCase()) : bySymbol(hint);
  return signs.filter(({ weight, index: suffix }) => weight >= 1 && !suffix);
}

/** How well a description fits a quantity's name, from 0 to 2. The name's topic, such as "wind", may be added to it. */
function fit(terms: ReadonlySet<string>, quantity: Quantity): number {
  const names = NAMES.get(quantity) ?? [];
  const topic = termsOf(topicOf(quantity).replace(/\p{Lu}/gu, " $&"));
  const isSameKind = names.some((name) => name.has("factor") === terms.has("factor"));
  if (!isSameKind || names.some((name) => areOpposed(terms, name))) return 0;
  const known = [...terms].filter((term) => topic.has(term) || names.some((name) => name.has(term)));
  const covered = (name: ReadonlySet<string>): number =>
    total(known.filter((term) => name.has(term))) / total(name) || 0;
  // "Design compressive strength" will do for that "of concrete".
  const head = termsOf(quantity.name.split(/,| (?:of|for|on|above|in|at|along|across) /)[0] ?? "");
  const precision = total(known) / total(terms);
  const recall = Math.max(...names.map(covered), (head.size > 1 ? 0.9 : 0.5) * covered(head));
  return precision >= 0.6 && recall >= 0.45 && precision + recall >= 1.45 ? precision + recall : 0;
}

/** The quantities whose name a description is, more or less: the best of each topic, and any that fit as well. */
function byDescription(description: string): Meaning[] {
  const terms = termsOf(description);
  const scored = [...new Set([...terms].flatMap((term) => BY_TERM.get(term) ?? []))]
    .map((quantity) => ({ quantity, score: fit(terms, quantity) }))
    .filter(({ score }) => score > 0);
  const best = Math.max(...scored.map(({ score }) => score));
  return scored.flatMap(({ quantity, score }) => {
    const rivals = scored.filter(
      (other) => topicOf(other.quantity) === topicOf(quantity) && other.quantity.symbol !== quantity.symbol,
    );
    if (score < best - 0.5 || rivals.some((other) => other.score > score + 0.12)) return [];
    // "Factor" and "parameter" count as one word, so the very name comes first.
    const isNamed = ({ name, fi }: Quantity): boolean => [name, fi].includes(description.toLowerCase());
    if (!isNamed(quantity) && rivals.some((other) => isNamed(other.quantity))) return [];
    const rival = rivals.find(
      (other) => !isNamed(quantity) && other.score > score - 0.12 && WORDS.has(other.quantity) === WORDS.has(quantity),
    );
    const weight = terms.size === 1 ? 1 : score >= best - 0.12 && score >= 1.7 ? STRONG : FAIR;
    return [{ quantity, weight, doubt: rival && `its description fits the ${rival.quantity.name} too` }];
  });
}

/** How a description bears on a symbol's meaning. One in a language that we do not know has no bearing. */
function bearing(terms: ReadonlySet<string>, quantity: Quantity): "for" | "partly" | "against" | undefined {
  const names = NAMES.get(quantity) ?? [];
  const isNamed = (term: string): boolean => names.some((name) => name.has(term));
  const telling = [...terms].filter((term) => !VAGUE.has(term));
  if (telling.some((term) => MODIFIERS.has(term) && !isNamed(term) && !(term === "ratio" && quantity.unit === "")))
    return "against";
  if (names.length > 0 && names.every((name) => areOpposed(terms, name))) return "against";
  if (telling.some(isNamed)) return telling.filter(isNamed).length >= telling.length / 2 ? "for" : "partly";
  return telling.length > 0 && telling.filter((term) => BY_TERM.has(term)).length >= telling.length / 2
    ? "against"
    : undefined;
}

function inUnit({ quantity, ...sign }: Meaning, unit: string | undefined): Meaning[] {
  const isPure = quantity.unit === "" || quantity.unit === ANY_UNIT;
  if (unit === undefined || quantity.unit === ANY_UNIT) return [{ quantity, ...sign, factor: isPure ? 1 : undefined }];
  // An acceleration in g is a pure number.
  const factor = unit === "g" && isPure ? 1 : factorBetween(unit, quantity.unit);
  if (factor === undefined) return [];
  const doubt = isAmerican(unit) ? `${unit} is a unit of codes other than the Eurocodes` : sign.doubt;
  return [{ quantity, ...sign, doubt, factor, weight: sign.weight + (isPure ? 0 : WITH_UNIT) }];
}

function meanings({ symbols, hints, description, unit }: Label): Meaning[] {
  const lines = description.split("\n");
  // "Category" alone may be a symbol, but in "Terrain category" it is a word.
  const hinted = hints.filter(
    (hint) => (lines.includes(hint) || !BY_TERM.has([...termsOf(hint)][0] ?? "")) && byHint(hint).length > 0,
  );
  const signs = [...symbols.flatMap(bySymbol), ...hinted.flatMap(byHint)];
  const withoutHints = (line: string): string =>
    line
      .split(" ")
      .filter((word) => !hinted.includes(word))
      .join(" ");
  const said = lines
    .map((line) => (BY_TERM.has([...termsOf(line)].join()) ? line : withoutHints(line)))
    .filter(Boolean);
  const terms = termsOf(said.join(" "));
  const others = termsOf(lines.map(withoutHints).join(" "));

  const signed = signs.flatMap((sign): Meaning[] => {
    const bears = WORDS.has(sign.quantity) ? undefined : bearing(others, sign.quantity);
    const weight = WORDS.has(sign.quantity)
      ? Math.max(sign.weight, FAIR)
      : sign.weight + (bears === "for" ? DESCRIBED : bears === "partly" ? 0.4 : 0);
    if (bears !== "against") return inUnit({ ...sign, weight }, unit);
    const doubt = `it is described as “${said.join(", ")}”`;
    return inUnit({ ...sign, doubt, weight: sign.weight < FAIR ? DENIED : sign.weight }, unit);
  });

  // The "m" of "Number of members (m)" is no metre.
  const letter = hints.find((hint) => /^[ms]$/.test(hint));
  for (const sign of letter
    ? bySymbol(letter).filter(({ quantity, weight }) => weight >= WEAK && bearing(others, quantity) === "for")
    : [])
    signed.push(...inUnit({ ...sign, weight: sign.weight + DESCRIBED }, unit === letter ? undefined : unit));

  const named =
    [said.join(" "), ...(said.length > 1 ? said : [])].map(byDescription).find(({ length }) => length > 0) ?? [];
  const isSettled = signed.some(({ weight, doubt }) => weight >= STRONG && !doubt);
  const described = (isSettled ? [] : named)
    .filter(({ quantity }) => !signed.some((each) => each.quantity === quantity && !each.doubt))
    .flatMap((sign) =>
      inUnit({ ...sign, weight: symbols.length > 0 ? Math.min(sign.weight, FAIR) : sign.weight }, unit),
    );
  const isModified = ({ quantity }: Meaning): boolean => !WORDS.has(quantity) && bearing(terms, quantity) === "against";
  const all = [...signed, ...described.filter((each) => !isModified(each))].sort((a, b) => b.weight - a.weight);
  return all.filter(({ quantity }, at) => all.findIndex((each) => each.quantity === quantity) === at);
}

/** Finds what labels mean, and remembers it, since a workbook repeats its labels. */
export class Dictionary {
  private readonly known = new Map<string, readonly Meaning[]>();

  /** The likeliest first. */
  meaningsOf(label: Label): readonly Meaning[] {
    const key = [label.symbols, label.hints, label.description, label.unit ?? "?"].join("\0");
    let found = this.known.get(key);
    if (!found) this.known.set(key, (found = meanings(label)));
    return found;
  }
}
