import { ANY_UNIT, checkLimits, quantities, quoted, Refusal, relations, type Steps } from "./model";

export const q = quantities("comparison", {
  byHand: { symbol: "x", name: "value calculated by hand", fi: "käsin laskettu arvo", unit: ANY_UNIT },
  reference: { symbol: "x_ref", name: "value to hold it against", fi: "vertailuarvo", unit: ANY_UNIT },
  tolerance: {
    symbol: "tol",
    name: "allowed difference, as a fraction",
    fi: "sallittu ero",
    limit: { above: 0, atMost: 0.5, hint: "For 1 %, enter 0.01." },
  },
  difference: { symbol: "Δ", name: "difference, as a fraction of the reference", fi: "suhteellinen ero" },
  verdict: { symbol: "check", name: "“OK”, or the signed difference in per cent", fi: "tarkistuksen tulos" },
});

const ARITHMETIC = { document: "Arithmetic", isElementary: true };
const define = relations(q);
const rule = {
  difference: define.formula(q.difference, "(byHand-reference)/ABS(reference)", ARITHMETIC, "reference<>0"),
  none: define.formula(q.difference, "0", ARITHMETIC, "AND(reference=0,byHand=0)"),
  agrees: define.formula(q.verdict, '"OK"', ARITHMETIC, "ABS(difference)<=tolerance*(1+1E-9)"),
  differs: define.lookUp(q.verdict, ["difference"], inPerCent, ARITHMETIC),
};

/** Such as "+35.2 %", with enough digits that a difference never reads as none. */
function inPerCent(fraction: number): string {
  const size = Math.abs(100 * fraction);
  return `${fraction < 0 ? "-" : "+"}${size >= 1 ? size.toFixed(1) : Number(size.toPrecision(2))} %`;
}

export type Comparison = Readonly<Record<"byHand" | "reference" | "tolerance", number>>;

/** "OK", or how far a value lies above (+) or below (-) its reference. */
export function compareWithReference({ byHand, reference, tolerance }: Comparison, steps?: Steps): string {
  checkLimits(q, { byHand, reference, tolerance });
  const difference = byHand === reference ? 0 : (byHand - reference) / Math.abs(reference);
  if (!Number.isFinite(100 * difference)) {
    throw new Refusal(
      `is ${quoted(reference)}, so the difference of ${quoted(byHand)} from it has no size in per cent.`,
      { quantity: q.reference },
    );
  }
  steps?.add(reference === 0 ? rule.none : rule.difference, difference);
  const agrees = Math.abs(difference) <= tolerance * (1 + 1e-9);
  const verdict = agrees ? "OK" : inPerCent(difference);
  steps?.add(agrees ? rule.agrees : rule.differs, verdict);
  return verdict;
}
