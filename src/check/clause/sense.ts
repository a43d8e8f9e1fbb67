import { isColumn, type Quantity, type Scalar, type Step } from "../../core/model";
import { CATALOGUE } from "../../functions/catalogue";
import { trace } from "../../functions/steps/trace";
import type { Side } from "../finding";
import { apply, QUANTITIES } from "../knowledge";

/** 1 where a greater value is on the safe side, as for a load, and -1 where a smaller one is, as for a resistance. */
type Sense = 1 | -1 | undefined;

function byName({ name }: Quantity): Sense {
  if (/\b(factor|coefficient|ratio|parameter|exponent|length|height|distance|share)\b/.test(name)) return undefined;
  if (/\b(resistance|strength|capacity|resisted|carried by|yield moment|up to which|below which)\b/.test(name))
    return -1;
  const isAction =
    /\b(load|force|pressure|velocity|effect|utilisation|tension|inclination|acceleration|deflection|base shear|needed|required)\b/;
  return isAction.test(name) ? 1 : undefined;
}

/** Which way the last of some steps moves when one of them grows. */
function influence(steps: readonly Step[], changed: Step): number {
  const values = new Map<Step, Scalar | undefined>([[changed, Number(changed.value) * 1.01]]);
  for (const step of steps.slice(steps.indexOf(changed) + 1)) {
    const input = (name: string): Scalar | undefined => {
      const binding = step.bindings[name];
      return binding && !isColumn(binding) ? (values.get(binding) ?? binding.value) : undefined;
    };
    if (step.relation) values.set(step, apply(step.relation, input));
  }
  const last = steps.at(-1) as Step;
  const moved = Number(values.get(last)) / Number(last.value) - 1;
  return Math.abs(moved) > 1e-9 ? Math.sign(moved * Number(changed.value) * Number(last.value)) : 0;
}

let workings: (readonly Step[])[] | undefined;

/** By its name, or else by what it does to the loads and resistances in the functions' examples, if they all agree. */
function senseOf(quantity: Quantity): Sense {
  workings ??= CATALOGUE.filter(({ spills, results: [result] }) => !spills && result && byName(result)).map(
    (entry) => trace(entry, entry.example).steps,
  );
  const senses = workings.flatMap((steps) => {
    const step = steps.findLast((each) => each.quantity === quantity);
    return (step && influence(steps, step) * (byName((steps.at(-1) as Step).quantity) ?? 0)) || [];
  });
  return byName(quantity) ?? (new Set(senses).size === 1 ? (senses[0] as Sense) : undefined);
}

const senses = new Map<Quantity, Sense>();

/** The side that a wrong value of a quantity errs on, where that can be told. */
export function sideOf(quantity: Quantity, found: number, right: number): Side | undefined {
  // "Instability factor about y" tells of the plain instability factor too.
  const twins = (): Quantity[] =>
    QUANTITIES.filter(({ key, name }) => key === quantity.key && name.startsWith(quantity.name));
  if (!senses.has(quantity)) senses.set(quantity, senseOf(quantity) ?? twins().map(senseOf).find(Boolean));
  const sense = senses.get(quantity);
  if (!sense || found * right < 0) return undefined;
  return (Math.abs(found) - Math.abs(right)) * sense > 0 ? "safe" : "unsafe";
}
