/** The values that a number may take: those that its rule covers, and that a real building has. Every bound that is given applies. */
export interface Limit {
  readonly above?: number;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly whole?: boolean;
  /** The bounds hold for its size, whatever its sign. */
  readonly signed?: boolean;
  /** Zero is allowed although it lies outside the bounds. */
  readonly orZero?: boolean;
  /** Zero is refused although it lies within them, because desktop Excel sends a blank cell as 0. */
  readonly notZero?: boolean;
  /** Advice that follows a refusal. */
  readonly hint?: string;
}

/** A value on an inclusive limit is valid, even if rounding has put it just outside. */
export const SLACK = 1e-9;

export const between = (atLeast: number, atMost: number): Limit => ({ atLeast, atMost });
export const zeroOr = (atLeast: number, atMost: number): Limit => ({ atLeast, atMost, orZero: true });
export const eitherWay = (atMost: number): Limit => ({ atMost, signed: true });
export const countTo = (atMost: number): Limit => ({ atLeast: 1, atMost, whole: true });

export function isWithin(value: number, { above, atLeast, atMost, whole, signed, orZero, notZero }: Limit): boolean {
  if (value === 0 && (orZero || notZero)) return !notZero;
  const size = signed ? Math.abs(value) : value;
  return (
    Number.isFinite(size) &&
    (above === undefined || size > above) &&
    (atLeast === undefined || size >= atLeast - SLACK) &&
    (atMost === undefined || size <= atMost + SLACK) &&
    (!whole || Number.isInteger(size))
  );
}

/** A quick test for the values that are within a limit, and that `withoutRounding` leaves as they are. */
export function clearlyWithin(limit: Limit = {}): (value: number) => boolean {
  const { above = -Infinity, atLeast = -Infinity, atMost = Number.MAX_VALUE, whole = false, signed = false } = limit;
  const takesZero = isWithin(0, limit);
  return (value) => {
    const size = signed ? Math.abs(value) : value;
    if (Math.abs(size) <= SLACK) return size === 0 && takesZero;
    return size > above && size >= atLeast && size <= atMost && (!whole || Number.isInteger(size));
  };
}

/** The whole number, bound or zero that a value misses only by rounding, as 8.4/2.8 misses 3. Else the value itself. */
export function withoutRounding(value: number, limit: Limit): number {
  const { atLeast, atMost, whole, signed, orZero } = limit;
  if (signed && value < 0) return 0 - withoutRounding(-value, limit);
  const meant = whole ? Math.round(value) : orZero && value <= SLACK ? 0 : Math.max(value, atLeast ?? value);
  const bounded = Math.min(meant, atMost ?? meant);
  return Math.abs(bounded - value) <= SLACK ? bounded : value;
}

/** Thousands are parted by a space, which no reader takes for a decimal mark. */
const grouped = (bound: number): string =>
  Math.abs(bound) < 1e5 ? String(bound) : String(bound).replace(/\B(?=(\d{3})+$)/g, " ");

/** The limit in words, to follow "must be": "from 0.1 to 200 m". */
export function describeLimit({ above, atLeast, atMost, whole, signed, orZero, notZero }: Limit, unit: string): string {
  if (atLeast === 0 && atMost === undefined && !whole) return "0 or more, not negative";
  const bounds =
    atLeast !== undefined && atMost !== undefined
      ? [`from ${grouped(atLeast)} to ${grouped(atMost)}`]
      : [
          above === undefined ? "" : `above ${grouped(above)}`,
          atLeast === undefined ? "" : `at least ${grouped(atLeast)}`,
          atMost === undefined ? "" : `at most ${grouped(atMost)}`,
        ];
  const range = `${bounds.filter(Boolean).join(" and ")} ${unit}`.trim() + (signed ? " either way" : "");
  return `${orZero ? "0, or " : ""}${whole ? "a whole number, " : ""}${range}${notZero ? " and not 0" : ""}`;
}
