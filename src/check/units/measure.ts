import { convert, isUnit } from "../../functions/values/units";
import { memo } from "../memo";

/** What a number is counted in. */
export interface Measure {
  /** Its powers of force, length and time. An angle has none. */
  readonly powers: readonly [number, number, number];
  /** The logarithm to base 10 of its size in kN, m and s. NaN where only its kind is known. */
  readonly size: number;
}

const measure = (force: number, length: number, time = 0, size = 0): Measure => ({
  powers: [force, length, time],
  size,
});

export const PURE = measure(0, 0);
export const LENGTH = measure(0, 1);
export const STRESS = measure(1, -2);
export const GRAVITY = measure(0, 1, -2);
export const DEGREE = measure(0, 0, 0, Math.log10(Math.PI / 180));

export const times = (a: Measure, { powers: [force, length, time], size }: Measure, power = 1): Measure =>
  measure(a.powers[0] + power * force, a.powers[1] + power * length, a.powers[2] + power * time, a.size + power * size);
export const resized = ({ powers }: Measure, size: number): Measure => ({ powers, size });

export const isSameKind = ({ powers: a }: Measure, { powers: b }: Measure): boolean =>
  Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]) < 0.01;
/** A kilogram may weigh 10 N. */
export const isSame = (a: Measure, b: Measure): boolean => isSameKind(a, b) && !(Math.abs(a.size - b.size) > 0.01);
export const isWhole = ({ powers }: Measure): boolean =>
  powers.every((power) => Math.abs(power - Math.round(power)) < 0.02);

/** The change of unit that a ratio nearly is. Feet and inches go with kips and pounds, so 12 000 is one and 1.2 is none. */
export function changeOfUnit(ratio: number, isAmerican: boolean, tolerance: number): number | undefined {
  for (const by of isAmerican ? [1, 12, 1 / 12, 144, 1 / 144, 1728, 1 / 1728] : [1]) {
    const step = by === 1 ? 1 : 3;
    const scale = by * 10 ** (step * Math.round(Math.log10(ratio / by) / step));
    if (Math.abs(ratio / scale - 1) < tolerance) return scale;
  }
  return undefined;
}

// prettier-ignore
const KINDS: readonly (readonly [string, Measure])[] = [
  ["", PURE], ["rad", PURE], ["m", LENGTH], ["m2", measure(0, 2)], ["m3", measure(0, 3)], ["kN", measure(1, 0)], ["kNm", measure(1, 1)],
  ["kPa", measure(1, -2)], ["kN/m", measure(1, -1)], ["t", measure(1, -1, 2)], ["s", measure(0, 0, 1)], ["Hz", measure(0, 0, -1)],
  ["m/s", measure(0, 1, -1)], ["m/s2", measure(0, 1, -2)],
];

/** Units that the functions do not take, each as so many of those that they do. */
// prettier-ignore
const OTHERS: ReadonlyMap<string, readonly [number, string]> = new Map(
  ([
    ["lb lbs #", 1, "lbf"], ["k", 1, "kip"], ["inch inches", 1, "in"], ["feet foot", 1, "ft"], ["yd", 3, "ft"], ["sf sqft", 1, "ft2"],
    ["sqin", 1, "in2"], ["pcf", 1, "lbf/ft3"], ["kcf", 1, "kip/ft3"], ["pci", 1, "lbf/in3"], ["kci", 1, "kip/in3"], ["pli", 1, "lbf/in"],
    ["kipft ftkip ftkips kft", 1, "kip·ft"], ["kipin kin", 1, "kip·in"], ["kgf kp кгс", 9.81, "N"], ["tf tonf тс", 9.81, "kN"],
    ["kgm", 1, "kg·m"], ["tm", 1, "t·m"], ["ton tons tonne tonnes т", 1, "t"], ["sqm", 1, "m2"], ["sqmm", 1, "mm2"], ["ml lm м", 1, "m"],
    ["мм", 1, "mm"], ["см", 1, "cm"], ["кн", 1, "kN"], ["кнм", 1, "kNm"], ["мпа", 1, "MPa"], ["кпа", 1, "kPa"], ["кг", 1, "kg"],
    ["sec", 1, "s"], ["‰", 0.1, "%"],
  ] as const).flatMap(([names, count, unit]) => names.split(" ").map((name) => [name, [count, unit]] as const)),
);

/** `weighs`: a mass stands for its weight. */
function ofName(name: string, weighs: boolean): Measure | undefined {
  const other = OTHERS.get(name);
  const inner = other && parse(other[1], weighs);
  if (inner) return resized(inner, inner.size + Math.log10(other[0]));
  const [unit, kind] =
    (name !== "" && isUnit(name) && KINDS.find(([each]) => convert(1, name, each) !== undefined)) || [];
  const found = kind && resized(kind, Math.log10(convert(1, name, unit ?? "") ?? NaN));
  return found && unit === "t" && weighs ? measure(1, 0, 0, found.size + Math.log10(9.81)) : found;
}

function parse(text: string, weighs: boolean): Measure | undefined {
  const plain = text
    .replace("º", "°")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\bsq\.? ?/, "sq")
    .replace(/ per /g, "/");
  let result = PURE;
  for (const [side, part] of plain.replace(/[()]/g, "").split("/").entries()) {
    if (side === 0 && /^1\s*\//.test(plain)) continue;
    for (const factor of part.trim().split(/\s*(?:[·⋅∙*.×]|-(?!\d))\s*|\s+/)) {
      const [, name = "", power = "1"] = /^([\p{L}°%‰#]+)(?:\^?([-−]?\d))?$/u.exec(factor) ?? [];
      const known = ofName(name, weighs);
      if (!known) return undefined;
      result = times(result, known, Number(power.replace("−", "-")) * (side === 0 ? 1 : -1));
    }
  }
  return result;
}

/** What a unit may mean: nothing if it is unknown, and two things for a mass, which may be a weight, or for a percentage. */
export const measuresOf = memo((unit: string): readonly Measure[] => {
  const mass = unit === "" ? PURE : parse(unit, false);
  const other = mass && (/^[%‰]?$/.test(unit) ? PURE : parse(unit, true));
  return !mass || !other ? [] : isSame(mass, other) ? [mass] : [mass, other];
});

// prettier-ignore
const NAMES = [
  "kN N MN m mm cm m² mm² cm² m³ mm³ cm³ m⁴ mm⁴ cm⁴ kNm Nmm Nm MNm kN/m kN/m² MPa Pa GPa kN/cm² kN/m³ kN·m² N·mm² m/kN mm/kN 1/m 1/mm kg t m/s s Hz",
  "kip lb ft in ft² in² ft³ in³ ft⁴ in⁴ kip·ft kip·in lb·ft lb·in klf plf kip/in lb/in ksi psi ksf psf pcf kcf in/kip",
].map((names) => names.split(" "));

/** A measure as a unit, American or metric, with a factor where it has no name of its own. */
export function nameOfMeasure(wanted: Measure, isAmerican: boolean): string {
  const sizeOf = (name: string): number => measuresOf(name)[0]?.size ?? NaN;
  const names = ["", ...(NAMES[Number(isAmerican)] ?? [])].filter((name) =>
    isSameKind(measuresOf(name)[0] ?? PURE, wanted),
  );
  const distance = (name: string): number => Math.abs(sizeOf(name) - wanted.size) || 0;
  const [nearest] = names.sort((a, b) => distance(a) - distance(b));
  const raised = (name: string, power: number): string[] =>
    Math.abs(power) < 0.01 ? [] : [power === 1 ? name : `${name}^${Number(power.toFixed(2))}`];
  if (nearest === undefined)
    return ["force", "length", "time"].flatMap((name, axis) => raised(name, wanted.powers[axis] ?? 0)).join("·");
  const factor = Number((10 ** (wanted.size - sizeOf(nearest))).toPrecision(3));
  return distance(nearest) < 0.01 ? nearest || "a pure number" : `units of ${factor} ${nearest}`.trim();
}
