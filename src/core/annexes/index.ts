import { quantities, Refusal, type Quantity, type Relation, type RuleSet, type Scalar } from "../model";
import type { Annex, Entry } from "./annex";
import { ANNEXES } from "./built-in";
import { EN } from "./en";
import { asAnnex, readOwn } from "./own";
import { NONE, PARAMETERS, type ParameterKey } from "./parameters";

export type { Annex, Entry, NationalValue } from "./annex";
export { ANNEXES } from "./built-in";
export { checkChange, ownText, readOwn, type Change, type OwnAnnex } from "./own";
export { ACTIONS, NONE, PARAMETERS, TERRAINS, TIE_KINDS, type ParameterKey } from "./parameters";

/** Its value is a built-in annex's code, or the text of a firm's own. */
export const { annex } = quantities("code", {
  annex: { symbol: "annex", spellings: ["NA"], name: "national annex", fi: "kansallinen liite", usual: "EN" },
});

const builtIn = new Map(ANNEXES.map((each) => [each.code, each]));
const own = new Map<string, Annex>();
const MOST_KEPT = 100;

export function annexOf(code: string): Annex | undefined {
  const known = builtIn.get(code) ?? own.get(code);
  const read = known ? undefined : readOwn(code);
  if (!read) return known;
  if (own.size >= MOST_KEPT) own.clear();
  return own.set(code, asAnnex(read)).get(code);
}

let watches = 0;

/** The parameters that a calculation reads of the recommended values, which it is given as an annex. Nothing if it fails. */
export function parametersRead(calculates: (code: string) => boolean): string[] | undefined {
  const read = new Set<string>();
  const entries = new Proxy(EN.entries, { get: (all, key: string) => (read.add(key), all[key]) });
  const code = `watched ${++watches}`;
  own.set(code, { ...EN, code, entries });
  const hasResult = calculates(code);
  own.delete(code);
  return hasResult ? [...read].filter((key) => PARAMETERS.has(key)) : undefined;
}

/** Says what an annex lacks, and how to supply it. */
export function lacking(code: string, key: string): Refusal {
  const { name, advice } = annexOf(code) ?? {};
  const parameter = PARAMETERS.get(key);
  const how = builtIn.has(code) ? `ANNEX.OWN("My annex","${code}",{"${key}",value})` : "a further row in its table";
  const sentences = [
    `is ${builtIn.has(code) ? code : name}, for which we have no ${key} (${parameter?.name}).`,
    advice?.[key] ?? advice?.[parameter?.topic ?? ""],
    `Supply the value with ${how}.`,
  ];
  return new Refusal(sentences.filter(Boolean).join(" "), { quantity: annex });
}

type Family = ParameterKey extends infer Key ? (Key extends `${infer Stem}.${string}` ? `${Stem}.*` : never) : never;

interface NationalOptions {
  /** Names in the set's scope. The first one's word takes the place of the `*` in the key. */
  readonly by?: readonly string[];
  /** The words that `*` can stand for here, if not all. */
  readonly only?: readonly string[];
  readonly when?: string;
  readonly role?: Relation["role"];
  /** The output, where it is more than the parameter's value. */
  of?(this: void, value: number, ...by: never[]): Scalar | undefined;
}

interface LookedUp {
  readonly code: string;
  readonly word: string;
  readonly value: number | undefined;
  readonly source: Entry["source"] | undefined;
  /** The parameter that the annex lacks. */
  readonly missing: string | undefined;
}

/** Declares that a quantity is a national parameter. Where the annex sets none, the quantity's next relation applies. */
export function national(
  rules: RuleSet,
  output: Quantity,
  key: ParameterKey | Family,
  options: NationalOptions = {},
): void {
  const { by = [], only, when, role, of } = options;
  const stem = key.endsWith("*") ? key.slice(0, -1) : undefined;
  const family = [...PARAMETERS.keys()].filter((each) => (stem ? each.startsWith(stem) : each === key));
  const keys = new Map(
    family.map((each) => [each.slice(stem?.length), each] as const).filter(([word]) => only?.includes(word) ?? true),
  );
  /** Call after call asks for the same entry, and a code always stands for the same values. */
  let last: LookedUp | undefined;
  /** The annex is the last of the look-up's values. */
  function lookedUp(values: readonly string[]): LookedUp {
    const word = values[0] ?? "";
    const code = values[by.length] ?? "";
    if (last?.code === code && last.word === word) return last;
    const wanted = stem ? keys.get(word) : key;
    const entry = wanted === undefined ? undefined : annexOf(code)?.entries[wanted];
    const value = entry?.value === NONE ? undefined : entry?.value;
    return (last = { code, word, value, source: entry?.source, missing: entry ? undefined : wanted });
  }
  const sources = ANNEXES.flatMap(({ isSecondHand, entries }) =>
    isSecondHand ? [] : [...keys.values()].flatMap((each) => entries[each]?.source ?? []),
  );
  rules.declare({
    output,
    source: sources[0] ?? { document: "National annex" },
    when,
    role,
    lookUp: {
      keys: [...by, "annex"],
      find(...values: string[]) {
        const { value } = lookedUp(values);
        return of && value !== undefined ? of(value, ...(values as never[])) : value;
      },
      refusal(...values: string[]) {
        const { code, missing } = lookedUp(values);
        return missing === undefined ? undefined : lacking(code, missing);
      },
      sourceOf: (...values: string[]) => lookedUp(values).source,
      sources: [...new Set(sources)],
    },
  });
}
