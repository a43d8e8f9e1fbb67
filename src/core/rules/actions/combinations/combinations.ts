import { ACTIONS, annex, national } from "../../../annexes";
import {
  ANY_UNIT,
  between,
  BUILDING_LOAD,
  classify,
  en1990,
  NOT_NEGATIVE,
  PRECAST_THESIS,
  quantities,
  ruleSet,
  type Limit,
  type Quantity,
} from "../../../model";
import { q as snow } from "../snow/snow";

export const CONSEQUENCE_CLASSES = ["CC1", "CC2", "CC3"] as const;

export const CATEGORIES = ["A", "B", "C", "D", "E", "F", "G", "H"] as const;

export const LEADS = ["MAX", "G", "Q", "S", "W"] as const;

const adverse: Limit = { ...NOT_NEGATIVE, hint: "An effect that helps does not belong in this combination." };

export const q = quantities("combination", {
  cc: { symbol: "CC", name: "consequence class", fi: "seuraamusluokka" },
  KFI: { symbol: "K_FI", name: "factor for the consequence class", fi: "kuormakerroin" },
  action: { symbol: "action", name: "imposed-load category, snow or wind", fi: "kuorman tyyppi" },
  category: { symbol: "category", name: "imposed-load category", fi: "hyötykuorman luokka" },
  psi: { symbol: "ψ_0", name: "combination factor", fi: "yhdistelykerroin" },
  psiQ: { symbol: "ψ_0,Q", name: "combination factor of the imposed load", fi: "hyötykuorman yhdistelykerroin" },
  psiS: { symbol: "ψ_0,S", name: "combination factor of snow", fi: "lumikuorman yhdistelykerroin" },
  psiW: { symbol: "ψ_0,W", name: "combination factor of wind", fi: "tuulikuorman yhdistelykerroin" },
  gammaG: { symbol: "γ_G", name: "partial factor for permanent load", fi: "pysyvän kuorman osavarmuusluku" },
  lead: { symbol: "lead", name: "leading action", fi: "määräävä kuorma" },
  G: {
    symbol: "G",
    spellings: ["G_k"],
    name: "permanent load effect",
    fi: "pysyvä kuorma",
    unit: ANY_UNIT,
    limit: adverse,
  },
  Q: {
    symbol: "Q",
    spellings: ["Q_k"],
    name: "imposed load effect",
    fi: "hyötykuorma",
    unit: ANY_UNIT,
    limit: adverse,
  },
  S: { symbol: "S", spellings: ["S_k"], name: "snow load effect", fi: "lumikuorma", unit: ANY_UNIT, limit: adverse },
  W: { symbol: "W", spellings: ["W_k"], name: "wind load effect", fi: "tuulikuorma", unit: ANY_UNIT, limit: adverse },
  EdG: {
    symbol: "E_d,G",
    name: "design effect of permanent load alone",
    fi: "mitoitusarvo, vain pysyvä kuorma",
    unit: ANY_UNIT,
  },
  EdQ: {
    symbol: "E_d,Q",
    name: "design effect with imposed load leading",
    fi: "mitoitusarvo, hyötykuorma määräävä",
    unit: ANY_UNIT,
  },
  EdS: { symbol: "E_d,S", name: "design effect with snow leading", fi: "mitoitusarvo, lumi määräävä", unit: ANY_UNIT },
  EdW: { symbol: "E_d,W", name: "design effect with wind leading", fi: "mitoitusarvo, tuuli määräävä", unit: ANY_UNIT },
  Ed: { symbol: "E_d", name: "design load effect", fi: "kuorman vaikutuksen mitoitusarvo", unit: ANY_UNIT },
  N: { symbol: "N", spellings: ["N_d"], name: "vertical load", fi: "pystykuorma", unit: "kN", limit: BUILDING_LOAD },
  ratio: {
    symbol: "ratio",
    name: "height over lean",
    fi: "vinouden käänteisluku",
    limit: { ...between(50, 2000), hint: "For a lean of 1/150, enter 150." },
  },
  H: { symbol: "H", spellings: ["H_k"], name: "equivalent horizontal force", fi: "lisävaakavoima", unit: "kN" },
  gammaQ: { symbol: "γ_Q", name: "partial factor for variable load", fi: "muuttuvan kuorman osavarmuusluku" },
  gammaGsup: { symbol: "γ_G,a", name: "factor on weight where it leads", fi: "määräävän pysyvän kuorman kerroin" },
  gammaQwithG: {
    symbol: "γ_Q,a",
    name: "factor on the other actions where weight leads",
    fi: "muiden kuormien kerroin pysyvän kuorman määrätessä",
  },
  psiHeavy: {
    symbol: "ψ_0,S,3",
    name: "factor on snow where it lies deep",
    fi: "lumen kerroin runsaslumisella alueella",
  },
  psiSW: { symbol: "ψ_0,S,W", name: "factor on snow where wind leads", fi: "lumen kerroin tuulen määrätessä" },
  psiSE: {
    symbol: "ψ_0,S,E",
    name: "factor on snow where storage leads",
    fi: "lumen kerroin varastokuorman määrätessä",
  },
  psiWE: {
    symbol: "ψ_0,W,E",
    name: "factor on wind where storage leads",
    fi: "tuulen kerroin varastokuorman määrätessä",
  },
});
classify(q, {
  demand: "G Q S W EdG EdQ EdS EdW Ed N H",
  partialFactor: "gammaG gammaQ",
  factor: "KFI psi psiQ psiS psiW",
  constant: "gammaGsup gammaQwithG psiHeavy psiSW psiSE psiWE",
});

const setB = en1990("Table A1.2(B)");
export const combinationRules = ruleSet({ ...q, sk: snow.sk, annex });
const { formula, link, requires } = combinationRules;

national(combinationRules, q.KFI, "KFI.*", { by: ["cc"] });
for (const key of ["gammaG", "gammaQ", "gammaGsup", "gammaQwithG"] as const) national(combinationRules, q[key], key);

for (const [band, sk] of [
  [1, "sk<2"],
  [2, "sk>=2,sk<3"],
  [3, "sk>=3"],
] as const) {
  national(combinationRules, q.psi, `psi0.snow${band}`, { when: `AND(action="snow",${sk})` });
  national(combinationRules, q.psiS, `psi0.snow${band}`, { when: `AND(${sk})` });
}
// Without any snow, sk is not needed.
link(q.psiS, "psiHeavy", setB, "S=0");
const NEEDS_SK = "is needed, since this annex's ψ0 of snow depends on it.";
national(combinationRules, q.psiHeavy, "psi0.snow3");
requires(q.psiS, "OR(GIVEN(sk),S=0,GIVEN(psiHeavy)=FALSE)", snow.sk, NEEDS_SK);
requires(q.psi, 'OR(action<>"snow",GIVEN(sk),GIVEN(psiHeavy)=FALSE)', snow.sk, NEEDS_SK);
national(combinationRules, q.psi, "psi0.*", { by: ["action"], only: ACTIONS });
national(combinationRules, q.psiQ, "psi0.*", { by: ["category"], only: CATEGORIES });
national(combinationRules, q.psiS, "psi0.snow");
national(combinationRules, q.psiW, "psi0.wind");
national(combinationRules, q.psiSW, "psi0.snowWithWind");
national(combinationRules, q.psiSE, "psi0.snowWithE", { when: 'category="E"' });
national(combinationRules, q.psiWE, "psi0.windWithE", { when: 'category="E"' });

/** A combination for each choice of ψ0: one that the annex has for this leading action comes before the usual. */
function led(output: Quantity, leading: string, first: readonly string[], second: readonly string[]): void {
  for (const a of first) for (const b of second) formula(output, `KFI*(gammaG*G+gammaQ*(${leading}+${a}+${b}))`, setB);
}
formula(q.EdG, "KFI*(gammaGsup*G+gammaQwithG*(psiQ*Q+psiS*S+psiW*W))", setB);
formula(q.EdG, "KFI*gammaGsup*G", setB);
led(q.EdQ, "Q", ["psiSE*S", "psiS*S"], ["psiWE*W", "psiW*W"]);
led(q.EdS, "S", ["psiQ*Q"], ["psiW*W"]);
led(q.EdW, "W", ["psiQ*Q"], ["psiSW*S", "psiS*S"]);

formula(q.Ed, "MAX(EdG,EdQ,EdS,EdW)", setB, 'lead="MAX"');
for (const lead of LEADS.slice(1)) formula(q.Ed, `Ed${lead}`, setB, `lead="${lead}"`);

export const leanRules = ruleSet(q);
leanRules.formula(q.H, "N/ratio", PRECAST_THESIS);
