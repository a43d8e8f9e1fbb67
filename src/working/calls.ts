import type { CallExpression } from "@borgar/fx";

import { childrenOf, evaluate, parseFormula, sourceOf, type Scope, type Tree } from "../expr/evaluate";
import { asMatrix, isErrorValue, NotEvaluated, type ErrorValue, type Operand } from "../expr/values";
import { findFunction } from "../functions/catalogue";
import type { CatalogueEntry, Outcome } from "../functions/define";
import { trace, type Traced } from "../functions/steps/trace";
import type { RawArgument } from "../functions/values/typed";

/** One call of a Loadpath function within a formula. */
export interface Call extends Omit<Traced, "outcome"> {
  readonly entry: CatalogueEntry;
  /** As it stands in the formula. */
  readonly text: string;
  /** How each argument is written. */
  readonly written: readonly string[];
  /** The formula takes a branch that does not need it. */
  readonly unused: boolean;
  readonly args: readonly RawArgument[];

  /** Missing where the call could not be made. `obstacle` then says why. */
  readonly outcome?: Outcome;
  readonly obstacle?: string;
}

type Made = Pick<Call, "args" | "steps" | "results" | "outcome" | "obstacle">;

export interface Explained {
  /** The innermost first, as they are calculated. */
  readonly calls: readonly Call[];
  /** The whole formula's result, unless it holds something that the evaluator does not know. */
  readonly result?: Operand;
  readonly notEvaluated?: string;
}

function attempt(calculate: () => Operand): Pick<Explained, "result" | "notEvaluated"> {
  try {
    return { result: calculate() };
  } catch (error) {
    if (error instanceof NotEvaluated) return { notEvaluated: error.message };
    throw error;
  }
}

function make(
  entry: CatalogueEntry,
  operands: readonly (Operand | undefined)[],
  written: readonly string[],
): [Made, Operand] {
  for (const [index, operand] of operands.entries()) {
    const error = asMatrix(operand ?? null)
      .flat()
      .find((value): value is ErrorValue => isErrorValue(value));
    const name = (entry.parameters[index] ?? entry.parameters.at(-1))?.name;
    if (error)
      return [
        {
          args: [],
          steps: [],
          results: [],
          obstacle: `Its argument ${name}, which is ${written[index]}, holds the error ${error.error}.`,
        },
        error,
      ];
  }
  const args = operands as readonly RawArgument[];
  const traced = trace(entry, args);
  return [{ args, ...traced }, traced.outcome.error ? traced.outcome : traced.outcome.value];
}

/** A scope in which our functions can be called as well. */
export function withFunctions(cells: Scope): Scope {
  return {
    resolve: (reference) => cells.resolve(reference),
    call(name, operands) {
      const entry = findFunction(name);
      return entry && make(entry, operands, [])[1];
    },
  };
}

/** Evaluates a formula, and records each call of a Loadpath function in it. Throws a SyntaxError for a malformed one. */
export function explainFormula(formula: string, cells: Scope): Explained {
  const tree = parseFormula(formula);
  const textOf = (node: Tree | null): string => sourceOf(node, formula);
  const made = new Map<Tree, Made>();
  const scope: Scope = {
    resolve: (reference) => cells.resolve(reference),
    call(name, operands, node) {
      const entry = findFunction(name);
      if (!entry) return undefined;
      const [call, result] = make(entry, operands, node.arguments.map(textOf));
      made.set(node, call);
      return result;
    },
  };
  const whole = attempt(() => evaluate(tree, scope));
  const reached = new Set(made.keys());

  const calls: Call[] = [];
  function visit(node: Tree, hasLocalNames: boolean): void {
    childrenOf(node).forEach((child) =>
      visit(child, hasLocalNames || node.type === "LetExpression" || node.type === "LambdaExpression"),
    );
    const entry =
      node.type === "CallExpression" && node.callee.type === "Identifier" ? findFunction(node.callee.name) : undefined;
    if (!entry) return;
    const unknown = made.has(node)
      ? undefined
      : hasLocalNames
        ? "names from LET or LAMBDA"
        : attempt(() => evaluate(node, scope)).notEvaluated;
    const call = made.get(node) ?? {
      args: [],
      steps: [],
      results: [],
      obstacle: `Its arguments cannot be worked out here, because of ${unknown}. Put them in cells of their own.`,
    };
    const unused = whole.result !== undefined && !reached.has(node);
    calls.push({ entry, text: textOf(node), written: (node as CallExpression).arguments.map(textOf), unused, ...call });
  }
  visit(tree, false);
  return { ...whole, calls };
}
