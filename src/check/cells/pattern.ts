import { fromCol, toCol } from "@borgar/fx";
import { asArithmetic, type Arithmetic } from "../../expr/arithmetic";
import { childrenOf, parseFormula, type Tree } from "../../expr/evaluate";
import { parseArea, size, type Position, type SheetArea } from "../../sheet/model/address";
import type { DefinedName } from "../../sheet/model/book";
import { resolveName } from "../../sheet/formulas/formula";
import { shapeOf, type Term } from "./shape";
import { memo } from "../memo";

/** An area as a pattern's first formula writes it. An edge marked 1 moves when the formula is filled. */
export interface Reference {
  readonly area: SheetArea;
  readonly moves: readonly [top: number, left: number, bottom: number, right: number];
  /** It names one cell, wherever the formula is filled to. */
  readonly isCell: boolean;
  /** It is a defined name. */
  readonly isNamed: boolean;
}

const CELL = /"[^"]*"|'[^']*'|\[[^\]]*\]|(?<![\p{L}\d_.])(\$?)([A-Za-z]{1,3})(\$?)(\d+)(?![\p{L}\d_(.!])/gu;

type Rewrite = (col: number, isColFixed: boolean, row: number, isRowFixed: boolean) => string;

function rewriteCells(formula: string, rewrite: Rewrite): string {
  return formula.replace(CELL, (match, colMark: string, col: string | undefined, rowMark: string, row: string) =>
    col === undefined || fromCol(col) > 16383
      ? match
      : rewrite(fromCol(col), colMark !== "", Number(row) - 1, rowMark !== ""),
  );
}

/** The same text for all formulas of one pattern. */
export function patternKey(formula: string, at: Position): string {
  return rewriteCells(
    formula,
    (col, isColFixed, row, isRowFixed) =>
      `\0${isColFixed ? `$${col}` : col - at.col}\0${isRowFixed ? `$${row}` : row - at.row}\0`,
  );
}

/** The text of a formula before a cell that it names, or after the last. */
interface Stretch {
  readonly text: string;
  readonly cell?: Parameters<Rewrite>;
}

function piecesOf(formula: string): Stretch[] {
  const cells: Parameters<Rewrite>[] = [];
  const texts = rewriteCells(formula.replaceAll("\0", ""), (...cell) => (cells.push(cell), "\0")).split("\0");
  return texts.map((text, at) => ({ text, cell: cells[at] }));
}

const letters: string[] = [];

/** The pattern's formula as it would stand in another cell, unless it would point off the sheet. */
export function formulaAt({ pieces, origin }: Pattern, at: Position): string | undefined {
  let moved = "";
  for (const { text, cell } of pieces) {
    moved += text;
    if (!cell) continue;
    const col = cell[1] ? cell[0] : cell[0] + at.col - origin.col;
    const row = cell[3] ? cell[2] : cell[2] + at.row - origin.row;
    if (col < 0 || row < 0) return undefined;
    moved += `${cell[1] ? "$" : ""}${(letters[col] ??= toCol(col))}${cell[3] ? "$" : ""}${row + 1}`;
  }
  return moved;
}

/** A formula without its cells and numbers, so that two which differ only in those are the same. */
export function skeleton(formula: string): string {
  return rewriteCells(formula, () => "#")
    .replace(/\d+\.?\d*/g, "#")
    .replace(/\s/g, "")
    .toUpperCase();
}

/** The cells of a reference that is no defined name. Its sheet is "" where it names none. */
const plainReference = memo((text: string): Pick<Reference, "area" | "moves"> | undefined => {
  const area = parseArea(text, "");
  const corners: [row: number, col: number][] = [];
  rewriteCells(text, (_col, isColFixed, _row, isRowFixed) => String(corners.push([+!isRowFixed, +!isColFixed])));
  const [first = [0, 0], last = first] = corners;
  return area && { area, moves: [...first, ...last] };
});

function referenceOf(text: string, own: string, names: readonly DefinedName[]): Reference | undefined {
  const plain = plainReference(text);
  const area = plain?.area ?? parseArea(resolveName(text, own, names)?.formula ?? "", own);
  if (!area) return undefined;
  const { sheet, top, bottom, left, right } = area;
  return {
    area: { sheet: sheet || own, top, bottom, left, right },
    moves: plain?.moves ?? [0, 0, 0, 0],
    isCell: size(area) === 1 && !text.includes(":"),
    isNamed: !plain,
  };
}

function treeIn(formula: string): Tree | undefined {
  try {
    return parseFormula(formula);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** What a formula has in common with its copies, filled down or across. It is parsed once for them all. */
export class Pattern {
  /** Missing where the formula cannot be parsed. */
  readonly tree: Tree | undefined;
  /** By their text in `formula`. A defined name that stands for cells is among them. */
  readonly references: ReadonlyMap<string, Reference>;
  readonly functions: readonly string[];
  readonly literals: readonly number[];
  /** Where it is plain arithmetic on single cells. */
  readonly arithmetic:
    { readonly cells: readonly Reference[]; readonly calculate: Arithmetic["calculate"] } | undefined;
  private knownShape: Term | undefined = undefined;
  private knownPieces: readonly Stretch[] | undefined = undefined;

  constructor(
    readonly formula: string,
    readonly origin: Position,
    sheet: string,
    names: readonly DefinedName[],
  ) {
    const references = new Map<string, Reference>();
    const [functions, literals]: [string[], number[]] = [[], []];
    function visit(node: Tree): void {
      if (node.type === "Literal" && typeof node.value === "number") literals.push(node.value);
      if (node.type === "CallExpression" && node.callee.type === "Identifier")
        functions.push(node.callee.name.toUpperCase());
      if (node.type === "ReferenceIdentifier" && !references.has(node.value)) {
        const reference = referenceOf(node.value, sheet, names);
        if (reference) references.set(node.value, reference);
      }
      childrenOf(node).forEach(visit);
    }
    let tree = treeIn(formula);
    let plain: Arithmetic | undefined;
    try {
      if (tree) visit(tree);
      plain = tree && asArithmetic(tree);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      tree = undefined;
    }
    this.tree = tree;
    this.references = tree ? references : new Map();
    this.functions = tree ? functions : [];
    this.literals = tree ? literals : [];
    const cells = (plain?.operands ?? []).flatMap((text) => references.get(text) ?? []);
    const isOnCells = cells.length === plain?.operands.length && cells.every(({ isCell }) => isCell);
    this.arithmetic = plain && isOnCells ? { cells, calculate: plain.calculate } : undefined;
  }

  get shape(): Term | undefined {
    return (this.knownShape ??= this.tree && shapeOf(this.tree));
  }

  get pieces(): readonly Stretch[] {
    return (this.knownPieces ??= piecesOf(this.formula));
  }
}

/** Where a pattern's reference points from one of the pattern's cells. */
export function areaFrom({ area, moves }: Reference, { origin }: Pattern, at: Position): SheetArea {
  const down = at.row - origin.row;
  const across = at.col - origin.col;
  const top = area.top + moves[0] * down;
  const left = area.left + moves[1] * across;
  const bottom = area.bottom + moves[2] * down;
  const right = area.right + moves[3] * across;
  return {
    sheet: area.sheet,
    top: Math.min(top, bottom),
    bottom: Math.max(top, bottom),
    left: Math.min(left, right),
    right: Math.max(left, right),
  };
}

/** The reference of a formula that does nothing but repeat one cell. */
export function copiedReference({ tree, references }: Pattern): Reference | undefined {
  const bare = tree?.type === "UnaryExpression" && tree.operator === "+" ? tree.arguments[0] : tree;
  return bare?.type === "ReferenceIdentifier" ? references.get(bare.value) : undefined;
}
