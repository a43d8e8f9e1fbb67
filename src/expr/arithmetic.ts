import type { Tree } from "./evaluate";

/** A formula of plain arithmetic, made ready to be calculated many times. */
export interface Arithmetic {
  /** The references and names that it takes, each once. */
  readonly operands: readonly string[];
  /** What `evaluate` gives for these numbers, or NaN where only `evaluate` can tell. */
  readonly calculate: (numbers: readonly number[]) => number;
}

type Calculate = Arithmetic["calculate"];

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);

const OPERATORS: Readonly<Record<string, (a: Calculate, b: Calculate) => Calculate>> = {
  "+": (a, b) => (numbers) => finite(a(numbers) + b(numbers)),
  "-": (a, b) => (numbers) => finite(a(numbers) - b(numbers)),
  "*": (a, b) => (numbers) => finite(a(numbers) * b(numbers)),
  "/": (a, b) => (numbers) => finite(a(numbers) / b(numbers)),
  "^": (a, b) => (numbers) => {
    const base = a(numbers);
    return base === 0 || Number.isNaN(base) ? NaN : finite(base ** b(numbers));
  },
};
const OF_ONE = new Map(Object.entries({ SQRT: Math.sqrt, LN: Math.log, EXP: Math.exp, ABS: Math.abs }));
const OF_SEVERAL = new Map(Object.entries({ MIN: Math.min, MAX: Math.max }));

function compile(node: Tree | null, operands: string[]): Calculate | undefined {
  if (node?.type === "Literal") {
    const { value } = node;
    return typeof value === "number" ? () => value : undefined;
  }
  if (node?.type === "ReferenceIdentifier") {
    const at = operands.includes(node.value) ? operands.indexOf(node.value) : operands.push(node.value) - 1;
    return (numbers) => numbers[at] as number;
  }
  if (!node || !("arguments" in node)) return undefined;
  const parts = node.arguments.map((each) => compile(each, operands));
  const [a, b] = parts;
  if (!a || !parts.every((part) => part !== undefined)) return undefined;
  if (node.type === "UnaryExpression") return node.operator === "-" ? (numbers) => 0 - a(numbers) : undefined;
  if (node.type === "BinaryExpression") return b && OPERATORS[node.operator]?.(a, b);
  const name = node.callee.type === "Identifier" ? node.callee.name.toUpperCase() : "";
  const [one, several] = [OF_ONE.get(name), OF_SEVERAL.get(name)];
  if (one && !b) return (numbers) => finite(one(a(numbers)));
  return several && ((numbers) => several(...parts.map((part) => part(numbers))));
}

/** Undefined for a formula that is more than arithmetic on single numbers. */
export function asArithmetic(tree: Tree): Arithmetic | undefined {
  const operands: string[] = [];
  const calculate = compile(tree, operands);
  return calculate && { operands, calculate };
}
