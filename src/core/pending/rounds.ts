// A late listener that is told may add another, or itself again, and so on for ever. These limits
// end that, and are far beyond what nested templates need.
import type { Runtime } from '../../support/runtime';
import { nativeTimer } from '../../support/timer';

const MOST_ROUNDS_IN_DIGEST = 20;
/** Native promises can string digests together, and the browser gets no turn between those. */
const MOST_ROUNDS_IN_TASK = 1000;

/** A round is the listeners that were added since the round before began to be told. */
export interface Rounds {
  /** The round of a listener that is being added. */
  next(): number;
  /** Call this in a digest, before a listener is told. Returns whether it may be. */
  enter(round: number): boolean;
}

export function createRounds(runtime: Runtime): Rounds {
  let latest = 0;
  let inTask = 0;

  function begin(round: number): void {
    if (!latest) runtime.afterDigest(() => (latest = 0));
    latest = round;
    // Not from the first, so that an app's specs meet no timer of ours.
    if (++inTask === MOST_ROUNDS_IN_TASK / 2) nativeTimer(() => (inTask = 0), 0);
  }

  return {
    next: () => latest + 1,
    enter(round) {
      if (round > MOST_ROUNDS_IN_DIGEST || inTask >= MOST_ROUNDS_IN_TASK) return false;
      if (round > latest) begin(round);
      return true;
    },
  };
}
