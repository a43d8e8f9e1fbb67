import { result, warning } from "../declare";
import type { Place, Words } from "../model";

/** A formula that depends on the method. */
export const by = (thesis: string, eurocode: string): string => `IF([Method]="thesis",${thesis},${eurocode})`;

/** The design value of G, Q and S under the sheet's category, consequence class and annex. */
export const uls = (G: string, Q: string, S: string, lead: "Q" | "MAX"): string =>
  `COMBO.ULS(${G},${Q},${S},0,"${lead}",[Category],[CC],[Annex])`;

export const storey = result(["storey", "Storey"], '[storeys.storey]&""');

/** The heading of a checked wall's block. */
export const wallHeading = ({ block }: Place): { formula: string } => ({
  formula: `"WALL ${block + 1}: mark "&[wall.mark]`,
});

/** Spacing is not checked, and the count rises to meet any shear. The 0.3 m is only the building template's usual value. */
export const closeDowels = (spacing: string): Words =>
  warning(
    `IF(IFERROR(MIN(${spacing})<0.3,FALSE),"Warning, dowels stand "&ROUND(1000*MIN(${spacing}),0)&" mm apart. Their resistance assumes that the concrete cannot split: check this.","")`,
  );

export const ONE = "0.0";
export const TWO = "0.00";
export const THREE = "0.000";
export const FOUR = "0.0000";
export const PERCENT = "0.00%";
