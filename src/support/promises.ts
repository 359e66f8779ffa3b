import { isFunction } from './angular';
import type { Runtime } from './runtime';

type Handler = ((reason?: unknown) => unknown) & { $$hsOurs?: boolean };

export interface Thenable {
  then(onFulfilled: Handler, onRejected?: Handler): unknown;
  /** `$q`'s own record: the handlers that wait, and from 1.6 whether a rejection was handled. */
  $$state?: { pending?: [unknown, Handler | undefined][]; pur?: boolean; status?: number };
}

export function isThenable(value: unknown): value is Thenable {
  return !!value && isFunction((value as Thenable).then);
}

/** The promise in a value: that of a `$resource` result, the value itself, or that of a deferred. */
export function promiseIn(value: unknown): Thenable | undefined {
  const { $promise, promise } = (value || {}) as { $promise?: unknown; promise?: unknown };
  return [$promise, value, promise].filter(isThenable)[0];
}

/**
 * A cancelled Bluebird promise calls no handler. Its `finally` would hear, but would also count as
 * a consumer and so stop the cancellation; this is the hook behind its `onCancel`, which does not.
 */
export function whenCancelled(promise: unknown, cancelled: () => void): void {
  const bluebird = promise as
    { _attachCancellationCallback?(callback: () => void): void } | undefined;
  bluebird?._attachCancellationCallback?.(cancelled);
}

/**
 * Calls back when a promise settles, and says whether it was rejected. From 1.6 any handler on a `$q`
 * promise silences "Possibly unhandled rejection", so where only we were listening, the rejection
 * is passed on to be reported.
 */
export function whenSettled(
  runtime: Runtime,
  promise: Thenable,
  settled: (rejected?: boolean, reason?: unknown) => void,
): void {
  const state = promise.$$state || {};
  const handledBefore = state.pur;
  const onFulfilled: Handler = () => settled();
  onFulfilled.$$hsOurs = true;

  function onRejected(reason: unknown): void {
    settled(true, reason);
    const unheard =
      !handledBefore && state.pur && waiting?.every(([, handler]) => handler?.$$hsOurs);
    // AngularJS never reports a cancelled $timeout or $interval.
    if (!unheard || reason === 'canceled') return;
    // The app has until the end of the digest's promises to add a handler, which sets this again.
    state.pur = false;
    runtime.afterPromises(() => {
      if (!state.pur) runtime.get('$q').reject(reason);
      state.pur = true;
    });
  }

  promise.then(onFulfilled, onRejected);
  const waiting = state.pending;
  whenCancelled(promise, () => settled());
}
