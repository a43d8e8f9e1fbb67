import { isWithin, type Scalar } from "../../core/model";
import type { Position } from "../../sheet/model/address";
import type { Pattern } from "../cells/pattern";
import { apply, holds, WORDS } from "../knowledge";
import type { Recognition } from "../recognise";
import { digitsOf, type Column, type Entry } from "../recognise/entry";
import { calculable } from "../recognise/meaning";
import { resultSlack } from "../text/figures";
import { FLOOR } from "./agreement";
import { isAnchored, SILENT, sourcesOf, type Judge, type Recalculation, type Verdict } from "./judge";
import { stepsOf, type Known } from "./solver";

/** A shorter table is judged cell by cell. */
const SHORT = 8;
/** In a shorter one, a row that agrees is still worked out in full. */
const LONG = 100;
/** How many ways of agreeing a column is remembered by, since its rows may take different branches. */
const MOST_MODELS = 4;
/** After so many rows in a run that do not agree, rows like them are passed over, but for one in `retry`. */
const PATIENCE = { unclear: 5, plain: 200, retry: 256 };

/** A recalculation that agrees, laid out to be done again with the values of another row. */
class Model {
  /** Where the inputs that go with it stand, in rows and columns from it. */
  readonly inputs: readonly Position[];
  private readonly steps: readonly { known: Known; own?: Entry; inputOf: (name: string) => Scalar | undefined }[];
  private readonly values: (Scalar | undefined)[];

  constructor(
    readonly recalculation: Recalculation,
    private readonly recognition: Recognition,
  ) {
    const { page, row, col } = recalculation.entry.spot;
    const isOwn = ({ spot, column }: Entry): boolean =>
      !recalculation.entry.column || (column !== undefined && spot.page === page && spot.row === row);
    const steps = stepsOf(recalculation.reading.root, true);
    this.values = steps.map(({ value }) => value);
    this.steps = steps.map((known) => {
      const places = new Map([...(known.inputs ?? [])].map(([name, input]) => [name, steps.indexOf(input)]));
      const own = known.source && isOwn(known.source.entry) ? known.source.entry : undefined;
      return { known, own, inputOf: (name) => this.values[places.get(name) ?? -1] };
    });
    this.inputs = sourcesOf(recalculation.reading).flatMap(({ entry }) =>
      isOwn(entry) ? { row: entry.spot.row - row, col: entry.spot.col - col } : [],
    );
  }

  fits(entry: Entry): boolean {
    const { values, steps, recalculation } = this;
    if (entry.spot.pattern !== recalculation.entry.spot.pattern || typeof entry.value !== "number") return false;
    for (let at = 0; at < steps.length; at++) {
      const { known, own, inputOf } = steps[at] as (typeof steps)[number];
      if (own) values[at] = this.valueBeside(entry, own, known);
      else if (known.relation) values[at] = holds(known.relation, inputOf) ? apply(known.relation, inputOf) : undefined;
      if (values[at] === undefined) return false;
    }
    const ours = Number(values[values.length - 1]);
    const { factor } = recalculation;
    const difference = Math.abs(entry.value * factor - ours) - FLOOR * Math.abs(ours);
    return (
      difference <= 0 || (difference < 0.1 * Math.abs(ours) && difference <= factor * resultSlack(digitsOf(entry)))
    );
  }

  private valueBeside({ spot }: Entry, own: Entry, { quantity, value, source }: Known): Scalar | undefined {
    const { row, col } = this.recalculation.entry.spot;
    const beside = spot.page.at(spot.row + own.spot.row - row, spot.col + own.spot.col - col);
    const entry = beside && this.recognition.first(beside);
    if (
      !entry ||
      entry.column !== own.column ||
      (own.column ? entry.label !== own.label : entry.meanings !== own.meanings)
    )
      return undefined;
    if (entry.value === own.value) return value;
    if (WORDS.has(quantity) || typeof entry.value !== "number") return WORDS.get(quantity)?.read(entry.value);
    const number = entry.value * (source?.factor ?? 1);
    return !quantity.limit || isWithin(number, quantity.limit) ? number : undefined;
  }
}

/** A value that agrees in the same way as one above it in its column, or with its formula. */
export interface Repeat {
  readonly entry: Entry;
  readonly like: Recalculation;
  readonly inputs: Model["inputs"];
}

interface History {
  readonly models: Model[];
  /** The last value that was judged and did not agree, and how many rows like it have come in a run. */
  miss?: { readonly entry: Entry; readonly verdict: Verdict; count: number };
}

/** It may well be reported, since its label is distinct and nothing had to be assumed. */
const isPlain = ({ meaning, reading }: Recalculation): boolean =>
  meaning.isDistinct === true && !stepsOf(reading.root).some(({ doubt }) => doubt);

const cellsInRow = ({ spot }: Entry): number | undefined => spot.page.rows.get(spot.row)?.length;
const isLike = (a: Entry, b: Entry): boolean => a.spot.pattern === b.spot.pattern && cellsInRow(a) === cellsInRow(b);

/** Judges values, and spares the rows of a long table the search that the rows above them have been through. */
class Repeats {
  private readonly histories = new Map<Column, History>();
  private readonly ofFormulas = new Map<Pattern, Model>();

  constructor(private readonly full: Judge) {}

  judge(entry: Entry): Verdict | Repeat | undefined {
    const { column } = entry;
    if (!column) return this.inList(entry);
    if (column.rows < SHORT || entry.label !== column.label) return this.full.judge(entry);
    let history = this.histories.get(column);
    if (!history) this.histories.set(column, (history = { models: [] }));
    const { models, miss } = history;
    for (const model of column.rows < LONG ? [] : models)
      if (model.fits(entry)) return { entry, like: model.recalculation, inputs: model.inputs };

    const count = miss && isLike(entry, miss.entry) ? ++miss.count : 0;
    const patience = miss?.verdict.differing.some(isPlain) ? PATIENCE.plain : PATIENCE.unclear;
    if (miss && count > patience && count % PATIENCE.retry !== 0 && models.length === 0) {
      const { unsolved, differing } = miss.verdict;
      const other = differing[0];
      if (!(other ?? unsolved)?.meaning.isDistinct) return SILENT;
      return {
        differing: [],
        unsolved: unsolved && {
          entry,
          meaning: unsolved.meaning,
          missing: unsolved.missing,
          isBegun: unsolved.isBegun,
        },
        passedOver: other && { entry, meaning: other.meaning },
      };
    }
    const verdict = this.full.judge(entry);
    const { agreeing } = verdict ?? {};
    if (agreeing && isAnchored(agreeing) && agreeing.entry.value !== 0) {
      models.unshift(new Model(agreeing, this.full.finder.recognition));
      models.length = Math.min(models.length, MOST_MODELS);
    }
    if (verdict) history.miss = agreeing ? undefined : { entry, verdict, count };
    return verdict;
  }

  /** A calculation that is copied down a sheet many times has the same formulas on the same labels. */
  private inList(entry: Entry): Verdict | Repeat | undefined {
    const { page, pattern } = entry.spot;
    const model = pattern && this.ofFormulas.get(pattern);
    if (model?.recalculation.entry.meanings === entry.meanings && model.fits(entry))
      return { entry, like: model.recalculation, inputs: model.inputs };
    const verdict = this.full.judge(entry);
    const { agreeing } = verdict ?? {};
    if (
      agreeing &&
      pattern &&
      (page.copies.get(pattern)?.length ?? 0) >= LONG &&
      isAnchored(agreeing) &&
      entry.value !== 0
    ) {
      const moves = [...pattern.references.values()].every((reference) => !reference.moves.includes(0));
      const isTied = stepsOf(agreeing.reading.root, true).every(({ source, isStandIn, isLiteral }) =>
        source ? source.isReferenced && source.entry.spot.page === page : !isStandIn || isLiteral,
      );
      if (moves && isTied) this.ofFormulas.set(pattern, new Model(agreeing, this.full.finder.recognition));
    }
    return verdict;
  }
}

/** Judges every recognised value. A row with a difference is judged in full, so that a slip can be followed along it. */
export function* judgeAll(judge: Judge): Generator<void, { verdicts: Verdict[]; repeats: Repeat[] }> {
  const [verdicts, repeats]: [Verdict[], Repeat[]] = [[], []];
  const sparing = new Repeats(judge);
  for (const entries of judge.finder.recognition.entries.values()) {
    let rowInDoubt = -1;
    for (const entry of entries) {
      const { column, meanings } = entry;
      if (!(meanings === column?.meanings ? column.isCalculable : calculable(meanings).length > 0)) continue;
      const { row } = entry.spot;
      let verdict = sparing.judge(entry);
      if (verdict && "like" in verdict && row === rowInDoubt) verdict = judge.judge(entry);
      if (verdict && "like" in verdict) repeats.push(verdict);
      else if (verdict && verdict !== SILENT) {
        verdicts.push(verdict);
        if (verdict.differing.length > 0) rowInDoubt = row;
        yield;
      }
      if (entry.spot.index % 64 === 0) yield;
    }
  }
  return { verdicts, repeats };
}
