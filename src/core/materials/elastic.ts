import { checkLimits, en1992, quantities, relations, type Steps } from "../model";
import { q as concrete, secantModulus, type ConcreteClass } from "./concrete";

/** A concrete class, which stands for its Ecm, or a modulus in MPa. */
export type Modulus = ConcreteClass | number;

export const q = quantities("elastic", {
  E: {
    symbol: "E",
    spellings: ["E_c"],
    name: "modulus of elasticity",
    fi: "kimmokerroin",
    unit: "MPa",
    limit: { atLeast: 1000, atMost: 250000 },
  },
  nu: {
    symbol: "ν",
    name: "Poisson's ratio",
    fi: "Poissonin luku",
    limit: { above: 0, atMost: 0.5, hint: "For a true zero, enter 0.001." },
  },
  G: { symbol: "G", name: "shear modulus", fi: "liukukerroin", unit: "MPa" },
  Ecd: { symbol: "E_cd", name: "design modulus of concrete", fi: "betonin kimmokertoimen mitoitusarvo", unit: "MPa" },
});

const ELASTICITY = { document: "Elasticity", isElementary: true };
const define = relations({ ...q, Ecm: concrete.Ecm });
const rule = {
  E: define.link(q.E, "Ecm", ELASTICITY),
  G: define.formula(q.G, "E/(2*(1+nu))", ELASTICITY),
  Ecd: define.formula(q.Ecd, "E/1.2", en1992("(5.20)")),
};

function elasticModulus(modulus: Modulus, steps?: Steps): number {
  if (typeof modulus === "number") {
    checkLimits(q, { E: modulus });
    return modulus;
  }
  const E = secantModulus(modulus, steps);
  steps?.add(rule.E, E);
  return E;
}

export interface Elastic {
  readonly modulus: Modulus;
  readonly nu: number;
}

/** E and G, MPa. */
export function moduli({ modulus, nu }: Elastic, steps?: Steps): { E: number; G: number } {
  checkLimits(q, { nu });
  const E = elasticModulus(modulus, steps);
  const G = E / (2 * (1 + nu));
  steps?.add(rule.G, G);
  return { E, G };
}

/** Ecd, MPa, for second-order analysis. */
export function designModulus(modulus: Modulus, steps?: Steps): number {
  const Ecd = elasticModulus(modulus, steps) / 1.2;
  steps?.add(rule.Ecd, Ecd);
  return Ecd;
}
