import { ntc } from "../annex";
import { checkLimits, clamp, quantities, relations, type Relation, type Steps } from "../model";
import { q as common, SOILS, spectrum, type Oscillator, type Shape, type Soil } from "./spectrum";

/** Ss = start − slope·F0·ag, within its bounds, and Cc = factor·TC*^−power. On rock both are 1. */
// prettier-ignore
const GROUND = {
  B: { start: 1.4, slope: 0.4, least: 1,   most: 1.2, factor: 1.1,  power: 0.2 },
  C: { start: 1.7, slope: 0.6, least: 1,   most: 1.5, factor: 1.05, power: 0.33 },
  D: { start: 2.4, slope: 1.5, least: 0.9, most: 1.8, factor: 1.25, power: 0.5 },
  E: { start: 2,   slope: 1.1, least: 1,   most: 1.6, factor: 1.15, power: 0.4 },
};

export const q = quantities("ntcSpectrum", {
  F0: {
    symbol: "F_0",
    spellings: ["F_o"],
    name: "greatest spectral amplification on rock",
    fi: "spektrin suurin vahvistuskerroin",
    limit: { atLeast: 2.2, atMost: 3.5 },
  },
  TCstar: {
    symbol: "T_C*",
    spellings: ["T*_C"],
    name: "period at the end of the plateau on rock",
    fi: "vakiokiihtyvyysalueen yläraja kalliolla",
    unit: "s",
    limit: { atLeast: 0.1, atMost: 0.7 },
  },
  ST: {
    symbol: "S_T",
    name: "topographic amplification",
    fi: "pinnanmuodon vahvistuskerroin",
    limit: { atLeast: 1, atMost: 1.4 },
  },
  Ss: { symbol: "S_S", name: "stratigraphic amplification", fi: "maakerrosten vahvistuskerroin" },
  Cc: { symbol: "C_C", name: "the ground's factor on the corner period", fi: "maapohjan kerroin nurkkajaksolle" },
});

const elastic = ntc("3.2.3.2");
const softGround = ntc("3.2.3.2", "that NTC 2008 has the same Cc as NTC 2018");
const define = relations({ ...common, ...q });

function groundRules(soil: Soil): Relation[] {
  const ground = soil === "A" ? undefined : GROUND[soil];
  const Ss = ground ? `MIN(MAX(${ground.start}-${ground.slope}*F0*ag,${ground.least}),${ground.most})` : "1";
  const Cc = ground ? `${ground.factor}*TCstar^(-${ground.power})` : "1";
  return [
    define.formula(q.Ss, Ss, elastic, `soil="${soil}"`),
    define.formula(q.Cc, Cc, ground ? softGround : elastic, `soil="${soil}"`),
  ];
}

const rule = {
  ground: Object.fromEntries(SOILS.map((soil) => [soil, groundRules(soil)])) as Record<Soil, Relation[]>,
  shape: [
    define.formula(common.S, "Ss*ST", elastic),
    define.formula(common.TC, "Cc*TCstar", elastic),
    define.formula(common.TB, "TC/3", elastic),
    define.formula(common.TD, "4*ag+1.6", elastic),
  ],
};

const italian = spectrum({
  scope: q,
  elastic: {
    source: elastic,
    formulas: {
      rising: "ag*S*eta*F0*(T/TB+1/(eta*F0)*(1-T/TB))",
      plateau: "ag*S*eta*F0",
      velocity: "ag*S*eta*F0*(TC/T)",
      displacement: "ag*S*eta*F0*(TC*TD/T^2)",
    },
  },
  design: {
    source: ntc("3.2.3.5"),
    formulas: {
      rising: "MAX(ag*S*(F0/q)*(T/TB+q/F0*(1-T/TB)),0.2*ag)",
      plateau: "MAX(ag*S*(F0/q),0.2*ag)",
      velocity: "MAX(ag*S*(F0/q)*(TC/T),0.2*ag)",
      displacement: "MAX(ag*S*(F0/q)*(TC*TD/T^2),0.2*ag)",
    },
  },
  designStart: 1,
  isBoundEverywhere: true,
});

export const NTC_RELATIONS: readonly Relation[] = [...rule.shape, ...italian.relations];

/** ag in g, F0 and TCstar in s come from the national hazard grid. */
export type ItalianSite = Readonly<Record<"ag" | "F0" | "TCstar" | "ST", number>> & { readonly soil: Soil };

export function ntcShape({ ag, F0, TCstar, soil, ST }: ItalianSite, steps?: Steps): Shape & { Ss: number; Cc: number } {
  checkLimits({ ...common, ...q }, { ag, F0, TCstar, ST });
  const ground = soil === "A" ? undefined : GROUND[soil];
  const Ss = ground ? clamp(ground.start - ground.slope * F0 * ag, ground.least, ground.most) : 1;
  const Cc = ground ? ground.factor * TCstar ** -ground.power : 1;
  const TC = Cc * TCstar;
  const shape = { Ss, Cc, S: Ss * ST, TB: TC / 3, TC, TD: 4 * ag + 1.6 };
  steps?.addAll([...rule.ground[soil], ...rule.shape], shape);
  return shape;
}

/** The horizontal spectrum of NTC, in g. */
export function ntcSpectrum(site: Oscillator & ItalianSite, steps?: Steps): number {
  return italian.ordinate(site, ntcShape(site, steps), site.F0, steps);
}
