import { angular, isAtLeast, noop } from '../../support/angular';
import { assign } from '../../support/objects';
import { isThenable } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import type { Cancel } from '../../support/timer';
import { keepZone } from '../../support/zone';

/**
 * Calls back, with the `xhrStatus` of the running version, when a request's `timeout` is up.
 * Returns the function that drops its timer.
 */
export function onTimeout(
  runtime: Runtime,
  timeout: unknown,
  abort: (xhrStatus: string) => void,
): Cancel {
  const timeUp = keepZone(() => abort(isAtLeast(6, 10) ? 'timeout' : 'abort'));
  if (isThenable(timeout))
    timeout.then('$$timeoutId' in timeout ? timeUp : () => abort('abort'), noop);
  const ms = timeout as number;
  return ms > 0 ? runtime.timer(timeUp, ms) : noop;
}

/** What the running version of $http rejects with when a request is cut short. */
export function abortedResponse(config: unknown, xhrStatus: string): unknown {
  // Earlier releases turn the status of a request that got no answer into 0.
  const keepsMinusOne = angular.version.minor === 3 ? isAtLeast(3, 19) : isAtLeast(4, 6);
  return assign(
    {
      data: null,
      status: keepsMinusOne ? -1 : 0,
      headers: (name?: string) => (name ? null : {}),
      config,
      statusText: '',
    },
    isAtLeast(6, 6) && { xhrStatus },
  );
}
