import { childrenOf, type Tree } from "../../expr/evaluate";
import { a1, cellText, corner, size, type CellRef } from "../../sheet/model/address";
import type { Grid, Spot } from "../cells/grid";
import { areaFrom, copiedReference, type Pattern, type Reference } from "../cells/pattern";
import { ofCell as is } from "../evidence/of-cells";
import { suspect, type Rule } from "./context";

/** Functions that take a blank for a zero. */
const ARITHMETIC = /^(ABS|SQRT|LN|LOG|LOG10|EXP|POWER|SIN|COS|TAN|ATAN|RADIANS|DEGREES|ROUND|ROUNDUP|ROUNDDOWN|INT)$/;
/** One blank is reported at this many of the cells that use it. */
const MOST_PER_BLANK = 50;

/**
 * The single cells that a formula calculates with. A cell that it tests may well be optional, and so may one in a
 * branch, unless `inBranches` asks for the factors there, or for all.
 */
function operands(pattern: Pattern, inBranches?: "factors" | "all"): Reference[] {
  const [used, tested] = [new Set<string>(), new Set<string>()];
  function visit(node: Tree, isOperand: boolean, isInBranch = false): void {
    if (node.type === "ReferenceIdentifier") (isOperand ? used : tested).add(node.value);
    const name =
      node.type === "CallExpression" && node.callee.type === "Identifier" ? node.callee.name.toUpperCase() : "";
    const calculates = "operator" in node ? /^[-+*/^%]$/.test(node.operator) : ARITHMETIC.test(name);
    const isProduct = "operator" in node && /^[*/]$/.test(node.operator);
    const isChoice = /^IF/.test(name);
    for (const [at, child] of childrenOf(node).entries()) {
      const isTest = name === "IF" && at === 0;
      if (isChoice && !isTest && (name !== "IF" || !inBranches)) continue;
      if (child.type !== "ReferenceIdentifier" || !isInBranch || isProduct || inBranches === "all")
        visit(child, calculates, isInBranch || (isChoice && !isTest));
    }
  }
  if (pattern.tree) visit(pattern.tree, true);
  return [...used]
    .flatMap((text) => (tested.has(text) ? [] : (pattern.references.get(text) ?? [])))
    .filter(({ area }) => size(area) === 1);
}

const isBlank = (grid: Grid, reference: Reference, pattern: Pattern, spot: Spot): boolean =>
  !grid.cellOf(reference, pattern, spot) && grid.page(reference.area.sheet) !== undefined;

function blanksOf(grid: Grid, spot: Spot, pattern: Pattern, references: readonly Reference[]): CellRef[] {
  return references
    .filter((reference) => isBlank(grid, reference, pattern, spot))
    .map((reference) => corner(areaFrom(reference, pattern, spot)));
}

/** The operands, in any branch, that stand next to a number which the same formula takes. */
function besideTaken(grid: Grid, spot: Spot, pattern: Pattern): Reference[] {
  const taken = grid.precedents(spot).filter(({ value }) => typeof value === "number");
  return operands(pattern, "all").filter((reference) => {
    const { sheet, top, left } = areaFrom(reference, pattern, spot);
    const page = grid.page(sheet);
    return taken.some((cell) => cell.page === page && cell.col === left && Math.abs(cell.row - top) === 1);
  });
}

/** A formula that calculates with a blank cell, unless blanks are usual where it is filled. */
export const blankReference: Rule = function* ({ grid, recognition }) {
  const reported = new Map<string, number>();
  for (const [pattern, spots] of grid.pages.flatMap(({ copies }) => [...copies])) {
    const [only] = spots;
    const cells = spots.length;
    const isAlone = only !== undefined && cells === 1;
    const plain = operands(pattern, isAlone && only.value === 0 ? "factors" : undefined);
    const isChoice = isAlone && pattern.functions.includes("IF");
    const references = isChoice ? [...new Set([...plain, ...besideTaken(grid, only, pattern)])] : plain;
    const withBlanks = spots
      .filter((spot) => references.some((reference) => isBlank(grid, reference, pattern, spot)))
      .map((spot) => [spot, blanksOf(grid, spot, pattern, references)] as const);
    yield;
    const fixed = references.filter(({ moves }) => !moves.includes(1));
    const isUsual = withBlanks.length > 1 && withBlanks.length > cells / 4;
    for (const [spot, all] of withBlanks) {
      const blanks = isUsual ? blanksOf(grid, spot, pattern, fixed) : all;
      // A spare row of a table waits for all its inputs.
      const isSpare =
        cells > 2 &&
        references.length > 1 &&
        (spot.page.rows.get(spot.row) ?? []).every((each) => each.pattern ?? each.col === 0);
      const [first] = blanks;
      const count = first ? (reported.get(cellText(first)) ?? 0) : MOST_PER_BLANK;
      if (!first || isSpare || count >= MOST_PER_BLANK) continue;
      reported.set(cellText(first), count + 1);
      const listed = blanks.map((blank) => (grid.page(blank.sheet) === spot.page ? a1(blank) : cellText(blank)));
      const isIdle = copiedReference(pattern) && !grid.isTaken(spot) && !recognition.first(spot)?.label.unit;
      yield suspect(spot, "blank-reference", [is.takesBlank(spot, listed), isIdle && is.idleCopy()], {
        like: cellText(first),
      });
    }
  }
};
