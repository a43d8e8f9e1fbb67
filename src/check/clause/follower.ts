import { plainSymbol, type Quantity } from "../../core/model";
import { shortValue } from "../../functions/steps/numbers";
import { addressFrom, refOf, type Spot } from "../cells/grid";
import type { Effect, Finding, Severity, Side } from "../finding";
import type { Entry } from "../recognise/entry";
import { STRONG } from "../recognise/weights";
import type { Context } from "../rules/context";
import { deviation, withDigits } from "../text/figures";
import { nameOf } from "../text/label";
import { Correction, Users } from "./correction";
import type { Found } from "./finder";
import type { Recalculation } from "./judge";
import { sideOf } from "./sense";

/** Beyond so many slips, the rest are reported without what they affect. */
const MOST_FOLLOWED = 200;
const MOST_EFFECTS = 40;

export const withUnit = (value: number | string, unit = ""): string => `${shortValue(value)} ${unit}`.trim();
export const called = ({ entry, meaning }: Found): string => entry.label.symbols[0] ?? plainSymbol(meaning.quantity);
const onSide = (side: Side | undefined): string => (side ? `, on the ${side} side` : "");

export interface Wrong {
  readonly entry: Entry;
  readonly severity: Severity;
  /** Its recalculation, or else its right value. */
  readonly right: Recalculation | number;
}

type Consequence = Pick<Finding, "affects" | "side"> & { readonly sentence: string };

/** Follows slips through the workbook. What an error affects is worked out with only the errors put right. */
export class Follower {
  private users?: Users;
  private readonly corrections = new Map<Severity, Correction>();

  constructor(
    private readonly context: Context,
    private readonly recalculations: ReadonlyMap<Entry, Recalculation>,
    private readonly wrong: readonly Wrong[],
  ) {}

  /** What a slip does to the results, and the sentence that says so. `right` is its own right value. */
  follow(entry: Entry, severity: Severity, quantity: Quantity | undefined, right: number): Consequence {
    const ownSide = severity === "note" ? undefined : quantity && sideOf(quantity, Number(entry.value), right);
    const own = `It is ${deviation(Number(entry.value), right)}${onSide(ownSide)}.`;
    const correction = severity === "note" ? undefined : this.correction(severity);
    const effects = [...(correction?.reachOf(entry) ?? [])]
      .sort((a, b) => a.page.index - b.page.index || a.row - b.row || a.col - b.col)
      .flatMap((spot) => this.effectsAt(spot, correction as Correction));
    const end = effects.findLast(({ side }) => side) ?? effects.findLast(({ effect }) => effect.name) ?? effects.at(-1);
    if (!end) return { side: ownSide, sentence: own };

    const affects = [...effects.filter((each) => each !== end).slice(0, MOST_EFFECTS - 1), end].map(
      ({ effect }) => effect,
    );
    const { name, found, corrected, unit } = end.effect;
    const subject = [name, addressFrom(entry.spot, end.spot)].filter(Boolean).join(" in ");
    const value = withUnit(withDigits(corrected, { digits: 4 }), unit);
    if (correction?.isShared(entry, end.spot)) {
      const sentence = `${own} With the other slips put right too, ${subject} should be ${value}, so it is ${deviation(found, corrected)}${onSide(end.side)}.`;
      return { affects, side: ownSide ?? end.side, sentence };
    }
    const side = end.side ?? ownSide;
    return {
      affects,
      side,
      sentence: `${subject} is therefore ${deviation(found, corrected)}${onSide(side)}: it should be ${value}.`,
    };
  }

  private correction(severity: Severity): Correction {
    const { grid, recognition, calculator } = this.context;
    let correction = this.corrections.get(severity);
    if (!correction) {
      const slips = this.wrong
        .filter((each) => each.severity === "error" || each.severity === severity)
        .slice(0, MOST_FOLLOWED);
      this.users ??= new Users(grid, this.recalculations.values());
      correction = new Correction(
        this.users,
        recognition,
        calculator,
        this.recalculations,
        new Map(slips.map(({ entry, right }) => [entry, right])),
      );
      this.corrections.set(severity, correction);
    }
    return correction;
  }

  private effectsAt(spot: Spot, correction: Correction): { effect: Effect; spot: Spot; side?: Side }[] {
    const entries = this.context.recognition.at(spot).filter(({ value }) => typeof value === "number");
    return (entries.length > 0 ? entries : typeof spot.value === "number" ? [undefined] : []).flatMap((entry) => {
      const [found, corrected] = [Number(entry?.value ?? spot.value), correction.of(entry ?? spot)];
      if (corrected === undefined || Math.abs(found - corrected) <= 2e-3 * Math.abs(corrected)) return [];
      const meaning =
        entry &&
        (this.recalculations.get(entry)?.meaning ??
          entry.meanings.find(({ weight, doubt }) => weight >= STRONG && !doubt));
      const name = entry ? (meaning ? called({ entry, meaning }) : nameOf(entry.label)) : "";
      const effect = { at: refOf(spot), name, found, corrected, unit: entry?.label.unit ?? "" };
      return [{ effect, spot, side: meaning && sideOf(meaning.quantity, found, corrected) }];
    });
  }
}
