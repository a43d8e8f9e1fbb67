import type { Row } from "./rows";

const BELOW = /^(basement|cellar|kellari|sub|parking|lower ground|[bkp] ?\d*$)/i;
const GROUND = /^(ground|gf$|g$|maantaso|pohja)/i;
const ROOF = /^(roof|attic|penthouse|top|ullakko|vesikatto|katto)/i;

/** A number that rises with the storey that a name stands for, if the name tells. */
function rankOf(name: string): number | undefined {
  const number = /(?:(?<![\p{L}\d])[-−])?\d+(?:[.,]\d+)?/u.exec(name)?.[0];
  const value = number === undefined ? undefined : Number(number.replace("−", "-").replace(",", "."));
  if (BELOW.test(name)) return -Math.abs(value ?? 1);
  return GROUND.test(name) ? -0.5 : ROOF.test(name) ? Infinity : value;
}

/** The storeys from the top. People list them from the ground as often, and the loads would then be summed upside down. */
export function topFirst(rows: readonly Row[]): { rows: readonly Row[]; note?: string } {
  const ranks = rows.flatMap(({ storey }) => rankOf(String(storey ?? "")) ?? []);
  const steps = ranks.slice(1).map((rank, index) => Math.sign(rank - (ranks[index] ?? 0)));
  const [rises, falls] = [steps.includes(1), steps.includes(-1)];
  const [first, last] = [rows[0], rows.at(-1)];
  const [snowFirst, snowLast] = [Number(first?.snow) > 0, Number(last?.snow) > 0];
  if (rises && !falls && (snowLast || !snowFirst))
    return {
      rows: rows.toReversed(),
      note: `The storeys are listed from the ground up, and have been turned: ${last?.storey} is the top one.`,
    };
  const isDoubtful = rises || (snowLast && !snowFirst);
  return {
    rows,
    note: isDoubtful
      ? `Check the order of the storeys: they must be listed top first, and ${first?.storey} is taken as the top one.`
      : undefined,
  };
}
