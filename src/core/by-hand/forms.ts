import { relations, type Quantity, type Relation, type Relations } from "../model";

/**
 * Other ways to write the rules that the functions use, and steps that the functions skip, as engineers write them by
 * hand. Only the checker reads them, so they stay out of the functions' help and working.
 */
export const HAND_FORMS: Relation[] = [];

export const handForms = (scope: Readonly<Record<string, Quantity>>): Relations => relations(scope, HAND_FORMS);

/** Rules of other editions or materials under the same symbols. They can show that a value is right, but never that it is wrong. */
export const VARIANTS: Relation[] = [];

export const variants = (scope: Readonly<Record<string, Quantity>>): Relations => relations(scope, VARIANTS);

/** Rules without a limit or a term that sheets often leave out. They count only where no whole rule can be worked out. */
export const FALLBACKS: Relation[] = [];

export const fallbacks = (scope: Readonly<Record<string, Quantity>>): Relations => relations(scope, FALLBACKS);
