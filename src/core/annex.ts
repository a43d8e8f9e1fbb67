import { quantities } from "./model";

/** The recommended values of the Eurocodes, or those of Finland or Italy. */
export const ANNEXES = ["EN", "FI", "IT"] as const;
export type Annex = (typeof ANNEXES)[number];

/** The annexes whose rules for wind and load combinations are built. */
export const LOAD_ANNEXES = ["EN", "FI"] as const;
export type LoadAnnex = (typeof LOAD_ANNEXES)[number];

export const { annex } = quantities("code", {
  annex: { symbol: "annex", spellings: ["NA"], name: "national annex", fi: "kansallinen liite" },
});
