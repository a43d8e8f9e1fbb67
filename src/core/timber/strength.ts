import { annex, ntc2008, ntc2018, type TimberAnnex } from "../annex";
import { checkLimits, quantities, relations, type Relation, type Steps } from "../model";
import type { Family, Material, Strength } from "./classes";
import { q as factors } from "./factors";
import { materialFamily, propertyOf, q as timber } from "./properties";
import { en1995 } from "./sources";

const RECOMMENDED: Record<Family, number> = { solid: 1.3, glulam: 1.25, osb: 1.2, gypsum: 1.3 };
/** NTC 2018's column A, for production that is not continuously controlled, is the table of 2008. */
const ITALIAN: Record<Family, number> = { solid: 1.5, glulam: 1.45, osb: 1.4, gypsum: 1.5 };

export const q = quantities("timberStrength", {
  gammaM: { symbol: "γ_M", name: "partial factor for the material", fi: "materiaalin osavarmuusluku" },
  gammaMJoint: { symbol: "γ_M", name: "partial factor for connections", fi: "liitosten osavarmuusluku" },
  Xd: { symbol: "X_d", spellings: ["f_d"], name: "design strength", fi: "lujuuden mitoitusarvo", unit: "MPa" },
  fmd: {
    symbol: "f_m,d",
    spellings: ["f_m,y,d", "f_m,z,d"],
    name: "design bending strength",
    fi: "taivutuslujuuden mitoitusarvo",
    unit: "MPa",
  },
  ft0d: {
    symbol: "f_t,0,d",
    name: "design tensile strength along the grain",
    fi: "syysuuntaisen vetolujuuden mitoitusarvo",
    unit: "MPa",
  },
  ft90d: {
    symbol: "f_t,90,d",
    name: "design tensile strength across the grain",
    fi: "poikittaisen vetolujuuden mitoitusarvo",
    unit: "MPa",
  },
  fc0d: {
    symbol: "f_c,0,d",
    name: "design compressive strength along the grain",
    fi: "syysuuntaisen puristuslujuuden mitoitusarvo",
    unit: "MPa",
  },
  fc90d: {
    symbol: "f_c,90,d",
    name: "design compressive strength across the grain",
    fi: "poikittaisen puristuslujuuden mitoitusarvo",
    unit: "MPa",
  },
  fvd: { symbol: "f_v,d", name: "design shear strength", fi: "leikkauslujuuden mitoitusarvo", unit: "MPa" },
});

const define = relations({ ...timber, ...q, kmod: factors.kmod, annex });
const designValue = en1995("(2.14)");

function strengthRules(strength: Strength, design: keyof typeof q): Record<"design" | "wanted", Relation> {
  return {
    design: define.formula(q[design], `kmod*${strength}/gammaM`, designValue),
    wanted: define.link(q.Xd, design, designValue, `property="${strength}"`),
  };
}

const { gypsum, ...TABLE_2_3 } = RECOMMENDED;
const italian = { IT: ntc2018("Tab. 4.4.III, column A"), IT2008: ntc2008("Tab. 4.4.III") };
const rule = {
  gammaM: {
    EN: define.table(q.gammaM, "family", TABLE_2_3, en1995("Table 2.3"), 'annex="EN"'),
    IT: define.table(q.gammaM, "family", ITALIAN, italian.IT, 'annex="IT"'),
    IT2008: define.table(q.gammaM, "family", ITALIAN, italian.IT2008, 'annex="IT2008"'),
  },
  gypsum: define.table(q.gammaM, "family", { gypsum }, en1995("Table 2.3", "γM of gypsum fibreboard"), 'annex="EN"'),
  joint: {
    EN: define.formula(q.gammaMJoint, "1.3", en1995("Table 2.3", "γM of connections"), 'annex="EN"'),
    IT: define.formula(q.gammaMJoint, "1.5", italian.IT, 'annex="IT"'),
    IT2008: define.formula(q.gammaMJoint, "1.5", italian.IT2008, 'annex="IT2008"'),
  },
  fmk: strengthRules("fmk", "fmd"),
  ft0k: strengthRules("ft0k", "ft0d"),
  ft90k: strengthRules("ft90k", "ft90d"),
  fc0k: strengthRules("fc0k", "fc0d"),
  fc90k: strengthRules("fc90k", "fc90d"),
  fvk: strengthRules("fvk", "fvd"),
};

/** The rule that a check of solid timber or glulam never uses. */
export const GYPSUM_RELATIONS: readonly Relation[] = [rule.gypsum];

/** What turns a characteristic strength into a design one. */
export interface Situation {
  readonly kmod: number;
  readonly annex: TimberAnnex;
}

type Stressed = Situation & { readonly material: Material };

/** MPa. */
export function designStrength({ material, kmod, annex }: Stressed, strength: Strength, steps?: Steps): number {
  checkLimits(factors, { kmod });
  const characteristic = propertyOf(material, strength, steps);
  const family = materialFamily(material, steps);
  const gammaM = (annex === "EN" ? RECOMMENDED : ITALIAN)[family];
  steps?.add(annex === "EN" && family === "gypsum" ? rule.gypsum : rule.gammaM[annex], gammaM);
  const design = (kmod * characteristic) / gammaM;
  steps?.add(rule[strength].design, design);
  return design;
}

/** The same, for a strength that the user names. */
export function namedDesignStrength(stressed: Stressed & { property: Strength }, steps?: Steps): number {
  const design = designStrength(stressed, stressed.property, steps);
  steps?.add(rule[stressed.property].wanted, design);
  return design;
}

/** γM of connections. */
export function connectionFactor(annex: TimberAnnex, steps?: Steps): number {
  const gammaM = annex === "EN" ? 1.3 : 1.5;
  steps?.add(rule.joint[annex], gammaM);
  return gammaM;
}
