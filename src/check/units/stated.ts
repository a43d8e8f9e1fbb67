import { isA } from "../../core/model";
import type { Spot } from "../cells/grid";
import type { Recognition } from "../recognise";
import type { Entry } from "../recognise/entry";
import { FAIR, STRONG } from "../recognise/weights";
import type { Label } from "../text/label";
import { symbolKey } from "../text/symbols";
import { unitIn } from "../text/units";
import { measuresOf, resized, STRESS } from "./measure";
import { AS_PURE, type Counted } from "./infer";
import { memo } from "../memo";

/** Greek letters that are mostly factors, and k, c or n with an index. γ and ρ are also densities, and φ a diameter. */
const FACTOR = /^([αβηκλμνξζχψε]|γ(m\d?|[gqfr].*)$|[kK]([a-z]{1,4}|\d)?$|n[a-z]?$)/u;
const OF_FACTORS =
  /factor|co?eff|coef|koeff|faktor|fattore|facteur|beiwert|kerroin|współcz|коэф|ratio\b|verhältnis|number of|no\. of|nombre d|n[uú]mero d|anzahl|aantal|lukumäärä|utili[sz]|poisson|efficien|ausnutzung|unity/i;
const speaksOfFactor = memo((description: string): boolean => OF_FACTORS.test(description));
const AS_STRESS: Counted = { measures: [resized(STRESS, NaN)], numbers: [], isGuessed: true };
const MAYBE_PURE: Counted = { ...AS_PURE, isGuessed: true };

/** Without a unit, a value is known only as a strength or as a factor. */
function bySymbol({ spot, label, meanings, value, column }: Entry): Counted | undefined {
  const firm = meanings.filter(({ weight, doubt }) => weight >= FAIR && !doubt);
  const isSmall = Math.abs(Number(value)) <= 200;
  const isStrength =
    firm.length > 0 &&
    firm.every(({ quantity, weight }) => weight >= STRONG && isA(quantity, "strength") && quantity.unit === "MPa");
  if (isStrength) return AS_STRESS;
  const isKnownFactor =
    firm.length > 0 && firm.every(({ quantity }) => quantity.unit === "") && Math.abs(Number(value)) <= 10;
  const isFactor =
    speaksOfFactor(label.description) ||
    (FACTOR.test(symbolKey(label.symbols[0] ?? "")) && Math.abs(Number(value)) <= 10);
  if (isSmall && (isKnownFactor || isFactor)) return spot.pattern?.references.size ? MAYBE_PURE : AS_PURE;
  // In a list that gives units, a small number without one is likely a factor.
  const isUnit = (down: number): unknown => {
    const beside = spot.page.at(spot.row + down, spot.col + 1)?.value;
    return typeof beside === "string" && unitIn(beside);
  };
  return !column && Math.abs(Number(value)) <= 10 && !spot.pattern?.references.size && [-2, -1, 1, 2].some(isUnit)
    ? MAYBE_PURE
    : undefined;
}

export const byUnit = memo((unit: string): Counted | undefined =>
  measuresOf(unit).length > 0 ? { measures: measuresOf(unit), numbers: [] } : undefined,
);

/** The "m" of "Number of members (m)" is no metre. */
const unitOf = ({ unit, hints, description }: Label): string | undefined =>
  unit !== undefined && hints.includes(unit) && speaksOfFactor(description) ? undefined : unit;

/** What a cell's labels say that it is counted in. */
export function statedAt(recognition: Recognition, spot: Spot): Counted | undefined {
  const heading = recognition.headingOf(spot);
  const headed = heading && unitOf(heading);
  if (headed !== undefined) return byUnit(headed);
  const entry = recognition.first(spot);
  if (!entry || typeof spot.value !== "number") return undefined;
  const { label, isFurther, column } = entry;
  // One unit after several values is that of the last, unless they are cases side by side.
  const isShared = !column && (isFurther === true || typeof spot.page.at(spot.row, spot.col + 1)?.value === "number");
  if (isShared && !isAmongCases(spot)) return undefined;
  const unit = unitOf(label);
  return unit === undefined ? bySymbol(entry) : byUnit(unit);
}

/** A neighbour in its row is typed like it, or filled from it. */
const isAmongCases = ({ page, row, col, pattern }: Spot): boolean =>
  [-1, 1].some((across) => {
    const other = page.at(row, col + across);
    return typeof other?.value === "number" && other.pattern === pattern;
  });
