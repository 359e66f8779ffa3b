import { angular } from '../../support/angular';
import { includes, remove } from '../../support/objects';
import { whenCancelled } from '../../support/promises';
import type { Timer } from '../../support/timer';
import { throwBadValue } from '../../support/validation';

type Then = (onFulfilled: () => void, onRejected: () => void) => unknown;

/** A promise, or a `$resource` result, which before AngularJS 1.2 had `$then`. */
interface Work {
  then?: Then;
  $then?: Then;
  $promise?: Work;
  /** Some apps' templates read it. */
  $cgBusyFulfilled?: boolean;
}

export function isWork(value: unknown): value is Work {
  const { then, $then, $promise } = (value || {}) as Work;
  return !!(then || $then || $promise?.then);
}

function promiseOf(work: Work): Work {
  return work.then || work.$then ? work : work.$promise!;
}

export interface Tracker {
  /** Follows these in place of what it followed before. */
  follow(items: unknown[], delay: unknown, minDuration: unknown): void;
  isActive(): boolean;
}

/**
 * This is not our gate, because it has to keep angular-busy's time: it shows within the digest when
 * there is no delay, and an app's specs flush timers that outlive the work.
 *
 * @param onChange Called when work settles or a timer ends, in a digest or not.
 */
export function createTracker(timer: Timer, onChange: () => void): Tracker {
  let pending: Work[] = [];
  let delaying = false;
  let holding = false;

  function add(item: unknown): void {
    if (!item) return;
    const work = isWork(item)
      ? item
      : throwBadValue('cg-busy', item, 'given promises or $resource results');
    const promise = promiseOf(work);
    if (promise.$cgBusyFulfilled || includes(pending, work)) return;

    function settled(): void {
      // Never on the resource, which may be saved to the server.
      if (promise.then) promise.$cgBusyFulfilled = true;
      remove(pending, work);
      onChange();
    }
    pending.push(work);
    (promise.then || promise.$then)!.call(promise, settled, settled);
    whenCancelled(promise, settled);
  }

  function endDelay(): void {
    delaying = false;
    holding = holding && pending.length > 0;
    onChange();
  }

  function endHold(): void {
    holding = false;
    onChange();
  }

  return {
    follow(items, delay, minDuration) {
      // As in angular-busy, this takes any two $q promises for the same, and keeps the older.
      if (angular.equals(pending, items)) return;
      pending = [];
      items.forEach(add);
      if (!pending.length) return;

      const delayMs = parseInt(delay as string, 10) || 0;
      if (delay) {
        delaying = true;
        timer(endDelay, delayMs);
      }
      if (minDuration) {
        holding = true;
        timer(endHold, delayMs + (parseInt(minDuration as string, 10) || 0));
      }
    },
    isActive: () => !delaying && (holding || pending.length > 0),
  };
}
