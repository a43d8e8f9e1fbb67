export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The 15 digits that Excel compares, so that rounding cannot carry a value over a step of a rule. */
export function settled(value: number): number {
  return Number(value.toPrecision(15));
}
