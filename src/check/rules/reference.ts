import { a1 } from "../../sheet/model/address";
import { areaFrom, type Pattern } from "../cells/pattern";
import { areNeighbours, isTyped, refOf, type Spot } from "../cells/grid";
import { constantOf, soleBase, termsIn, type Term } from "../cells/shape";
import { ofFormula as is } from "../evidence/of-formulas";
import { gathered, type Maybe } from "../evidence/scale";
import { nameOf, NO_LABEL } from "../text/label";
import { suspect, type Context, type Rule, type Suspicion } from "./context";
import { cellsIn } from "../cells/factors";
import { idleNear, isIdle } from "../cells/idle";
import { agree } from "../units/infer";
import { isSameKind, PURE } from "../units/measure";

const MOST_BARE = 2;
/** Numbers that mostly multiply a cell, and seldom stand alone in a sum. */
const COEFFICIENTS = [0.5, 2];

/** The one cell in a term, whatever its coefficient. */
const nameIn = ({ factors: [first, second] }: Term): string | undefined =>
  !second && first?.power === 1 && first.base.is === "name" ? first.base.text : undefined;

/** A cell that a formula divides by itself, takes from itself or adds to itself. */
function selfSame({ grid }: Context, spot: Spot, pattern: Pattern): Maybe {
  const lists = (pattern.shape ? termsIn(pattern.shape) : []).flatMap(({ factors }) => [
    factors.map(({ base, power }) => ({
      text: base.is === "name" ? base.text : undefined,
      way: Math.sign(power),
      isTerm: false,
    })),
    ...factors.map(({ base }) =>
      (base.is === "sum" ? base.terms : []).map((term) => ({ text: nameIn(term), way: term.sign, isTerm: true })),
    ),
  ]);
  // In (a − c) − (b − c) the c is meant to cancel.
  const pairs = lists.flatMap((all) =>
    all.flatMap((a, at) =>
      all
        .slice(at + 1)
        .flatMap((b) =>
          a.text && a.text === b.text && (a.way === b.way || all.length === 2 || !a.isTerm) ? [[a, b] as const] : [],
        ),
    ),
  );
  const [a, b] = pairs[0] ?? [];
  const reference = pattern.references.get(a?.text ?? "");
  const [cell] = reference ? grid.within(areaFrom(reference, pattern, spot)) : [];
  return cell && (a?.way === b?.way ? is.addsItself : is.cancels)(spot, cell);
}

/** In B5*C5+B6*C7+B7*C7+B8*C8, the second term. */
function straddles(context: Context, spot: Spot, pattern: Pattern): Maybe {
  const sums = termsIn(pattern.shape as Term).flatMap(({ factors }) =>
    factors.flatMap(({ base }) => (base.is === "sum" ? [base.terms] : [])),
  );
  return sums.map((terms) => {
    const pairs = terms
      .map((term) => cellsIn(context.grid, spot, term).map(({ cell }) => cell))
      .filter(({ length }) => length === 2);
    const [odd, other] = pairs.filter(([a, b]) => a?.row !== b?.row);
    const columns = (pair: readonly Spot[]): string =>
      pair
        .map(({ col }) => col)
        .sort()
        .join();
    const isAlone = odd && !other && Math.abs((odd[0]?.row ?? 0) - (odd[1]?.row ?? 0)) === 1;
    return isAlone && pairs.filter((pair) => columns(pair) === columns(odd)).length > 2 && is.straddles(spot, odd);
  });
}

/** The cells that a formula multiplies by themselves. */
const squaredIn = (context: Context, spot: Spot, pattern: Pattern): Spot[] =>
  termsIn(pattern.shape as Term)
    .flatMap((term) => cellsIn(context.grid, spot, term))
    .flatMap(({ cell, power }) =>
      Math.abs(power) === 2 &&
      new RegExp(`\\b${a1(cell)}\\b[^-+]*\\b${a1(cell)}\\b`).test(pattern.formula.replaceAll("$", "")) &&
      !/\^|POWER/i.test(pattern.formula.replace(/\^\(.*?\)/g, ""))
        ? cell
        : [],
    );

/** A formula that is one number, beside a like value that nothing takes, has lost its reference to that. */
function bareNumber({ grid, recognition, units }: Context, spot: Spot): Suspicion | undefined {
  const { page, row, col } = spot;
  const nameAt = (cell: Spot): string => nameOf(recognition.first(cell)?.label ?? NO_LABEL);
  const isAkin = (cell: Spot): boolean => {
    const [own, other] = [spot, cell].map((each) => units.stated(each)?.measures[0]);
    const isSameUnit = own !== undefined && other !== undefined && isSameKind(own, other) && !isSameKind(own, PURE);
    return isSameUnit || cell.row === row || (nameAt(cell) !== "" && nameAt(spot).includes(nameAt(cell)));
  };
  const idle = [page.at(row - 1, col), page.at(row, col - 1), page.at(row, col - 2)].find(
    (each) => isIdle(grid, each) && isAkin(each),
  );
  return idle && suspect(spot, "reference", [is.bareNumber(spot), is.leftIdle(spot, idle)], { inputs: [refOf(idle)] });
}

/** In `=2+B3*B4` or `=B1-40`, beside an idle input in the sum's unit, the number has lost that cell or stands for it. */
function bareTerm({ grid, units }: Context, spot: Spot, { shape }: Pattern): Suspicion | undefined {
  const sum = shape && soleBase(shape);
  const numbers = sum?.is === "sum" ? sum.terms.flatMap((term) => constantOf(term) ?? []).map(Math.abs) : [];
  const own = numbers.length === 1 ? units.of(spot).inferred : undefined;
  if (typeof own !== "object" || own.isGuessed || own.measures.some((each) => isSameKind(each, PURE))) return undefined;
  const [number = NaN] = numbers;
  const taken = grid.precedents(spot);
  const idle = idleNear(grid, spot).find((cell) => {
    const stated = units.stated(cell);
    const isAlike = stated !== undefined && agree(stated, own).length > 0;
    const isBeside = taken.some((each) => areNeighbours(each, cell));
    return isAlike && (cell.value === number ? isTyped(cell) : isBeside && COEFFICIENTS.includes(number));
  });
  return (
    idle && suspect(spot, "reference", [is.bareTerm(spot, number), is.leftIdle(spot, idle)], { inputs: [refOf(idle)] })
  );
}

/** A reference that looks as if it had slipped by one row. */
export const slippedReference: Rule = function* (context) {
  const { grid, recognition, units } = context;
  for (const { copies } of grid.pages) {
    // Some write every input so.
    const bare = [...copies].flatMap(([{ tree, literals }, spots]) =>
      tree?.type === "Literal" && literals[0] ? spots : [],
    );
    if (bare.length <= MOST_BARE) yield* bare.map((spot) => bareNumber(context, spot));
  }
  const all = grid.pages
    .flatMap(({ copies }) => [...copies])
    .filter(([{ references, shape }]) => references.size > 0 && shape);
  const squares = new Map(
    all.map(([pattern, [spot]]) => [
      pattern,
      spot && pattern.formula.includes("*") ? squaredIn(context, spot, pattern) : [],
    ]),
  );
  const isSquaredOnce =
    [...squares.values()].filter(({ length }) => length > 0).length === 1 &&
    all.some(([{ formula }]) => /\^2\b/.test(formula));
  for (const [pattern, [spot, copy]] of all) {
    // A filled formula may meet its fixed cell in one row.
    if (!spot || copy || typeof spot.value !== "number") continue;
    const plain = gathered(selfSame(context, spot, pattern), straddles(context, spot, pattern));
    yield plain.length > 0 ? suspect(spot, "reference", plain) : undefined;
    yield bareTerm(context, spot, pattern);
    const taken = plain.length > 0 || pattern.formula.includes(":") ? [] : grid.precedents(spot);
    for (const cell of taken) {
      const others = taken.filter((each) => each !== cell);
      const isHere = cell.page === spot.page;
      const isOutOfLine =
        isHere &&
        Math.abs(cell.row - spot.row) === 1 &&
        cell.col !== spot.col &&
        others.length > 0 &&
        others.every(({ row }) => row === spot.row);
      const isLater =
        isHere && cell.col === spot.col && cell.row > spot.row && others.every(({ index }) => index < spot.index);
      const isTwice = squares.get(pattern)?.includes(cell) === true;
      const meant = cell.page.at(isOutOfLine ? spot.row : cell.row - 1, cell.col);
      if (!meant || meant === spot || typeof meant.value !== "number" || taken.includes(meant)) continue;
      const isLeft = !grid.isTaken(meant) && (isTwice || isOutOfLine || isLater || isTyped(meant));
      const isAlike =
        units.stated(meant) !== undefined &&
        recognition.first(meant)?.label.unit === recognition.first(cell)?.label.unit;
      const support = isLeft
        ? is.takesNeighbour(spot, cell, meant, nameOf(recognition.first(meant)?.label ?? NO_LABEL) || "the value")
        : isTwice && isSquaredOnce && isAlike && is.squaresOtherwise(spot, meant);
      const hints = [
        isTwice && is.takesTwice(spot, cell),
        isLater && is.takesLater(spot, cell),
        isOutOfLine && is.outOfLine(spot, cell),
      ];
      if (support) yield suspect(spot, "reference", [hints, support], { inputs: [refOf(meant)] });
    }
  }
};
