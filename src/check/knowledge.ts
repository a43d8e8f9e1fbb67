import { annex, annexOf } from "../core/annexes";
import { HAND_FORMS, type HandForm } from "../core/by-hand";
import {
  allQuantities,
  allRelations,
  isA,
  isWithin,
  plainSymbol,
  type Quantity,
  type Relation,
  type Scalar,
} from "../core/model";
import { asArithmetic, type Arithmetic } from "../expr/arithmetic";
import { childrenOf, evaluate, parseFormula, type Tree } from "../expr/evaluate";
import { NotEvaluated, simplified } from "../expr/values";
import { CATALOGUE } from "../functions/catalogue";
import type { Parameter } from "../functions/parameter";
import { written } from "../functions/steps/line";
import { Unreadable, wordKey } from "../functions/values/typed";
import { inEnglish } from "./text/words";
import { addTo, memo } from "./memo";

/** A quantity that is a word from a list, such as a terrain. */
export interface Word {
  /** Those that may be guessed, and all that a sheet may name. */
  readonly choices: readonly string[];
  readonly offered: readonly string[];
  /** The word that a cell's value stands for, if any. */
  read(value: Scalar): Scalar | undefined;
}

function groupBy<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

const FORMS: readonly HandForm[] = [
  ...allRelations(),
  ...HAND_FORMS.toSorted((a, b) => Number(a.isVariant ?? false) - Number(b.isVariant ?? false)),
];
/** Those that take a whole column, or another row, cannot be found on a sheet one value at a time. */
export const RELATIONS: readonly Relation[] = FORMS.filter(
  ({ isFallback, inputs }) => !isFallback && inputs.every(({ reach }) => reach === "here"),
);
const BY_OUTPUT = groupBy(RELATIONS, ({ output }) => output);
const RULES = groupBy(
  RELATIONS.filter(({ role }) => !role),
  ({ output }) => output,
);
const INVOLVED = new Set(
  RELATIONS.flatMap(({ output, inputs }) => [output, ...inputs.map(({ quantity }) => quantity)]),
);
/** Those that a label may mean. */
export const QUANTITIES: readonly Quantity[] = allQuantities().filter(
  (each) => INVOLVED.has(each) && !isA(each, "constant"),
);

export const relationsFor = (quantity: Quantity): readonly Relation[] => BY_OUTPUT.get(quantity) ?? [];

/** The relations that a value could break. */
export const rulesFor = (quantity: Quantity): readonly Relation[] => RULES.get(quantity) ?? [];

const PARAMETERS = groupBy(
  CATALOGUE.flatMap(({ parameters }) => parameters as unknown as Partial<Parameter<Scalar>>[]).filter(
    ({ quantities, takesRange }) => quantities && !takesRange,
  ) as Parameter<Scalar>[],
  ({ quantities }) => quantities.at(-1),
);

export const WORDS: ReadonlyMap<Quantity, Word> = new Map(
  [...PARAMETERS].flatMap(([quantity, parameters]): [Quantity, Word][] => {
    const listed = parameters.filter(({ choices }) => choices);
    const offered = new Set(listed.flatMap((each) => each.choices?.values.map(({ value }) => value) ?? []));
    // An annex that we have only second-hand is taken where the sheet names it, but never guessed.
    const choices = [...offered].filter((word) => quantity !== annex || !annexOf(word)?.isSecondHand);
    const read = memo((value: Scalar): Scalar | undefined =>
      listed
        .map((each) => each.read(typeof value === "string" ? inEnglish(value) : value))
        .find((word): word is Scalar => word !== undefined && !(word instanceof Unreadable)),
    );
    return quantity && choices.length > 0 && quantity.unit === ""
      ? [[quantity, { choices, offered: [...offered], read }]]
      : [];
  }),
);

const LISTED_WORDS = new Set([...WORDS.values()].flatMap(({ offered }) => offered.map(wordKey)));
export const isListedWord = (word: string): boolean => LISTED_WORDS.has(wordKey(word));

/** What the functions assume for a quantity that is left out. */
export const defaultOf = memo(
  (quantity: Quantity): Scalar | undefined =>
    PARAMETERS.get(quantity)?.find(({ defaultValue }) => defaultValue !== undefined)?.defaultValue,
);

/** Shorter forms, for a sheet that lacks what all of a quantity's rules need. */
export const fallbacksFor = memo((quantity: Quantity): readonly Relation[] =>
  HAND_FORMS.filter(({ isFallback, output }) => isFallback && output === quantity),
);
export const topicOf = memo(({ id }: Quantity): string => id.slice(0, id.indexOf(".")));
export const isAnnex = (quantity: Quantity): boolean => quantity === annex;

export const isNationalChoice = ({ lookUp }: Relation): boolean => lookUp?.sourceOf !== undefined;

/** A value that a national annex sets, whatever the design: a partial factor, or the density of air. */
export const isNationalConstant = (quantity: Quantity): boolean => NATIONAL_CONSTANTS.has(quantity);
const NATIONAL_CONSTANTS = new Set(
  [...RULES].flatMap(([quantity, rules]) => {
    const isByAnnex = rules.every(({ inputs }) => inputs.every((input) => isAnnex(input.quantity)));
    return isByAnnex || isA(quantity, "partialFactor") ? quantity : [];
  }),
);

/** Sheets do not name it, so it is neither looked for nor said to be assumed: the 7 of 1 + 7·Iv, or αct = 1. */
export const goesUnsaid = memo((quantity: Quantity): boolean => isA(quantity, "constant", "unity"));

/** Every quantity that this one can be calculated from, at any remove. */
export const upstreamOf = memo((quantity: Quantity): ReadonlySet<Quantity> => {
  const found = new Set([quantity]);
  for (const each of found)
    for (const { inputs } of relationsFor(each)) inputs.forEach((input) => found.add(input.quantity));
  found.delete(quantity);
  return found;
});

export const treeOf = memo(parseFormula);

const numbersIn = (node: Tree): number[] =>
  node.type === "Literal" && typeof node.value === "number" ? [node.value] : childrenOf(node).flatMap(numbersIn);

export const numbersOf = memo(({ formula }: Relation): readonly number[] =>
  formula ? numbersIn(treeOf(formula)) : [],
);

export function symbolIn({ inputs }: Relation, name: string): string {
  const input = inputs.find((each) => each.name === name);
  return input ? plainSymbol(input.quantity) : name;
}

/** Where a relation applies, as people write it. */
export const conditionOf = (relation: Relation): string =>
  written(relation.when ?? "", (name) => symbolIn(relation, name));

export type Values = (name: string) => Scalar | undefined;

/** What a formula over names gives, unless that is an error. */
export function calculate(tree: Tree, values: Values): Scalar | undefined {
  try {
    const result = simplified(evaluate(tree, { resolve: values }));
    return typeof result === "object" ? undefined : result;
  } catch (error) {
    if (error instanceof NotEvaluated) return undefined;
    throw error;
  }
}

/** Whether a relation's condition is met. */
export const holds = ({ when }: Relation, values: Values): boolean =>
  when === undefined || calculate(treeOf(when), values) === true;

const arithmeticOf = memo((formula: string): Arithmetic | undefined => asArithmetic(treeOf(formula)));

function byArithmetic(formula: string, values: Values): number {
  const arithmetic = arithmeticOf(formula);
  if (!arithmetic) return NaN;
  const numbers: number[] = [];
  for (const operand of arithmetic.operands) {
    const value = values(operand);
    if (typeof value !== "number") return NaN;
    numbers.push(value);
  }
  return arithmetic.calculate(numbers);
}

export function apply({ formula, lookUp }: Relation, values: Values): Scalar | undefined {
  if (formula !== undefined) {
    const number = byArithmetic(formula, values);
    return Number.isNaN(number) ? calculate(treeOf(formula), values) : number;
  }
  try {
    return lookUp?.find(...(lookUp.keys.map(values) as never[]));
  } catch {
    // A look-up expects the words that its function has let through, and a sheet may hold another.
    return undefined;
  }
}

function choicesOf(quantity: Quantity): readonly Scalar[] {
  const { atLeast = 0, atMost = -1, whole } = quantity.limit ?? {};
  const count = whole && atMost - atLeast < 10 ? atMost - atLeast + 1 : 0;
  return WORDS.get(quantity)?.choices ?? Array.from({ length: count }, (_, step) => atLeast + step);
}

/** All that a table holds, where its keys are words or a few whole numbers. */
export const valuesOf = memo((table: Relation): readonly Scalar[] => {
  const cases = table.inputs.reduce<Record<string, Scalar>[]>(
    (sofar, { name, quantity }) =>
      sofar.flatMap((known) => choicesOf(quantity).map((word) => ({ ...known, [name]: word }))),
    [{}],
  );
  return cases.flatMap((words) => apply(table, (name) => words[name]) ?? []);
});

/** Whether a value is within its quantity's limit or, where it has none, not far from what its tables hold. */
export function isPlausible(quantity: Quantity, value: number): boolean {
  if (quantity.limit) return isWithin(value, quantity.limit);
  const tabled = rulesFor(quantity)
    .flatMap((rule) => (rule.lookUp ? valuesOf(rule) : []))
    .map((each) => Math.abs(Number(each)));
  return (
    tabled.length === 0 || (Math.abs(value) >= Math.min(...tabled) / 2 && Math.abs(value) <= 2 * Math.max(...tabled))
  );
}
