// Tells work that has failed from work that was called off.
import { isAtLeast, isString } from '../../support/angular';
import { isThenable, whenSettled, type Thenable } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import type { PendingList } from './pending-list';

/**
 * What `$timeout`, UI Bootstrap and ngDialog reject with when they are dismissed, and the "cancel"
 * of UI Bootstrap's manual. Angular Material gives no reason at all.
 */
const DISMISSAL =
  /^(cancel(l?ed)?|backdrop click|escape key press|\$(uibUnscheduledDestruction|escape|document|closeButton))$/i;

/** Whether this is what `$http` rejects with when its request is aborted, and not for a time limit. */
export function isAbortedResponse(rejection: unknown): boolean {
  const { status, config, xhrStatus } = (rejection || {}) as ng.IHttpResponse<unknown>;
  const timeout: unknown = config?.timeout;
  // Before 1.6.10, a request that runs out of time has the `xhrStatus` "abort" too.
  const abortMayBeTimeLimit = xhrStatus === 'abort' && timeout && !isAtLeast(6, 10);
  if (xhrStatus && !abortMayBeTimeLimit) return xhrStatus === 'abort';
  const wasAnswered = status > 0;
  // A promise in `timeout` is a way to abort. One from $timeout is a real time limit.
  if (wasAnswered || !isThenable(timeout) || '$$timeoutId' in timeout) return false;
  const isStillPending = timeout.$$state?.status === 0;
  return !isStillPending;
}

function isCalledOff(reason: unknown): boolean {
  if (reason == null) return true;
  if (isString(reason)) return DISMISSAL.test(reason);
  const { name, statusText } = reason as Error & { statusText?: string };
  return name === 'AbortError' || statusText === 'abort' || isAbortedResponse(reason);
}

/**
 * Call this as work starts. It returns whether a rejection of that work is a failure. One that was
 * only called off may still stand for a request that failed, whose error the app has swallowed.
 */
export function judgeRejection(pendingList: PendingList): (reason: unknown) => boolean {
  const failedBefore = pendingList.failedRequests();
  return (reason) => !isCalledOff(reason) || pendingList.failedRequests() > failedBefore;
}

/** Calls back when a promise settles, and says whether it failed. */
export function followPromise(
  runtime: Runtime,
  pendingList: PendingList,
  promise: Thenable,
  settled: (failed: boolean) => void,
): void {
  const isFailure = judgeRejection(pendingList);
  whenSettled(runtime, promise, (rejected, reason) => settled(!!rejected && isFailure(reason)));
}
