import { size, sheetAreaText } from "../../sheet/model/address";
import { aboveAndBelow, addressFrom, refOf, type Spot } from "../cells/grid";
import { areaFrom, Pattern } from "../cells/pattern";
import { CELL, isDefinedName, NUMBER, piecesOf, withPiece, type Piece } from "../cells/pieces";
import { isMuchLike, isTens, isCommon } from "../cells/shape";
import { ofFormula as is } from "../evidence/of-formulas";
import type { Maybe } from "../evidence/scale";
import { suspect, type Context, type Rule, type Suspicion } from "./context";
import { addTo } from "../memo";
import { conversions } from "../units/infer";
import { isSameKind, PURE } from "../units/measure";

/** What an operand stands beside: in `=B2*B3/12`, the 12 has "B3 /" to its left, and more fully "B2 * B3 /". */
interface Company {
  readonly key: string;
  readonly cells: number;
  readonly operands: number;
}

/** A number or a cell in a formula. */
interface Use {
  readonly spot: Spot;
  readonly pattern: Pattern;
  readonly at: number;
  readonly operand: number | Spot;
  readonly companies: readonly Company[];
  /** For a number that multiplies or divides a cell: that operator, and the cell's unit. */
  readonly scales?: string;
}

const MOST_PIECES = 200;
/** How many operands to its left and to its right make a company. */
const WINDOWS = [
  [1, 0],
  [0, 1],
  [2, 0],
  [0, 2],
  [1, 1],
  [3, 0],
  [0, 3],
  [2, 1],
  [1, 2],
] as const;

function usesIn({ grid, units }: Context, pattern: Pattern, spot: Spot): Use[] {
  const areaOf = ({ reference }: Piece): ReturnType<typeof areaFrom> | undefined =>
    reference && areaFrom(reference, pattern, spot);
  const all = piecesOf(pattern);
  const line = (all.length > MOST_PIECES ? [] : all).flatMap((piece, at) => {
    const area = areaOf(piece);
    const isCell = area !== undefined || /^PI$/i.test(piece.text);
    return /^[()]$/.test(piece.text)
      ? []
      : [{ at, piece, area, isCell, text: area ? sheetAreaText(area) : piece.text.toUpperCase() }];
  });
  return line.flatMap(({ at, piece, area }, place) => {
    const operand =
      piece.kind === NUMBER ? Number(piece.text) : area && !piece.text.includes(":") && grid.within(area)[0];
    if (!operand) return [];
    const isOperator = (step: number, operators = "+-*/^"): boolean =>
      line[step]?.text.length === 1 && operators.includes(line[step].text);
    const isOperand = (step: number): boolean => line[step]?.isCell === true || line[step]?.piece.kind === NUMBER;
    // How many operands only arithmetic joins to it, on one side.
    const reach = (way: number): number => {
      let count = 0;
      while (count < 3 && isOperator(place + way * (2 * count + 1)) && isOperand(place + way * (2 * count + 2)))
        count++;
      return count;
    };
    const [before, after] = [reach(-1), reach(1)];
    const companies: Company[] = [];
    for (const [left, right] of WINDOWS) {
      const isBound =
        piece.kind === CELL
          ? left + right > 1
          : (left > 0 && isOperator(place - 1, "*/^")) || (right > 0 && isOperator(place + 1, "*/^"));
      if (left > before || right > after || !isBound) continue;
      const others = line.slice(place - 2 * left, place + 2 * right + 1).toSpliced(2 * left, 1);
      const cells = others.filter(({ isCell }) => isCell).length;
      if (cells > 0 || piece.kind === NUMBER)
        companies.push({ key: `${left} ${others.map(({ text }) => text).join(" ")}`, cells, operands: left + right });
    }
    const beside = piece.kind === NUMBER && isOperator(place - 1, "*/") ? line[place - 2]?.area : undefined;
    const cell = beside && size(beside) === 1 ? grid.within(beside)[0] : undefined;
    const counted = cell && units.of(cell).inferred;
    const [unit] = typeof counted === "object" && !counted.isGuessed ? counted.measures : [];
    const scales =
      unit && !isSameKind(unit, PURE)
        ? `${line[place - 1]?.text} ${unit.powers.join()} ${unit.size.toFixed(2)}`
        : undefined;
    return [{ spot, pattern, at, operand, companies, scales }];
  });
}

const isPlain = (value: number): boolean => Number.isInteger(value) && isCommon(value) && !isTens(value);

/** What a workbook's formulas have in the company of what. */
class Habits {
  private readonly uses = new Map<string, Use[]>();
  private readonly scalings = new Map<string, Map<number | Spot, Use[]>>();
  private readonly counts = new Map<number | Spot, number>();

  constructor(private readonly context: Context) {}

  add(use: Use): void {
    this.counts.set(use.operand, (this.counts.get(use.operand) ?? 0) + 1);
    if (use.scales) {
      const byNumber = this.scalings.get(use.scales) ?? new Map<number | Spot, Use[]>();
      this.scalings.set(use.scales, byNumber);
      addTo(byNumber, use.operand, use);
    }
    for (const { key } of use.companies) {
      const uses = this.uses.get(key) ?? this.uses.set(key, []).get(key);
      if (uses && uses.length < 50) uses.push(use);
    }
  }

  /** A number that the workbook has only once, where other formulas have one much like it. */
  ofNumber(own: Use, value: number): Suspicion | undefined {
    if (this.counts.get(value) !== 1 || isPlain(value)) return undefined;
    const camps = own.companies.map(({ key, cells }) => ({
      cells,
      uses: (this.uses.get(key) ?? []).filter(({ operand }) => isMuchLike(value, Number(operand))),
    }));
    const { uses = [] } =
      camps.findLast(
        ({ cells, uses }) =>
          uses.length > 0 && cells + uses.length > 2 && uses.every(({ operand }) => operand === uses[0]?.operand),
      ) ?? {};
    const usual = Number(uses[0]?.operand);
    if (uses.length === 0 || (this.counts.get(usual) === 1 && !isCommon(usual))) return undefined;
    return this.suspicion(own, String(usual), uses, !(isCommon(value) && !isTens(value)) && is.onlyHere(value));
  }

  /** A number that only here scales a value in its unit, and is much like one that often halves or converts such values. */
  ofScale(own: Use, value: number): Suspicion | undefined {
    const byNumber = this.scalings.get(own.scales ?? "");
    if (byNumber?.get(value)?.length !== 1 || isPlain(value) || isTens(value)) return undefined;
    const isAmerican = this.context.units.isAmerican(own.spot.page);
    const usual = [own.scales?.startsWith("/") ? 2 : NaN, ...conversions(isAmerican)].find(
      (each) => isMuchLike(value, each) && (byNumber.get(each)?.length ?? 0) > 1,
    );
    const uses = usual === undefined ? undefined : byNumber.get(usual);
    return uses && this.suspicion(own, String(usual), uses, is.oddNumber(value, Number(usual)), is.againstUnit);
  }

  /** A cell that is in some company only here, where other places have the cell above or below it. */
  ofCell(own: Use, cell: Spot): Suspicion | undefined {
    const usesOf = ({ key }: Company): Use[] => (this.uses.get(key) ?? []).filter((use) => use !== own);
    if (isDefinedName(piecesOf(own.pattern)[own.at])) return undefined;
    for (const meant of aboveAndBelow(cell)) {
      const company = own.companies.findLast(
        (each) => usesOf(each).length > 1 && usesOf(each).every(({ operand }) => operand === meant),
      );
      const uses = company ? usesOf(company) : [];
      // Where the other places are filled formulas, or have more cells of that row, each row is a case of its own.
      const isByRow = [own, ...uses].some(
        ({ spot, operand }) => typeof operand === "object" && operand.row === spot.row && operand.page === spot.page,
      );
      if (
        !company ||
        isByRow ||
        meant === own.spot ||
        own.companies.some((each) => usesOf(each).some(({ operand }) => operand === cell))
      )
        continue;
      const isFirm = uses.length + company.operands >= 5 && company.cells > 1;
      return isFirm
        ? this.suspicion(own, addressFrom(own.spot, meant), uses, is.everywhereElse(uses.length))
        : undefined;
    }
    return undefined;
  }

  private suspicion(
    { spot, pattern, at }: Use,
    usual: string,
    uses: readonly Use[],
    support: Maybe,
    lead = is.againstHabit,
  ): Suspicion {
    const { grid, calculator } = this.context;
    const pieces = piecesOf(pattern);
    const right = new Pattern(withPiece(pieces, at, usual), spot, spot.page.name, grid.names);
    const [others, expected] = [
      [...new Set(uses.map((use) => use.spot))],
      calculator.evaluate(spot, undefined, right) ?? null,
    ];
    const evidence = [lead(spot, pieces[at]?.text ?? "", usual, others, expected), support];
    return suspect(spot, "twin", evidence, { expected, right, inputs: others.slice(0, 2).map(refOf) });
  }
}

/** A part of a formula that the workbook has in other places too, but with another number or the next cell. */
export const againstHabit: Rule = function* (context) {
  const habits = new Habits(context);
  const lone: Use[] = [];
  for (const [pattern, [spot, copy]] of context.grid.pages.flatMap(({ copies }) => [...copies])) {
    const uses = spot ? usesIn(context, pattern, spot) : [];
    uses.forEach((use) => habits.add(use));
    if (!copy && typeof spot?.value === "number") lone.push(...uses);
    yield;
  }
  for (const use of lone)
    yield typeof use.operand === "number"
      ? (habits.ofNumber(use, use.operand) ?? habits.ofScale(use, use.operand))
      : habits.ofCell(use, use.operand);
};
