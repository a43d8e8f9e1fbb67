import { isFunction, isRange, isReference, isWhitespace, tokenTypes, type Token } from "@borgar/fx";
import { findFunction, findStoredFunction, storedName } from "../../functions/catalogue";
import { parseArea, size } from "../../sheet/address";
import type { DefinedName } from "../../sheet/book";
import { resolveName, rewriteTokens, tokensOf, withoutSpillOperator } from "../../sheet/formula";
import { FUTURE_FUNCTIONS, WORKSHEET_FUNCTIONS } from "./future-functions";

interface Located {
  readonly token: Token;
  /** The functions that it stands in, the innermost last. A plain bracket is "". */
  readonly within: readonly string[];
  /** It is a whole argument, or the whole formula. */
  readonly standsAlone: boolean;
}

function locate(tokens: readonly Token[]): Located[] {
  const solid = tokens.filter((token) => !isWhitespace(token));
  let within: string[] = [];
  return solid.map((token, index) => {
    const [before, after] = [solid[index - 1], solid[index + 1]];
    if (token.value === "(") within = [...within, isFunction(before) ? (before?.value.toUpperCase() ?? "") : ""];
    if (token.value === ")") within = within.slice(0, -1);
    const opens = !before || before.type === tokenTypes.FX_PREFIX || before.value === "(" || before.value === ",";
    return { token, within, standsAlone: opens && (!after || after.value === ")" || after.value === ",") };
  });
}

/** What the names in a formula may mean. */
export interface Context {
  readonly sheet: string;
  readonly names: readonly DefinedName[];
}

function holdsSeveralCells(token: Token, { sheet, names }: Context): boolean {
  if (isRange(token)) return token.value.includes(":");
  const name = token.type === tokenTypes.REF_NAMED ? resolveName(token.value, sheet, names) : undefined;
  const area = name && parseArea(name.formula);
  return area !== undefined && size(area) > 1;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));
const TAKE_RANGES = words("SUM MIN MAX COUNT COUNTA AVERAGE PRODUCT ROWS COLUMNS SUMPRODUCT INDEX");
const TAKE_ONE_VALUE = words(
  "ABS SQRT LN LOG LOG10 EXP POWER SIN COS TAN ATAN RADIANS DEGREES INT ROUND ROUNDUP ROUNDDOWN",
);
const PASS_NO_ARRAYS = new Set(["", "IF", "SUM", "MIN", "MAX", "AVERAGE", ...TAKE_ONE_VALUE]);

/** Whether a file must mark the formula as a dynamic array, or Excel would cut its ranges down to one cell. */
export function needsArrayMark(formula: string, context: Context): boolean {
  return locate(tokensOf(formula)).some(({ token, within, standsAlone }) => {
    if (isFunction(token))
      return findFunction(token.value) !== undefined || token.value.toUpperCase() === "ANCHORARRAY";
    if (token.value === "{" || token.value === "#") return true;
    return holdsSeveralCells(token, context) && !(standsAlone && TAKE_RANGES.has(within.at(-1) ?? ""));
  });
}

/** A formula without the array mark takes one cell of a range where it needs one value. Excel now shows that with `@`. */
export function withImplicitIntersection(formula: string, context: Context): string {
  if (!formula.includes(":") && context.names.length === 0) return formula;
  const tokens = tokensOf(formula);
  const cut = new Set(
    locate(tokens).flatMap(({ token, within, standsAlone }, index, all) => {
      // IF hands a range on, and an aggregate around it takes the range whole.
      const isBranch = within.at(-1) === "IF" && !within.some((name) => TAKE_RANGES.has(name));
      const isOperand = !standsAlone || isBranch || within.length === 0 || TAKE_ONE_VALUE.has(within.at(-1) ?? "");
      const inRangeOperation = [all[index - 1], all[index + 1]].some(
        (next) => next && (/^[:@]$/.test(next.token.value) || isReference(next.token)),
      );
      return isOperand &&
        !inRangeOperation &&
        within.every((name) => PASS_NO_ARRAYS.has(name)) &&
        holdsSeveralCells(token, context)
        ? [token]
        : [];
    }),
  );
  return tokens.map((token) => (cut.has(token) ? `@${token.value}` : token.value)).join("");
}

/** The names that LET and LAMBDA declare. */
function localNames(formula: string): Set<string> {
  const located = locate(tokensOf(formula));
  const argumentAt: number[] = [];
  const names = new Set<string>();
  located.forEach(({ token, within, standsAlone }, index) => {
    if (token.value === "(") argumentAt[within.length] = 0;
    if (token.value === ",") argumentAt[within.length] = (argumentAt[within.length] ?? 0) + 1;
    const declares =
      within.at(-1) === "LAMBDA" || (within.at(-1) === "LET" && (argumentAt[within.length] ?? 0) % 2 === 0);
    if (declares && standsAlone && token.type === tokenTypes.REF_NAMED && located[index + 1]?.token.value === ",")
      names.add(token.value.toUpperCase());
  });
  return names;
}

/** A formula as a file stores it, without its `=`. */
export function toStored(formula: string): string {
  const locals = /LET|LAMBDA/i.test(formula) ? localNames(formula) : undefined;
  const stored = rewriteTokens(withoutSpillOperator(formula), (token, index, all) => {
    const name = token.value.toUpperCase();
    const isLocal = (isFunction(token) || token.type === tokenTypes.REF_NAMED) && locals?.has(name);
    const own = isLocal ? `_xlpm.${token.value}` : token.value;
    if (token.value === "@")
      return isReference(all[index + 1]) ? "_xlfn.SINGLE(" : all[index + 1]?.value === "(" ? "_xlfn.SINGLE" : "";
    if (isReference(token) && all[index - 1]?.value === "@") return `${own})`;
    if (isLocal || !isFunction(token)) return own;
    const ours = findFunction(name);
    if (ours) return storedName(ours);
    return WORKSHEET_FUNCTIONS.has(name)
      ? `_xlfn._xlws.${name}`
      : FUTURE_FUNCTIONS.has(name)
        ? `_xlfn.${name}`
        : undefined;
  });
  return stored.replace(/^=/, "");
}

/** A stored formula as a user would type it. */
export function fromStored(stored: string): string {
  const formula = `=${stored.replace(/^=/, "")}`;
  if (!/_xl|[a-z]\.[a-z]+\d*\(/i.test(formula)) return formula;
  const unlinked = formula.replace(/"[^"]*"|\[\d+\]!(?=_xldudf_)/gi, (match) => (match.startsWith('"') ? match : ""));
  return rewriteTokens(unlinked, (token) => {
    if (!isFunction(token)) return isReference(token) ? token.value.replace(/^_xlpm\./i, "") : undefined;
    const name = token.value.replace(/^(_xlfn\.|_xlws\.|_xlpm\.|_xludf\.)+/i, "");
    if (name.toUpperCase() === "SINGLE") return "@";
    return findStoredFunction(name)?.name ?? name;
  });
}
