import { constantOf, isCommon, type Base, type Coefficient, type Term } from "../cells/shape";
import {
  DEGREE,
  LENGTH,
  GRAVITY,
  STRESS,
  isSame,
  isSameKind,
  isWhole,
  PURE,
  resized,
  times,
  type Measure,
} from "./measure";

/** What a value may be counted in. There are several ways, since a number in a formula may convert or multiply. */
export interface Counted {
  readonly measures: readonly Measure[];
  /** The numbers that it was multiplied by, any of which may carry a unit. */
  readonly numbers: readonly Coefficient[];
  /** It has a root that leaves no whole unit, as √fck has. */
  readonly isEmpirical?: boolean;
  /** It rests on a symbol, where the sheet states no unit. */
  readonly isGuessed?: boolean;
  /** It is what a function such as TAN or ATAN gives, which is never in degrees. */
  readonly isOfFunction?: boolean;
}

/** A bare number takes the unit of what it meets. Undefined is a unit that we do not know. */
export type Inferred = Counted | "any" | undefined;

/** Two parts of a formula that must be counted alike, and are not. */
export interface Clash {
  readonly where: "result" | "sum" | "choice" | "argument";
  readonly got: Counted;
  readonly wanted: Counted;
}

export interface Surroundings {
  /** Of each cell that a reference names. */
  of(reference: string): readonly Inferred[];
  readonly isAmerican: boolean;
  readonly clashes: Clash[];
}

const MOST_MEASURES = 48;
const METRIC = [3.6, 60, 3600, 180, Math.PI];
const AMERICAN = [12, 144, 1728, 20736, 12000, 27, 32.2, 386.4];
/** From inches, feet, pounds and kilograms to metric units, but for a power of ten. */
const BETWEEN = [2.54, 6.4516, 3.048, 9.2903, 4.4482, 4.5359, 6.8948, 4.788, 1.3558, 1.1298, 1.4594, 9.81];
export const AS_PURE: Counted = { measures: [PURE], numbers: [] };

const OF_FUNCTION: Counted = { ...AS_PURE, isOfFunction: true };

const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < 0.002;
const isPowerOfTen = (value: number): boolean => isNear(value, 10 ** Math.round(Math.log10(value)));

const ALL = [...METRIC, ...AMERICAN];
/** The numbers that convert within one system of units, but for the powers of ten. */
export const conversions = (isAmerican: boolean): readonly number[] => (isAmerican ? ALL : METRIC);

export const isConversion = (value: number, isAmerican: boolean): boolean =>
  [value, 1 / value].some(
    (each) => conversions(isAmerican).some((by) => isNear(each, by)) || BETWEEN.some((by) => isPowerOfTen(each / by)),
  );

function distinct(measures: readonly Measure[]): Measure[] {
  const isEqual = (a: Measure, b: Measure): boolean => isSame(a, b) && Number.isNaN(a.size) === Number.isNaN(b.size);
  return measures.filter((each, at) => measures.findIndex((other) => isEqual(each, other)) === at);
}

/** What multiplying by a number may do to a unit: nothing, or convert it. Neither a thousand nor 9.81 is a mere coefficient. */
function effectsOf({ value, power }: Coefficient, isAmerican: boolean): Measure[] {
  const size = -power * Math.log10(value);
  const converts = isPowerOfTen(value) || isConversion(value, isAmerican);
  // 8000 is 8 and a conversion, and so is 24 among inches.
  const folded = [1000, 1e6, ...(isAmerican ? [12, 12000] : [])].filter(
    (by) => [0.5, 2, 3, 4, 6, 8, 12, 24, 48, 384].includes(value / by) && value > 12,
  );
  if (!converts) return [PURE, ...folded.map((by) => resized(PURE, -power * Math.log10(by)))];
  const isGravity = [9.81, 9.8, 10].some((each) => isNear(value, each)) && Math.abs(power) === 1;
  return [
    resized(PURE, size),
    ...folded.map((by) => resized(PURE, -power * Math.log10(by))),
    ...((isPowerOfTen(value) && Math.abs(size) > 2.5) || isNear(value, 9.81) ? [] : [PURE]),
    ...(isGravity ? [times(PURE, GRAVITY, power)] : []),
  ];
}

/** A root of a strength stands for a strength in the same unit, as in 0.3·fck^(2/3), or for a pure number. */
function raised(counted: Counted, power: number): Counted | undefined {
  const whole = counted.measures.map((each) => times(PURE, each, power));
  const numbers = counted.numbers.map((each) => ({ ...each, power: each.power * power }));
  if (whole.some(isWhole)) return { ...counted, measures: whole.filter(isWhole), numbers };
  const strengths = counted.measures.filter((each) => isSameKind(each, STRESS));
  const measures = [...strengths.map((each) => times(PURE, each, Math.sign(power))), PURE];
  return strengths.length > 0 ? { ...counted, measures, numbers: [], isEmpirical: true } : undefined;
}

export const agree = (a: Counted, b: Counted): Measure[] =>
  a.measures.filter((each) => b.measures.some((other) => isSame(each, other)));

/** What parts that are added or compared have in common. One with an unusual number in it gives way to the others. */
function common(parts: readonly Inferred[], where: Clash["where"], around: Surroundings): Inferred {
  const firmness = (each: Counted): number =>
    Number(each.isEmpirical ?? false) +
    Number(each.isGuessed ?? false) +
    each.numbers.filter(({ value }) => !isCommon(value)).length;
  const [first, ...others] = parts.filter((part) => typeof part === "object").sort((a, b) => firmness(a) - firmness(b));
  if (!first) return parts.includes(undefined) ? undefined : "any";
  let wanted = first;
  for (const got of others) {
    const measures = agree(wanted, got);
    if (measures.length === 0) return void around.clashes.push({ where, got, wanted });
    const isSized = measures.some(({ size }) => !Number.isNaN(size));
    wanted = {
      ...wanted,
      measures: isSized ? measures : agree(got, wanted),
      isGuessed: wanted.isGuessed && got.isGuessed,
    };
  }
  // In 1 − fck/250 the number has the unit, and the sum has none.
  return parts.includes("any") && wanted.numbers.length > 0 && !wanted.measures.some((each) => isSame(each, PURE))
    ? undefined
    : wanted;
}

const KEEPS = /^(ABS|INT|TRUNC|M?ROUND(UP|DOWN)?|(CEILING|FLOOR)(\.MATH)?|MOD)$/;
const GATHERS = /^(SUM|AVERAGE|MIN|MAX|IFERROR|IFNA)$/;

function ofCall(name: string, args: readonly Term[], around: Surroundings): Inferred {
  const parts = args.map((arg) => inferred(arg, around));
  const [first] = parts;
  if (KEEPS.test(name)) return first;
  if (GATHERS.test(name)) return common(parts, name === "SUM" ? "sum" : "choice", around);
  if (name === "IF") return common(parts.slice(1), "choice", around);
  if (name === "RADIANS" || /^(SIN|COS|TAN|COT)$/.test(name)) {
    const angle = name === "RADIANS" ? DEGREE : PURE;
    // Nobody labels radians, and an angle without a unit may be in either.
    if (
      typeof first === "object" &&
      !first.isGuessed &&
      !first.measures.some((each) => isSame(each, angle) || (isSame(each, PURE) && !first.isOfFunction))
    )
      around.clashes.push({ where: "argument", got: first, wanted: { measures: [angle], numbers: [] } });
    return OF_FUNCTION;
  }
  if (name === "DEGREES") return { measures: [DEGREE], numbers: [] };
  return /^(A(SIN|COS|TAN2?)|LN|LOG(10)?|EXP|SIGN|TANH|COUNT.*)$/.test(name) ? OF_FUNCTION : undefined;
}

function ofBase(base: Base, around: Surroundings): Inferred {
  if (base.is === "group") return inferred(base.term, around);
  if (base.is === "call") return ofCall(base.name, base.args, around);
  if (base.is === "other") return "any";
  // The cells of a range need not be alike, as those of a table that is searched are not.
  if (base.is === "name") return common(around.of(base.text), "sum", { ...around, clashes: [] });
  const parts = base.terms.map((term) => inferred(term, around));
  const found = common(parts, "sum", around);
  const isOneAndMore = base.terms.some((term) => Math.abs(constantOf(term) ?? 0) === 1);
  // 1 + 6·e/B, where the 6 is no length.
  const [only, other] = parts.filter((part) => typeof part === "object");
  const isPlain =
    only?.numbers.every(({ value }) => isCommon(value) && !isPowerOfTen(value)) && !only.isEmpirical && !other;
  if (
    isOneAndMore &&
    only &&
    isPlain &&
    !only.measures.some((each) => isSameKind(each, PURE) || isSameKind(each, LENGTH))
  )
    return (around.clashes.push({ where: "sum", got: only, wanted: AS_PURE }), AS_PURE);
  return found ?? (isOneAndMore ? { ...AS_PURE, isGuessed: true } : undefined);
}

/** What a formula's result is counted in. The clashes on the way are noted. */
export function inferred({ numbers, factors }: Term, around: Surroundings): Inferred {
  const parts = factors.map(({ base, power }) => {
    const found = ofBase(base, around);
    return typeof found === "object" && power !== 1 ? raised(found, power) : found;
  });
  const [only] = parts;
  if (parts.length === 0 || (parts.length === 1 && (numbers.length === 0 || only === "any")))
    return parts.length === 0 ? "any" : only;
  if (!parts.every((part) => typeof part === "object")) return undefined;
  let measures = [PURE];
  for (const options of [
    ...parts.map((part) => part.measures),
    ...numbers.map((each) => effectsOf(each, around.isAmerican)),
  ]) {
    measures = distinct(measures.flatMap((sofar) => options.map((option) => times(sofar, option))));
    if (measures.length > MOST_MEASURES) return undefined;
  }
  return {
    measures,
    numbers: [...numbers, ...parts.flatMap((part) => part.numbers)].slice(0, 12),
    isEmpirical: parts.some(({ isEmpirical }) => isEmpirical),
    isGuessed: parts.some(({ isGuessed }) => isGuessed),
  };
}
