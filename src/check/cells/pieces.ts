import { isFunction, isWhitespace, tokenTypes } from "@borgar/fx";
import { tokensOf } from "../../sheet/formulas/formula";
import { CONFUSED } from "./edits";
import type { Pattern, Reference } from "./pattern";

export const [CELL, NUMBER] = ["#", "0"];

/** A token of a formula. */
export interface Piece {
  readonly text: string;
  /** The same for pieces that one slip turns into each other. */
  readonly kind: string;
  readonly reference?: Reference;
}

const known = new WeakMap<Pattern, Piece[]>();

export function piecesOf(pattern: Pattern): readonly Piece[] {
  let pieces = known.get(pattern);
  if (!pieces) {
    const tokens = tokensOf(pattern.formula.replace(/^=\+/, "=")).filter((token) => !isWhitespace(token));
    pieces = tokens.map((token) => {
      const [text, reference] = [token.value, pattern.references.get(token.value)];
      const confused = isFunction(token)
        ? CONFUSED.find((group) => group.includes(text.toUpperCase()))?.[0]
        : undefined;
      return {
        text,
        reference,
        kind: reference ? CELL : token.type === tokenTypes.NUMBER ? NUMBER : (confused ?? text.toUpperCase()),
      };
    });
    known.set(pattern, pieces);
  }
  return pieces;
}

export const withPiece = (pieces: readonly Piece[], at: number, text: string): string =>
  pieces.map((piece, place) => (place === at ? text : piece.text)).join("");

/** Nobody slips from one defined name to the next. */
export const isDefinedName = (piece: Piece | undefined): boolean => piece?.reference?.isNamed === true;
