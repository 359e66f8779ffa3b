// Each timer is a task of its own, and the browser may draw a frame between any two. So one that
// fires takes along the others that are due, and what they draw comes up and is measured together.
import { noop } from '../support/angular';
import { createLinkedList, type LinkedList } from '../support/linked-list';
import { createMap, includes } from '../support/objects';
import type { Runtime } from '../support/runtime';
import type { Cancel, Timer } from '../support/timer';

/**
 * @param lateBy For how many ms the page was frozen.
 * @param digestIsComing Whether `$q` has callbacks waiting, which may start more work.
 */
export type GateCallback = (lateBy?: number, digestIsComing?: boolean) => void;
export type GateTimer = (callback: GateCallback, delay: number) => Cancel;

/** The timers of `Timers`, for indicators. */
export interface GateTimers {
  timer: GateTimer;
  backgroundTimer: GateTimer;
  unlistedTimer: GateTimer;
  /** Calls back once when all that is due now has run, or at once outside a timer. */
  afterDue(callback: () => void): void;
}

interface Pending {
  dueAt: number;
  /** Calls back now, in place of its own timer. */
  takeAlong(now: number): void;
}

export function createGateTimers(runtime: Runtime): GateTimers {
  let afterwards: (() => void)[] | undefined;

  function runTogether(action: () => void): void {
    const due: (() => void)[] = (afterwards = []);
    try {
      action();
    } finally {
      afterwards = undefined;
      due.forEach((callback) => callback());
    }
  }

  function forGates(timer: Timer): GateTimer {
    /** The timers of one length are due in the order in which they were set. */
    const byLength = createMap<LinkedList<Pending> | undefined>();

    function start(callback: GateCallback, delay: number): Cancel {
      const queue = (byLength[delay] = byLength[delay] || createLinkedList());
      const dueAt = runtime.now() + delay;
      let cancelOwn: Cancel = noop;
      let leaveQueue: Cancel | undefined = queue.add({ dueAt, takeAlong });

      function leave(): void {
        if (!leaveQueue) return;
        leaveQueue();
        leaveQueue = undefined;
        if (!queue.oldest()) delete byLength[delay];
      }

      function cancel(): void {
        leave();
        cancelOwn();
      }

      function takeAlong(now: number): void {
        cancel();
        callback(now - dueAt);
      }

      function fire(): void {
        // A spec may flush more time than is due. That freezes no page, and makes nothing else due.
        const now = runtime.underMock() ? dueAt : runtime.now();
        leave();
        callback(now - dueAt);
        for (let next; (next = queue.oldest()) && next.dueAt <= now;) next.takeAlong(now);
      }

      cancelOwn = timer(() => runTogether(fire), delay);
      return cancel;
    }

    // A timer of 0 ms means "after what the app has queued", so it keeps that place and is never late.
    return (callback, delay) =>
      delay ? start(callback, delay) : timer(() => callback(0, runtime.queuedTasks() > 0), 0);
  }

  return {
    timer: forGates(runtime.timer),
    backgroundTimer: forGates(runtime.backgroundTimer),
    unlistedTimer: forGates(runtime.unlistedTimer),
    afterDue(callback) {
      if (!afterwards) callback();
      else if (!includes(afterwards, callback)) afterwards.push(callback);
    },
  };
}
