// Turns a relation's formula into a closure, so that a rule is written once and needs no `eval`.
import { settled } from "./numbers";
import type { Scalar } from "./quantity";

/** Where a calculation keeps a quantity's value. */
export interface Place {
  readonly slot: number;
}

export interface Values {
  /** What has been worked out, by slot. */
  readonly known: readonly (Scalar | null | undefined)[];
  /** Works a value out. One that cannot be had is NaN. */
  at(place: Place): Scalar;
  /** The same, with null for NaN. */
  find(place: Place): Scalar | null;
}

export type Compiled = (values: Values) => Scalar;

/** A part of a formula. Most are a name or a constant, and are read without a call. */
class Term {
  readonly slot: number;

  constructor(
    readonly place?: Place,
    readonly run?: Compiled,
    readonly constant: Scalar = 0,
  ) {
    this.slot = place?.slot ?? -1;
  }

  get isConstant(): boolean {
    return !this.place && !this.run;
  }
}

const running = (run: Compiled): Term => new Term(undefined, run);

const of = (term: Term, values: Values): number =>
  (term.slot >= 0
    ? (values.known[term.slot] ?? values.at(term.place as Place))
    : term.run === undefined
      ? term.constant
      : term.run(values)) as number;

/** As Excel does, it takes numbers that agree to 15 digits for equal. */
function order(a: Scalar, b: Scalar): number {
  if (typeof a !== "number" || typeof b !== "number") return a === b ? 0 : NaN;
  return a === b ? 0 : Math.abs(a - b) <= 1e-13 * Math.abs(a) ? settled(a) - settled(b) : a - b;
}

const isSame = (a: Scalar, b: Scalar): boolean => (typeof a === "number" ? order(a, b) === 0 : a === b);

const power = (base: number, exponent: number): number => (exponent === 2 ? base * base : base ** exponent);

/** From the loosest to the tightest. As in Excel, all of them bind from the left, and a minus sign binds tighter. */
const OPERATORS: readonly Readonly<Record<string, (a: Term, b: Term) => Compiled>>[] = [
  {
    "=": (a, b) => (v) => isSame(of(a, v), of(b, v)),
    "<>": (a, b) => (v) => !isSame(of(a, v), of(b, v)),
    "<": (a, b) => (v) => order(of(a, v), of(b, v)) < 0,
    "<=": (a, b) => (v) => order(of(a, v), of(b, v)) <= 0,
    ">": (a, b) => (v) => order(of(a, v), of(b, v)) > 0,
    ">=": (a, b) => (v) => order(of(a, v), of(b, v)) >= 0,
  },
  { "+": (a, b) => (v) => of(a, v) + of(b, v), "-": (a, b) => (v) => of(a, v) - of(b, v) },
  { "*": (a, b) => (v) => of(a, v) * of(b, v), "/": (a, b) => (v) => of(a, v) / of(b, v) },
  { "^": (a, b) => (v) => power(of(a, v), of(b, v)) },
];

type Builtin = (...args: Term[]) => Compiled;
const ofOne =
  (apply: (x: number) => number): Builtin =>
  (x) =>
  (v) =>
    apply(of(x, v));
const pairwise =
  (join: (a: Term, b: Term) => Compiled): Builtin =>
  (...args) => {
    const all = args.reduce((a, b) => running(join(a, b)));
    return all.run ?? ((v) => of(all, v));
  };
const rounding =
  (round: (x: number) => number): Builtin =>
  (x, digits) =>
  (v) => {
    const value = of(x, v);
    const scale = 10 ** of(digits, v);
    return (Math.sign(value) * round(Math.abs(value) * scale)) / scale;
  };

const FUNCTIONS: Readonly<Record<string, Builtin>> = {
  ABS: ofOne(Math.abs),
  SQRT: ofOne(Math.sqrt),
  LN: ofOne(Math.log),
  LOG10: ofOne(Math.log10),
  EXP: ofOne(Math.exp),
  SIN: ofOne(Math.sin),
  COS: ofOne(Math.cos),
  TAN: ofOne(Math.tan),
  ASIN: ofOne(Math.asin),
  ACOS: ofOne(Math.acos),
  ATAN: ofOne(Math.atan),
  DEGREES: ofOne((radians) => (radians * 180) / Math.PI),
  TANH: ofOne(Math.tanh),
  INT: ofOne(Math.floor),
  RADIANS: ofOne((degrees) => (degrees * Math.PI) / 180),
  PI: () => () => Math.PI,
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  MIN: pairwise((a, b) => (v) => Math.min(of(a, v), of(b, v))),
  MAX: pairwise((a, b) => (v) => Math.max(of(a, v), of(b, v))),
  // These two stop at the first argument that decides, so that a later one may be of a case that does not apply.
  AND: pairwise((a, b) => (v) => of(a, v) && of(b, v)),
  OR: pairwise((a, b) => (v) => of(a, v) || of(b, v)),
};

/** Compiles a formula of single values. `GIVEN(name)` says whether a quantity can be had. */
export function compile(formula: string, placeOf: (name: string) => Place): Compiled {
  const tokens = formula.match(/"[^"]*"|\d+\.?\d*(?:E[+-]?\d+)?|\w+\(?|<[=>]|>=|\S/g) ?? [];
  let at = 0;
  const skips = (token: string): boolean => tokens[at] === token && ++at > 0;
  const fail = (): never => {
    throw new Error(`The formula ${formula} cannot be run at "${tokens.slice(at - 1).join("")}".`);
  };
  const closed = (inner: Term): Term => (skips(")") ? inner : fail());

  function operand(): Term {
    const token = tokens[at++] ?? fail();
    if (token === "(") return closed(operation(0));
    if (token === "-") {
      const negated = operand();
      return running((v) => -of(negated, v));
    }
    if (token === "GIVEN(") {
      const place = placeOf(tokens[at++] ?? "");
      return closed(running((v) => v.find(place) !== null));
    }
    if (token.endsWith("(") && !token.startsWith('"')) {
      const make = FUNCTIONS[token.slice(0, -1)] ?? fail();
      const args: Term[] = [];
      while (tokens[at] !== ")" && (args.length === 0 || skips(","))) args.push(operation(0));
      return closed(running(make(...args)));
    }
    if (/^["\d]|^(TRUE|FALSE)$/.test(token)) {
      const constant = token.startsWith('"')
        ? token.slice(1, -1)
        : /^\d/.test(token)
          ? Number(token)
          : token === "TRUE";
      return new Term(undefined, undefined, constant);
    }
    return new Term(placeOf(token));
  }

  function operation(level: number): Term {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let left = operation(level + 1);
    for (let join; (join = operators[tokens[at] ?? ""]);) {
      at++;
      const right = operation(level + 1);
      const run = join(left, right);
      left =
        left.isConstant && right.isConstant ? new Term(undefined, undefined, run(undefined as never)) : running(run);
    }
    return left;
  }

  const whole = operation(0);
  return at++ === tokens.length ? (whole.run ?? ((v) => of(whole, v))) : fail();
}
