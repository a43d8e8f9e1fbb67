import type { Book } from "../sheet/model/book";
import type { Task } from "../sheet/host/host";
import { grounded } from "./basis";
import { Calculator } from "./cells/calculator";
import { Grid, refOf, type Spot } from "./cells/grid";
import { Marks } from "./cells/marks";
import { coverageOf } from "./cover";
import { SEVERITIES, type Checked, type CheckResult, type Finding } from "./finding";
import { isFindingsSheet } from "./findings-sheet";
import { Recognition } from "./recognise";
import { writtenArithmetic } from "./rules/arithmetic";
import { blankReference } from "./rules/blank-reference";
import { againstTheClause } from "./rules/clause";
import type { Context, Rule, Suspicion } from "./rules/context";
import { contradictedCopy } from "./rules/copy";
import { errorValue } from "./rules/error-value";
import { overtyped } from "./rules/overtyped";
import { brokenPattern } from "./rules/pattern";
import { shortSum } from "./rules/short-sum";
import { staleValue } from "./rules/stale";
import { textNumber } from "./rules/text-number";
import { nearlyKnown } from "./rules/form";
import { againstHabit } from "./rules/habits";
import { shortProduct } from "./rules/products";
import { unlikeItsTwins } from "./rules/twins";
import { unitsThatClash } from "./rules/units";
import { unlikeItsLabel } from "./rules/label";
import { slippedReference } from "./rules/reference";
import { Symbols } from "./recognise/symbols";
import { Units } from "./units";
import { nameOf, NO_LABEL } from "./text/label";
import { inTurns, pacerOf, type Pacer } from "./turns";
import { verdictsOn } from "./verdicts";

const RULES: readonly Rule[] = [
  overtyped,
  brokenPattern,
  shortSum,
  blankReference,
  contradictedCopy,
  textNumber,
  errorValue,
  staleValue,
  unlikeItsLabel,
  unlikeItsTwins,
  againstHabit,
  shortProduct,
  nearlyKnown,
  unitsThatClash,
  slippedReference,
];

export interface CheckOptions extends Task {
  /** False for a CSV file, in which numbers and text are the same. */
  readonly hasTypes?: boolean;
  /** Gives the evidence for each finding, and for each suspicion that was passed over. */
  readonly explain?: boolean;
}

async function prepare(book: Book, run: Pacer, hasTypes: boolean): Promise<Context> {
  const grid = new Grid({ ...book, sheets: book.sheets.filter((sheet) => !isFindingsSheet(sheet)) });
  const calculator = new Calculator(grid);
  const recognition = new Recognition(grid);
  const { formulas } = grid;
  await run(
    0.05,
    inTurns(formulas, (spot) => spot.page.parse(spot, grid.names)),
  );
  await run(
    0.15,
    inTurns(formulas, (spot) => calculator.settle(spot)),
  );
  for (const page of grid.pages) await run(0.3, recognition.read(page));
  const [symbols, units] = [new Symbols(recognition), new Units(grid, recognition)];
  return {
    grid,
    calculator,
    recognition,
    symbols,
    units,
    hasTypes,
    agreed: new Marks(),
    recomputed: new Marks(),
    screened: new Marks(),
  };
}

/** What a workbook's cells hold and are called, without judging them. */
export function survey(book: Book, task: Task = {}): Promise<Context> {
  return prepare(book, pacerOf(task), true);
}

/** Checks the hand calculations of a workbook, and changes nothing. */
export async function checkBook(
  book: Book,
  { hasTypes = true, explain = false, ...task }: CheckOptions = {},
): Promise<CheckResult> {
  const run = pacerOf(task);
  const context = await prepare(book, run, hasTypes);
  const sums = await run(0.45, writtenArithmetic(context));
  const clauses = await run(0.5, againstTheClause(context, sums.wrong));
  const suspicions: Suspicion[] = [...clauses.suspicions];
  for (const rule of RULES) await run(0.8, rule(context), (each) => each && suspicions.push(each));
  const { findings, passedOver } = await run(0.9, verdictsOn(context, suspicions, clauses.recalculations, explain));

  const order = new Map(context.grid.pages.map(({ name, index }) => [name, index]));
  const byPlace = ({ at: a }: Pick<Finding, "at">, { at: b }: Pick<Finding, "at">): number =>
    (a.sheet === b.sheet ? 0 : (order.get(a.sheet) ?? 0) - (order.get(b.sheet) ?? 0)) || a.row - b.row || a.col - b.col;
  const spotAt = ({ at }: Pick<Finding, "at">): Spot | undefined => context.grid.page(at.sheet)?.at(at.row, at.col);
  const [done, doubted] = [new Marks(), new Marks()];
  for (const { at, alike = [] } of findings) for (const each of [at, ...alike]) doubted.add(spotAt({ at: each }));
  const byLabel = context.grid.formulas
    .filter((spot) => context.recomputed.has(spot))
    .map((spot): Checked => ({
      at: refOf(spot),
      rule: "label",
      quantity: nameOf(context.recognition.first(spot)?.label ?? NO_LABEL) || "written formula",
    }));
  let checked: Checked[] = [];
  for (const list of [clauses.checked, sums.checked, byLabel]) {
    checked = checked.concat(list.filter((each) => !done.has(spotAt(each))));
    for (const each of list) done.add(spotAt(each));
  }
  const sets = { doubted, checked: done, inputs: clauses.inputs };
  // A value that others were recomputed from is counted among the inputs, and a line whose sum holds is checked.
  const isCovered = (spot: Spot | undefined): boolean => done.has(spot) || (clauses.inputs.has(spot) && !spot?.pattern);
  return {
    findings: findings
      .map((finding) => grounded(context.grid, finding))
      .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || byPlace(a, b)),
    checked: checked.sort(byPlace),
    unchecked: [...clauses.unchecked, ...sums.unchecked].filter((each) => !isCovered(spotAt(each))).sort(byPlace),
    passedOver,
    ...coverageOf(context, sets),
  };
}
