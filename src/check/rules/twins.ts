import { areaText, size, type SheetArea } from "../../sheet/model/address";
import { aboveAndBelow, addressFrom, areNeighbours, refOf, type Spot } from "../cells/grid";
import { isIdle } from "../cells/idle";
import { areaFrom, patternKey, Pattern, type Reference } from "../cells/pattern";
import { CELL, isDefinedName, NUMBER, piecesOf, withPiece, type Piece } from "../cells/pieces";
import { isOddFor } from "../cells/shape";
import { ofFormula as is } from "../evidence/of-formulas";
import { gathered } from "../evidence/scale";
import { weakMemo } from "../memo";
import { NO_LABEL } from "../text/label";
import { symbolKey } from "../text/symbols";
import { suspect, type Context, type Rule, type Suspicion } from "./context";

/** A formula in one of its cells. `lacks` is the place of a factor that was left out of its pieces, with its operator. */
interface Member {
  readonly spot: Spot;
  readonly pattern: Pattern;
  readonly pieces: readonly Piece[];
  readonly copies: number;
  readonly lacks?: { readonly at: number; readonly operator: string; readonly piece: Piece };
}

/** What a twin would change in a formula. Nothing, if they agree. */
type Vote = { readonly twin: Member; readonly at?: number; readonly text?: string };

/** In place of a piece's text: it needs no change. */
const SAME = "";
const MOST_PIECES = 150;
/** A formula is held against so many of its kind on either side of it. */
const NEAREST = 12;
const AROUND = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
  [0, -2],
  [0, 2],
  [-2, 0],
  [2, 0],
] as const;

const kindOf = ({ pieces }: Member): string => pieces.map(({ kind }) => kind).join("");

/** A formula as it is, and without each of its factors in turn. */
function variantsOf(whole: Member): Member[] {
  const { pieces } = whole;
  const shorter = pieces.flatMap((piece, at) => {
    const operator = pieces[at - 1]?.text ?? "";
    const isFactor = [CELL, NUMBER].includes(piece.kind) && /^[*/]$/.test(operator) && pieces[at + 1]?.text !== "^";
    return isFactor ? [{ ...whole, pieces: pieces.toSpliced(at - 1, 2), lacks: { at: at - 2, operator, piece } }] : [];
  });
  return [whole, ...shorter.slice(0, 20)];
}

/** Compares formulas with those in like places. */
class Twins {
  /** What a cell is, but for its numbers and the place of its formula. */
  private readonly sortOf = weakMemo(({ pattern, value }: Spot): string =>
    pattern ? patternKey(pattern.formula, pattern.origin) : typeof value === "string" ? value.replace(/\d+/g, "") : "0",
  );

  constructor(private readonly context: Context) {}

  /** A cell's label as one text, or "" if it has none of its own. */
  nameAt(spot: Spot | undefined): string {
    const { symbols, description } = (spot && this.context.recognition.first(spot)?.label) ?? NO_LABEL;
    return symbols[0] ? symbolKey(symbols[0]) : description.toLowerCase();
  }

  /** How much the cells around two formulas are alike, less how much they are not. */
  private likeness(a: Spot, b: Spot): number {
    return AROUND.reduce((sum, [down, across]) => {
      const first = a.page.at(a.row + down, a.col + across);
      const second = b.page.at(b.row + down, b.col + across);
      if (first === b || second === a || !(first ?? second)) return sum;
      const isAlike = (first ? this.sortOf(first) : "") === (second ? this.sortOf(second) : "");
      return sum + (!isAlike ? -0.25 : first?.pattern ? 1 : 0.5);
    }, 0);
  }

  private areaOf = ({ pattern, spot }: Member, { reference }: Piece): SheetArea =>
    areaFrom(reference as Reference, pattern, spot);

  /** Where a twin's reference may point from the other formula: to the same cells, or along with it by rows or columns. */
  private places(own: Member, twin: Member, piece: Piece): SheetArea[] {
    const area = this.areaOf(twin, piece);
    const sheet = this.context.grid.page(area.sheet) === twin.spot.page ? own.spot.page.name : area.sheet;
    const [down, across] = [own.spot.row - twin.spot.row, own.spot.col - twin.spot.col];
    // A cell of the twin's own row goes with the row.
    const isOfRow =
      down !== 0 && sheet === own.spot.page.name && area.top === twin.spot.row && area.bottom === area.top;
    const moved = (top: number, left: number, bottom = top, right = left): SheetArea => ({
      sheet,
      top: area.top + top * down,
      bottom: area.bottom + bottom * down,
      left: area.left + left * across,
      right: area.right + right * across,
    });
    return [
      moved(...(piece.reference as Reference).moves),
      moved(1, 1),
      moved(0, 0),
      moved(1, 0),
      moved(0, 1),
      area,
    ].filter(
      ({ top, left }) => top >= 0 && left >= 0 && (!isOfRow || top === own.spot.row || piece.text.includes("$")),
    );
  }

  /** The reference that a twin's stands for, as the other formula would write it, if that is `wanted` or next to it. */
  private reference(own: Member, twin: Member, piece: Piece, wanted?: SheetArea): string | undefined {
    const { grid } = this.context;
    const distance = (area: SheetArea): number =>
      !wanted
        ? 1
        : grid.page(area.sheet) !== grid.page(wanted.sheet)
          ? Infinity
          : Math.max(Math.abs(area.top - wanted.top), Math.abs(area.bottom - wanted.bottom)) +
            Math.max(Math.abs(area.left - wanted.left), Math.abs(area.right - wanted.right));
    const places = this.places(own, twin, piece);
    if (places.some((area) => distance(area) === 0)) return SAME;
    const cellOf = (area: SheetArea | undefined): Spot | undefined =>
      area && size(area) === 1 ? grid.within(area)[0] : undefined;
    const [theirs, ours] = [cellOf(this.areaOf(twin, piece)), cellOf(wanted)];
    const name = this.nameAt(theirs);
    const isListed = theirs !== undefined && name !== "" && !this.context.recognition.first(theirs)?.column;
    if (isListed && name === this.nameAt(ours)) return SAME;
    const beside = ours && aboveAndBelow(ours).find((cell) => isListed && this.nameAt(cell) === name);
    const place = places.find(
      (area) => distance(area) === 1 && (size(area) > 1 || typeof cellOf(area)?.value === "number"),
    );
    const cell = beside ?? cellOf(place);
    return cell
      ? addressFrom(own.spot, cell)
      : place && grid.page(place.sheet) === own.spot.page
        ? areaText(place)
        : undefined;
  }

  /** Undefined if the two are no twins: they differ in more than one piece, or nothing shows that they are meant alike. */
  vote(own: Member, twin: Member): Vote | undefined {
    const changes: { at: number; text: string }[] = [];
    let shared = 0;
    for (const [at, piece] of twin.pieces.entries()) {
      const mine = own.pieces[at] as Piece;
      const isEqual =
        piece.kind === NUMBER
          ? Number(piece.text) === Number(mine.text)
          : piece.text.toUpperCase() === mine.text.toUpperCase();
      const text = piece.reference
        ? this.reference(own, twin, piece, this.areaOf(own, mine))
        : isEqual
          ? SAME
          : piece.text;
      if (text !== SAME && isDefinedName(mine)) return undefined;
      if (text === undefined || (text !== SAME && changes.push({ at, text }) > (twin.lacks ? 0 : 1))) return undefined;
      if (text === SAME && [CELL, NUMBER].includes(piece.kind)) shared++;
    }
    if (twin.lacks) {
      const { at, operator, piece } = twin.lacks;
      const factor = piece.reference ? this.reference(own, twin, piece) : piece.text;
      if (factor === undefined) return undefined;
      changes.push({ at, text: `${own.pieces[at]?.text}${operator}${factor}` });
    }
    const [name, other] = [this.nameAt(own.spot), this.nameAt(twin.spot)];
    const byName = name === "" || other === "" ? 0 : name === other ? 2 : -1;
    const isNext = areNeighbours(own.spot, twin.spot);
    return shared + byName + (isNext ? Math.min(twin.copies, 2) + 0.5 : 0) + this.likeness(own.spot, twin.spot) >= 4
      ? { twin, ...changes[0] }
      : undefined;
  }

  judge(own: Member, votes: readonly Vote[]): Suspicion | undefined {
    const { grid, calculator } = this.context;
    const weightOf = (all: readonly Vote[]): number => all.reduce((sum, { twin }) => sum + twin.copies, 0);
    const camps = votes.map((vote) => votes.filter(({ at, text }) => at === vote.at && text === vote.text));
    const [camp = []] = camps.sort((a, b) => weightOf(b) - weightOf(a));
    const [{ at, text = "" } = {}] = camp;
    if (at === undefined) return undefined;
    const { spot } = own;
    const formula = withPiece(own.pieces, at, text);
    const right = new Pattern(formula, spot, spot.page.name, grid.names);
    const expected = calculator.evaluate(spot, undefined, right) ?? null;
    if (expected === spot.value || typeof expected !== "number") return undefined;
    const cells = camp.flatMap(({ twin }) => twin.spot.page.copies.get(twin.pattern)?.slice(0, 2) ?? []);
    const isVaried = votes.some((vote) => vote.at === at && vote.text !== text);
    const [taken, piece] = [grid.precedents(spot), camp[0]?.twin.lacks ? undefined : own.pieces[at]];
    const [brought] = grid.precedents(spot, right).filter((cell) => !taken.includes(cell));
    const repeated =
      piece?.reference &&
      brought &&
      grid.precedents(spot, right).length > taken.length &&
      grid.within(this.areaOf(own, piece))[0];
    const isOdd = piece?.kind === NUMBER && isOddFor(Number(piece.text), Number(text));
    const isOfRow =
      piece?.reference && brought?.page === spot.page && brought.row === spot.row && brought.col !== spot.col;
    const isShort = camp[0]?.twin.lacks?.piece.reference !== undefined && brought && taken.length > 1;
    const support = gathered(
      isIdle(grid, brought) && is.leftIdle(spot, brought),
      repeated && is.repeats(spot, repeated),
      isOfRow && this.areaOf(own, piece).top !== spot.row && is.leavesRow(),
      isShort && is.restAgrees(),
      isOdd && is.oddNumber(Number(piece.text), Number(text)),
    );
    // One twin with another cell, on the same sheet or under another name, is most often another case.
    const isApart =
      piece?.reference !== undefined || this.nameAt(spot) !== this.nameAt(cells[0]) || cells[0]?.page === spot.page;
    // Typed numbers are most often inputs.
    const isInput =
      own.pattern.references.size === 0 &&
      !brought &&
      (weightOf(camp) < 2 || this.nameAt(spot) === "" || cells.some((cell) => this.nameAt(cell) !== this.nameAt(spot)));
    const wouldRepeat = piece?.reference && !brought && !text.includes(":");
    const evidence = [
      (weightOf(camp) > 1 ? is.outvoted : is.unlikeTwin)(spot, cells, formula, expected),
      support,
      isVaried && support.length === 0 && is.twinsVary(),
      ((weightOf(camp) === 1 && support.length === 0 && isApart) || wouldRepeat || isInput) && is.otherCase(),
    ];
    return suspect(spot, "twin", evidence, { expected, right, inputs: cells.slice(0, 2).map(refOf) });
  }
}

/** A formula that differs in one piece from its twins on other sheets, in other blocks or in other rows. */
export const unlikeItsTwins: Rule = function* (context) {
  const twins = new Twins(context);
  const kinds = new Map<string, Member[]>();
  const lone: { own: Member; places: [Member[], number][] }[] = [];
  for (const [pattern, spots] of context.grid.pages.flatMap(({ copies }) => [...copies])) {
    const [spot] = spots;
    const pieces = spot ? piecesOf(pattern) : [];
    if (!spot || pieces.length === 0 || pieces.length > MOST_PIECES) continue;
    if (spots.length > 2 && pattern.references.size > 0) spots.forEach((each) => context.screened.add(each));
    for (const member of variantsOf({ spot, pattern, pieces, copies: spots.length })) {
      const kind = kindOf(member);
      const lines = [`column ${spot.col}`, `row ${spot.row}`, ...[twins.nameAt(spot)].filter(Boolean)];
      const places = lines.map((line): [Member[], number] => {
        const members = kinds.get(`${kind} ${line}`) ?? [];
        kinds.set(`${kind} ${line}`, members);
        return [members, members.push(member) - 1];
      });
      if (spots.length === 1 && !member.lacks && typeof spot.value === "number") lone.push({ own: member, places });
    }
    yield;
  }
  for (const { own, places } of lone) {
    const others = new Set(places.flatMap(([members, at]) => members.slice(Math.max(0, at - NEAREST), at + NEAREST)));
    const { page, row, col } = own.spot;
    // Of a formula that is filled next to it, the nearest cell is the twin.
    const kind = kindOf(own);
    for (const spot of AROUND.slice(0, 4).flatMap(([down, across]) => page.at(row + down, col + across) ?? [])) {
      const { pattern } = spot;
      const whole = pattern && {
        spot,
        pattern,
        pieces: piecesOf(pattern),
        copies: page.copies.get(pattern)?.length ?? 1,
      };
      const near =
        whole && Math.abs(whole.pieces.length - own.pieces.length) <= 2
          ? variantsOf(whole).filter((each) => kindOf(each) === kind)
          : [];
      for (const other of others) if (other.pattern === pattern) others.delete(other);
      near.forEach((each) => others.add(each));
    }
    // A bare copy or number is too plain to have twins, but it may have lost its factor.
    const votes: Vote[] = [];
    let agreeing = 0;
    for (const twin of others) {
      const mayVote = twin.spot !== own.spot && (own.pieces.length > 2 || twin.lacks?.piece.reference);
      const vote = mayVote && twins.vote(own, twin);
      if (vote) votes.push(vote);
      if (vote && vote.at === undefined && ++agreeing === 2) break;
    }
    if (agreeing === 2) context.screened.add(own.spot);
    yield agreeing > 0 ? undefined : twins.judge(own, votes);
  }
};
