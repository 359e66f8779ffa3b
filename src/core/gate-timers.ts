// Each timer is a task of its own, and the browser may draw a frame between any two. So the timers
// that one digest sets for the same time share one, and what is due together comes up together.
import { createMap, includes } from '../support/objects';
import type { Runtime } from '../support/runtime';
import type { Cancel, Timer } from '../support/timer';

/** Tells its callback by how many ms it is late, which is for how long the page was frozen. */
export type GateTimer = (callback: (lateBy?: number) => void, delay: number) => Cancel;

/** The timers of `Timers`, shared. */
export interface GateTimers {
  timer: GateTimer;
  backgroundTimer: GateTimer;
  unlistedTimer: GateTimer;
  /** Calls back once when all that is due now has run, or at once outside a timer. */
  afterDue(callback: () => void): void;
}

interface Batch {
  /** One that was cancelled leaves a gap. */
  callbacks: (((lateBy: number) => void) | undefined)[];
  left: number;
  cancel: Cancel;
}

export function createGateTimers(runtime: Runtime): GateTimers {
  /** Set while a digest or a batch runs. The time stands still for the timers that it sets. */
  let beganAt: number | undefined;
  let afterwards: (() => void)[] | undefined;

  function moment(): number {
    if (beganAt === undefined && runtime.rootScope().$$phase) {
      beganAt = runtime.now();
      runtime.afterDigest(() => (beganAt = undefined));
    }
    return beganAt ?? runtime.now();
  }

  /** An error of one callback's is thrown when the others have run. */
  function runFrom(index: number, callbacks: Batch['callbacks'], lateBy: number): void {
    try {
      while (index < callbacks.length) callbacks[index++]?.(lateBy);
    } finally {
      if (index < callbacks.length) runFrom(index, callbacks, lateBy);
    }
  }

  function run(batch: Batch, dueAt: number): void {
    const due: (() => void)[] = (afterwards = []);
    beganAt = runtime.now();
    try {
      // A spec may flush more time than is due, and no page is frozen by that.
      runFrom(0, batch.callbacks, runtime.underMock() ? 0 : beganAt - dueAt);
    } finally {
      beganAt = afterwards = undefined;
      due.forEach((callback) => callback());
    }
  }

  function share(timer: Timer): GateTimer {
    const batches = createMap<Batch | undefined>();

    function createBatch(key: string, delay: number): Batch {
      const dueAt = runtime.now() + delay;
      const cancel = timer(() => {
        delete batches[key];
        run(batch, dueAt);
      }, delay);
      const batch: Batch = { callbacks: [], left: 0, cancel };
      return (batches[key] = batch);
    }

    return (callback, delay) => {
      const key = moment() + '+' + delay;
      const batch = batches[key] || createBatch(key, delay);
      const index = batch.callbacks.push(callback) - 1;
      batch.left++;
      return () => {
        if (!batch.callbacks[index]) return;
        batch.callbacks[index] = undefined;
        if (--batch.left || batches[key] !== batch) return;
        delete batches[key];
        batch.cancel();
      };
    };
  }

  return {
    timer: share(runtime.timer),
    backgroundTimer: share(runtime.backgroundTimer),
    unlistedTimer: share(runtime.unlistedTimer),
    afterDue(callback) {
      if (!afterwards) callback();
      else if (!includes(afterwards, callback)) afterwards.push(callback);
    },
  };
}
