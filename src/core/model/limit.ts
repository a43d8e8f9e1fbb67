/** The values that a number may take. Every bound that is given applies. */
export interface Limit {
  readonly above?: number;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly whole?: boolean;
  /** Zero is allowed although it lies outside the bounds. */
  readonly orZero?: boolean;
  /** Zero is refused although it lies within them, because desktop Excel sends a blank cell as 0. */
  readonly notZero?: boolean;
  /** Advice that follows a refusal. */
  readonly hint?: string;
}

/** A value on an inclusive limit is valid, even if rounding has put it just outside. */
export const SLACK = 1e-9;

export const POSITIVE: Limit = { above: 0 };
export const NOT_NEGATIVE: Limit = { atLeast: 0 };
export const COUNT: Limit = { atLeast: 1, whole: true };
/** A wall's length, a storey's height or a lever in m. The bound catches millimetres. */
export const MEMBER_LENGTH: Limit = { above: 0, atMost: 100 };
/** A wall's thickness in mm. The bound catches metres. */
export const THICKNESS: Limit = { atLeast: 50, atMost: 2000 };

export function isWithin(value: number, { above, atLeast, atMost, whole, orZero, notZero }: Limit): boolean {
  if (value === 0 && (orZero || notZero)) return !notZero;
  return (
    Number.isFinite(value) &&
    (above === undefined || value > above) &&
    (atLeast === undefined || value >= atLeast - SLACK) &&
    (atMost === undefined || value <= atMost + SLACK) &&
    (!whole || Number.isInteger(value))
  );
}

/** The whole number, bound or zero that a value misses only by rounding, as 8.4/2.8 misses 3. Else the value itself. */
export function withoutRounding(value: number, { atLeast, atMost, whole, orZero }: Limit): number {
  const meant = whole ? Math.round(value) : orZero && value <= SLACK ? 0 : Math.max(value, atLeast ?? value);
  const bounded = Math.min(meant, atMost ?? meant);
  return Math.abs(bounded - value) <= SLACK ? bounded : value;
}

/** The limit in words, to follow "must be": "above 0 and at most 200 m". */
export function describeLimit({ above, atLeast, atMost, whole, orZero, notZero }: Limit, unit: string): string {
  if (atLeast === 0 && atMost === undefined && !whole) return "0 or more, not negative";
  const bounds =
    atLeast !== undefined && atMost !== undefined
      ? [`from ${atLeast} to ${atMost}`]
      : [
          above === undefined ? "" : `above ${above}`,
          atLeast === undefined ? "" : `at least ${atLeast}`,
          atMost === undefined ? "" : `at most ${atMost}`,
        ];
  const range = `${bounds.filter(Boolean).join(" and ")} ${unit}`.trim();
  return `${orZero ? "0, or " : ""}${whole ? "a whole number, " : ""}${range}${notZero ? " and not 0" : ""}`;
}
