import { isFunction } from './angular';
import type { Runtime } from './runtime';

type Handler = ((reason?: unknown) => unknown) & { $$hsOnlooker?: boolean };

export interface Thenable {
  then(onFulfilled: Handler, onRejected?: Handler): unknown;
  /** `$q`'s own record: the handlers that wait, and from 1.6 whether a rejection was handled. */
  $$state?: { pending?: [unknown, Handler | undefined][]; pur?: boolean };
}

/** The promise in a value: the value itself, or the `$promise` of a `$resource` result. */
export function promiseIn(value: unknown): Thenable | undefined {
  const promise = value && ((value as { $promise?: unknown }).$promise || value);
  return promise && isFunction((promise as Thenable).then) ? (promise as Thenable) : undefined;
}

/**
 * Calls back when a promise settles. From 1.6 any handler on a `$q` promise silences "Possibly
 * unhandled rejection", so where only we were listening, the rejection is passed on to be reported.
 */
export function whenSettled(runtime: Runtime, promise: Thenable, settled: () => void): void {
  const state = promise.$$state || {};
  const handledBefore = state.pur;
  const onFulfilled: Handler = () => settled();
  onFulfilled.$$hsOnlooker = true;

  promise.then(onFulfilled, (reason) => {
    settled();
    const unheard =
      waiting &&
      !handledBefore &&
      !state.pending &&
      waiting[0][1] === onFulfilled &&
      waiting.every(([, handler]) => handler && handler.$$hsOnlooker);
    // AngularJS never reports a cancelled $timeout or $interval.
    return unheard && reason !== 'canceled' && runtime.get('$q').reject(reason);
  });
  const waiting = state.pending;
}
