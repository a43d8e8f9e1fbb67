import type { Task } from "../sheet/host/host";
import { pacer } from "../sheet/host/pace";

/** Runs a stage of the check, after the part `done` of the whole, in turns that leave the pane alive. */
export type Pacer = <Item, Result>(
  done: number,
  work: Generator<Item, Result>,
  take?: (item: Item) => void,
) => Promise<Result>;

export function pacerOf({ progress, signal }: Task): Pacer {
  const pause = pacer(signal);
  return async (done, work, take) => {
    progress?.(done);
    for (let count = 1; ; count++) {
      const next = work.next();
      if (next.done) return next.value;
      take?.(next.value);
      if (count % 64 === 0) await pause();
    }
  };
}

const BATCH = 8;

/** Does a little work on each of many items, and yields between batches. */
export function* inTurns<Item>(items: readonly Item[], work: (item: Item) => void): Generator<undefined> {
  for (let at = 0; at < items.length; at++) {
    work(items[at] as Item);
    if (at % BATCH === 0) yield;
  }
}
