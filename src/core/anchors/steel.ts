import { annex, ntc, type TimberAnnex } from "../annex";
import { quantities, relations, standard, type Steps } from "../model";

export const q = quantities("steel", {
  gammaM0: {
    symbol: "γ_M0",
    name: "partial factor for steel in yield",
    fi: "teräksen poikkileikkauksen osavarmuusluku",
  },
  gammaM2: {
    symbol: "γ_M2",
    name: "partial factor for steel in fracture",
    fi: "teräksen vetomurtumisen osavarmuusluku",
  },
});

const recommended = standard("EN 1993-1-1:2005")("6.1", "γM0 and γM2 of steel");
const italian = ntc("4.2.4.1.1");
const define = relations({ annex });
const rule = {
  EN: {
    gammaM0: define.formula(q.gammaM0, "1", recommended, 'annex="EN"'),
    gammaM2: define.formula(q.gammaM2, "1.25", recommended, 'annex="EN"'),
  },
  IT: {
    gammaM0: define.formula(q.gammaM0, "1.05", italian, 'annex<>"EN"'),
    gammaM2: define.formula(q.gammaM2, "1.25", italian, 'annex<>"EN"'),
  },
};
const FACTORS = { EN: { gammaM0: 1, gammaM2: 1.25 }, IT: { gammaM0: 1.05, gammaM2: 1.25 } };

export function steelFactor(factor: keyof typeof q, annex: TimberAnnex, steps?: Steps): number {
  const code = annex === "EN" ? "EN" : "IT";
  steps?.add(rule[code][factor], FACTORS[code][factor]);
  return FACTORS[code][factor];
}
