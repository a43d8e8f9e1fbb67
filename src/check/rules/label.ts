import { smallestEdit } from "../cells/edits";
import { aboveAndBelow, refOf, type Spot } from "../cells/grid";
import type { Pattern } from "../cells/pattern";
import { ofFormula as is } from "../evidence/of-formulas";
import type { Symbols } from "../recognise/symbols";
import { FAIR } from "../recognise/weights";
import { mannersOf, plainMaths, readSum, type Sum } from "../text/sum";
import { looseKey, symbolKey } from "../text/symbols";
import { unitIn } from "../text/units";
import { changeOfUnit, measuresOf } from "../units/measure";
import { suspect, type Context, type Rule, type Suspicion } from "./context";
import { weakMemo } from "../memo";

/** A formula that the author has written out, in each way that it can be read. */
interface Written {
  readonly text: string;
  readonly sums: readonly Sum[];
}

/** What a written formula gives, with its symbols taken for these cells. */
interface Worked {
  readonly value: number;
  readonly cells: readonly Spot[];
  /** Every symbol was found by its label. */
  readonly isNamed: boolean;
  readonly isConverted: boolean;
  /** It has a power of ten of its own, and only pure numbers beside it, so no unit can change it. */
  readonly isScaled: boolean;
}

const MOST_UNNAMED = 3;
/** The search for an edit grows as the square of a formula's references. */
const MOST_EFFORT = 1500;

/** "EIy" as E and Iy, or "J.c" as J and c, where the sheet has those. */
function partsOf(run: string, isKnown: (symbol: string) => boolean): string[] | undefined {
  if (run.length > 12 || /^(sqrt|min|max|a?(sin|cos|tan)|cot|exp|ln|log|abs|pi)$/i.test(run)) return undefined;
  for (let end = run.length; end > 0; end--) {
    const [head, rest] = [run.slice(0, end), run.slice(end).replace(/^\./, "")];
    const others =
      head === "π" || (!head.includes(".") && isKnown(head)) ? (rest === "" ? [] : partsOf(rest, isKnown)) : undefined;
    if (others) return [head, ...others];
  }
  return undefined;
}

/** The formulas in a text: "Fw = cf·qp·A", "0.15/γc =" or "Area (b×h)". */
function writtenIn(text: string, isKnown: (symbol: string) => boolean): Written[] {
  if (text.length > 200 || !/[*·×⋅∙/^²³√+]| x |\S ?[-−] ?\S.*=|=.*[-−(]|^\d[\d.,]* \p{L}/u.test(text)) return [];
  const plain = plainMaths(text).replace(/(\[[^\]]*\]|(?<= )\([^()]*\))\s*[=:]?\s*$/, (group, unit: string) =>
    unitIn(unit) === undefined ? group : "",
  );
  const sides = plain.split(/[=≈:]|[<>≤≥].*/).map((side) => side.trim());
  // The sheet knows "Cb.π².E" as the symbol of the cell beside it, but it is that cell's formula too.
  const isSymbol = (side: string): boolean => isKnown(side) && !/[*·²³]./.test(side);
  return sides
    .flatMap((side) => [side, /^[\p{L} ]{4,} \((.*)\)$/u.exec(side)?.[1] ?? ""])
    .filter((side) => side !== "" && !isSymbol(side) && unitIn(side) === undefined)
    .flatMap((side) => {
      const spelt = side
        .replace(/\p{L}[\p{L}\d_,.']*/gu, (run) => (isKnown(run) ? run : (partsOf(run, isKnown)?.join("·") ?? run)))
        .replace(/(?<=[²³)])\.(?=[\p{L}(])/gu, "·");
      const sums = mannersOf(spelt).flatMap((manner) => readSum(spelt, undefined, manner) ?? []);
      const symbols = sums[0]?.terms.filter(({ figure }) => !figure) ?? [];
      const hasSign = /[-*·×⋅∙/^²³√+(]| x |^10+ /.test(side) || (side.includes(".") && spelt !== side);
      const isProse =
        symbols.some((term) => /^\p{L}\p{Ll}{5,}$/u.test(term.text) && symbolKey(term.text).length > 5) ||
        /\p{L}{3} \p{L}{3}/u.test(side);
      return symbols.length > 0 && (sums[0]?.terms.length ?? 0) > 1 && hasSign && !isProse
        ? [{ text: side, sums }]
        : [];
    });
}

/** The texts of a cell's row up to the next number on either side, and the heading of its column. */
function textsBy({ recognition }: Context, spot: Spot): string[] {
  const { page, row, col } = spot;
  const texts: string[] = [];
  for (const way of [-1, 1]) {
    const found: string[] = [];
    let [at, next] = [spot.index + way, page.spots[spot.index + way]];
    for (
      ;
      next?.row === row && Math.abs(next.col - col) <= 8 && typeof next.value === "string";
      next = page.spots[(at += way)]
    )
      found.push(next.value);
    // What stands between two numbers labels the second.
    const endsInNumber = next?.row === row && typeof next.value === "number" && Math.abs(next.col - col) <= 8;
    texts.push(...(!endsInNumber ? found : way < 0 ? found.slice(0, 2) : []));
  }
  const top = recognition.first(spot)?.column?.top;
  const headings = top === undefined ? [] : [1, 2, 3].map((up) => page.at(top - up, col)?.value);
  return [...texts, ...headings.filter((value) => typeof value === "string")];
}

function* arrangements<Item>(items: readonly Item[], count: number): Generator<Item[]> {
  if (count === 0) yield [];
  else
    for (const [at, item] of items.entries())
      for (const rest of arrangements(items.toSpliced(at, 1), count - 1)) yield [item, ...rest];
}

/** A symbol is the cell that the formula takes under that name, or else the sheet's, or else any that the formula takes. */
function* worked(
  { grid, recognition }: Context,
  symbols: Symbols,
  spot: Spot,
  { terms, calculate }: Sum,
): Generator<Worked> {
  const taken = grid.precedents(spot).filter(({ value }) => typeof value === "number");
  const near = [...taken, ...taken.flatMap((each) => grid.precedents(each))];
  const keysAt = (cell: Spot): string[] =>
    recognition.at(cell).flatMap(({ label }) => [...label.symbols, ...label.hints].map(symbolKey));
  const names = [...new Set(terms.flatMap(({ figure, text }) => (figure ? [] : text)))];
  const named = names.map(
    (name) =>
      near.find((cell) => keysAt(cell).includes(symbolKey(name))) ??
      symbols.nearest(name, spot)[0]?.spot ??
      taken.find((cell) =>
        keysAt(cell)
          .map(looseKey)
          .includes(looseKey(symbolKey(name))),
      ),
  );
  const open = names.filter((_, at) => typeof named[at]?.value !== "number" || named[at] === spot);
  if (open.length > MOST_UNNAMED || (open.length === names.length && names.length > 1 && terms.length === names.length))
    return;
  const free = [...taken.filter((cell) => !named.includes(cell)), ...new Set(spot.pattern?.literals)].slice(0, 6);
  for (const others of arrangements<Spot | number>(free, open.length)) {
    const given = terms.map(
      ({ figure, text }) => figure?.value ?? others[open.indexOf(text)] ?? (named[names.indexOf(text)] as Spot),
    );
    const cells = given.filter((each) => typeof each === "object");
    const isScaled =
      terms.some(({ text }) => /^10+$/.test(text)) &&
      cells.every((cell) => !recognition.first(cell)?.label.unit) &&
      !recognition.first(spot)?.label.unit;
    // As they stand, in kN and m, and in N and mm.
    for (const [force, length] of [
      [NaN, NaN],
      [0, 0],
      [3, 3],
    ] as const) {
      const inUnits = (cell: Spot): number => {
        const [unit] = measuresOf(recognition.first(cell)?.label.unit ?? "");
        const isAngle = unit?.powers.every((power) => power === 0) && unit.size > -2;
        return (
          Number(cell.value) *
          (unit && !isAngle ? 10 ** (unit.size + force * unit.powers[0] + length * unit.powers[1]) || 1 : 1)
        );
      };
      const value = calculate(given.map((each) => (typeof each === "number" ? each : inUnits(each))));
      if (Number.isFinite(value))
        yield { value, cells, isNamed: open.length === 0, isConverted: !Number.isNaN(force), isScaled };
    }
  }
}

/** The change of unit between two values, if that is all that parts them. The rule on units looks into those. */
const scaleBetween = (found: number, value: number, isAmerican: boolean): number | undefined =>
  changeOfUnit(Math.abs(found / value), isAmerican, 0.006);

/** A formula that does not give what the formula in its label does. */
export const unlikeItsLabel: Rule = function* (context) {
  const { grid, calculator, recognition, symbols, units, recomputed } = context;
  const read = new Map<string, Written[]>();
  const writtenBy = (spot: Spot): Written[] =>
    textsBy(context, spot).flatMap((text) => {
      const key = `${spot.page.index} ${text}`;
      if (!read.has(key))
        read.set(
          key,
          writtenIn(text, (symbol) => symbols.has(symbol, spot.page)),
        );
      return read.get(key) ?? [];
    });
  let searches = 0;

  function judge(spot: Spot, found: number, pattern: Pattern): Suspicion | "agrees" | undefined {
    const isAmerican = units.isAmerican(spot.page);
    const all = writtenBy(spot).map((written) => ({
      ...written,
      ways: written.sums.slice(0, 8).flatMap((sum) => [...worked(context, symbols, spot, sum)]),
    }));
    const takes = (formula: Pattern, { cells }: Worked, byOthers: boolean): boolean => {
      const reached = grid
        .precedents(spot, formula)
        .flatMap((cell) => [cell, ...(byOthers ? grid.precedents(cell) : [])]);
      return cells.every((cell) => reached.includes(cell));
    };
    // A cell that holds 100 is left out, and no change of unit.
    const agrees = (way: Worked): boolean => {
      const scale = scaleBetween(found, way.value, isAmerican);
      return (
        (scale === 1 && !way.isConverted) ||
        (scale !== undefined && takes(pattern, way, true) && (scale === 1 || !way.isScaled))
      );
    };
    const agreeing = all.flatMap(({ ways }) => ways).find(agrees);
    if (agreeing) return agreeing.isNamed ? "agrees" : undefined;
    const taken = grid.precedents(spot);
    // A text that shares no cell with the formula speaks of something else.
    const [written] = all.filter(({ ways }) =>
      ways[0]?.cells.some((cell) => taken.includes(cell) || Math.abs(cell.row - (taken[0]?.row ?? NaN)) === 1),
    );
    const [first] = written?.ways ?? [];
    if (!written || !first || (searches += pattern.pieces.length ** 2) > MOST_EFFORT) return undefined;
    if (taken.length > first.cells.length + 2) return undefined;
    const numbers = written.sums[0]?.terms.flatMap(({ figure }) => figure?.value ?? []) ?? [];
    const valueOf = weakMemo((other: Pattern): number => Number(calculator.evaluate(spot, undefined, other)));
    const gives =
      (isConverted: boolean, isScaled: boolean) =>
      (other: Pattern): boolean => {
        // A limit that the label does not have is no slip for being turned round.
        if (other.functions.join() !== pattern.functions.join() && !/\p{L}{2} ?\(|√/u.test(written.text)) return false;
        const value = valueOf(other);
        const scaleOf = (way: Worked): number => (isScaled ? (scaleBetween(value, way.value, isAmerican) ?? NaN) : 1);
        return written.ways.some(
          (way) =>
            way.isConverted === isConverted &&
            Math.abs(value / way.value / scaleOf(way) - 1) < 1e-9 &&
            takes(other, way, isScaled),
        );
      };
    const beside = taken.flatMap(aboveAndBelow);
    const stock = {
      cells: first.isNamed
        ? [...new Set([...first.cells, ...beside.filter(({ value }) => typeof value === "number").slice(0, 6)])]
        : [],
      numbers,
    };
    const mend = smallestEdit(grid, spot, stock, gives(false, false), gives(false, true), gives(true, true));
    // A formula may well do more than its label says: it may have a limit, a factor or a branch.
    const doesMore = mend
      ? mend.pieces.length < pattern.pieces.length || mend.literals.length < pattern.literals.length
      : !first.isNamed || pattern.functions.some((name) => /^(IF|MIN|MAX|ROUND|CEIL|FLOOR|INT|ATAN2)/.test(name));
    if (doesMore && (!mend || pattern.functions.length > 0)) return undefined;
    const expected = mend ? Number(calculator.evaluate(spot, undefined, mend)) : first.value;
    const entry = recognition.first(spot);
    const evidence =
      mend && !doesMore
        ? [is.unlikeLabel(written.text, expected, found), is.wouldAgree(mend.formula)]
        : is.unlikeRemark(written.text, expected, found);
    return suspect(spot, "label", evidence, {
      entry,
      quantity: entry?.meanings.find(({ weight, doubt }) => weight >= FAIR && !doubt)?.quantity,
      expected,
      right: mend,
      inputs: first.cells.map(refOf),
    });
  }

  for (const [pattern, spots] of grid.pages.flatMap(({ copies }) => [...copies])) {
    if (pattern.references.size === 0) continue;
    // The first rows of a filled formula speak for the rest.
    const judged: Spot[] = [];
    spots.some((spot) => typeof spot.value === "number" && spot.value !== 0 && judged.push(spot) === 3);
    const verdicts = judged.map((spot) => judge(spot, Number(spot.value), pattern));
    const isColumn = recognition.first(spots[0] as Spot)?.column !== undefined && verdicts.length > 0;
    for (const spot of isColumn && verdicts.every((each) => each === "agrees")
      ? spots
      : judged.filter((_, at) => verdicts[at] === "agrees"))
      recomputed.add(spot);
    yield* verdicts.map((each) => (each === "agrees" ? undefined : each));
  }
};
