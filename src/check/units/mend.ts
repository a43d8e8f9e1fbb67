import { changedReference, withFactor } from "../cells/edits";
import { aboveAndBelow, type Grid, type Spot } from "../cells/grid";
import { idleNear } from "../cells/idle";
import { Pattern } from "../cells/pattern";
import { NUMBER, piecesOf, withPiece } from "../cells/pieces";
import type { Outcome, Units } from ".";
import { isSameKind, PURE, times, type Measure } from "./measure";

/** An edit after which the units fit. */
export interface Mend {
  readonly spot: Spot;
  readonly pattern: Pattern;
  /** The cell that it brings in, if any. */
  readonly cell?: Spot;
}

/** `lack` is what the formula lacks a factor of. */
type Editor = (grid: Grid, units: Units, spot: Spot, lack: Measure) => Mend[];

const MOST_STEPS = 6;
/** A longer formula has too many edits to try. */
const LONGEST = 120;

const neighbours =
  (isIdle: boolean): Editor =>
  (grid, units, spot) =>
    grid
      .precedents(spot)
      .slice(0, 12)
      .flatMap((taken) =>
        [
          [-1, 0],
          [1, 0],
          ...(isIdle
            ? [
                [0, -1],
                [0, 1],
              ]
            : []),
        ]
          .flatMap(([down = 0, across = 0]) => taken.page.at(taken.row + down, taken.col + across) ?? [])
          .filter(
            (cell) =>
              cell !== spot &&
              typeof cell.value === "number" &&
              grid.isTaken(cell) !== isIdle &&
              typeof units.of(cell).inferred === "object",
          )
          .filter((cell) => !grid.precedents(cell).includes(spot))
          .flatMap((cell) => changedReference(grid, spot, taken, cell).map((pattern) => ({ spot, pattern, cell }))),
      );

/** Some neighbour nearly always fits, so this blames no earlier step. */
const takenNeighbours = neighbours(false);

/** 10⁵ for 10⁶. */
const oddPowerOfTen: Editor = (grid, _, spot, lack) => {
  const pieces = spot.pattern && isSameKind(lack, PURE) ? piecesOf(spot.pattern) : [];
  return pieces.flatMap(({ kind, text }, at) => {
    const isExponent = pieces[at - 1]?.text === "^" && pieces[at - 2]?.text === "10";
    const power =
      kind !== NUMBER || pieces[at + 1]?.text === "^" ? 0 : isExponent ? Number(text) : Math.log10(Number(text));
    const right = [power - 1, power + 1].find((each) => each % 3 === 0 && each !== 0);
    const formula =
      right === undefined || power === 0
        ? undefined
        : withPiece(pieces, at, String(isExponent ? right : Number(`1e${right}`)));
    return formula ? [{ spot, pattern: new Pattern(formula, spot, spot.page.name, grid.names) }] : [];
  });
};

const factorFrom =
  (near: (grid: Grid, spot: Spot) => Spot[]): Editor =>
  (grid, units, spot, lack) => {
    const isLacking = (cell: Spot): boolean => {
      const counted = units.of(cell).inferred;
      return (
        typeof counted === "object" &&
        counted.measures.some((each) => [1, -1].some((power) => isSameKind(times(PURE, each, power), lack)))
      );
    };
    const cells = isSameKind(lack, PURE) ? [] : near(grid, spot).filter(isLacking).slice(0, 3);
    return cells.flatMap((cell) => withFactor(grid, spot, cell).map((pattern) => ({ spot, pattern, cell })));
  };

const idleFactor = factorFrom(idleNear);

/** A step without a unit that only scales one cell may have lost the factor next to that cell. */
const nextFactor = factorFrom((grid, spot) => {
  const [only, other] = grid.precedents(spot);
  const beside = only && !other ? aboveAndBelow(only) : [];
  return beside.filter((cell) => cell !== spot && !grid.restsOn(cell, spot, MOST_STEPS));
});

/** The likeliest edit that ends a cell's clash: of its own formula, or of a step without a unit that it rests on. */
export function mendOf(
  grid: Grid,
  units: Units,
  clashing: Spot,
  lack: Measure,
  mayAddFactor: boolean,
): Mend | undefined {
  const steps = new Set([clashing]);
  for (const each of steps)
    for (const used of steps.size < MOST_STEPS ? grid.precedents(each) : [])
      if (used.pattern?.references.size && !units.of(used).isTested) steps.add(used);

  function fits({ spot, pattern }: Mend): boolean {
    const outcome = (cell: Spot, depth: number): Outcome =>
      steps.has(cell) && cell.pattern && depth < MOST_STEPS
        ? units.with(cell, cell === spot ? pattern : cell.pattern, (used) => outcome(used, depth + 1).inferred)
        : units.of(cell);
    const end = outcome(clashing, 0);
    return (
      end.clashes.length === 0 &&
      (end.isTested === true || !units.of(clashing).isTested) &&
      end.inferred !== undefined &&
      outcome(spot, 0).clashes.length === 0
    );
  }

  const all = [...steps];
  const searches: [Editor, Spot[]][] = [
    [neighbours(true), all],
    [oddPowerOfTen, all],
    [idleFactor, mayAddFactor ? all : []],
    [nextFactor, mayAddFactor ? all.slice(1) : []],
    [takenNeighbours, [clashing]],
  ];
  for (const [editor, spots] of searches) {
    const mends = spots
      .filter((step) => (step.cell.formula?.length ?? 0) <= LONGEST)
      .flatMap((step) => editor(grid, units, step, lack).find(fits) ?? []);
    // A step that does nothing but repeat or scale one cell has most likely lost its factor.
    const mend = (editor === idleFactor && mends.find(({ spot }) => spot.pattern?.references.size === 1)) || mends[0];
    if (mend) return mend;
  }
  return undefined;
}
