import type { HttpCalls } from '../../service/http-calls';
import { remove } from '../../support/objects';
import { promiseIn, whenSettled } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import type { WorkListener } from '../shared/sources';

/** The work of a button that has no value. */
export interface Presses {
  /** Runs a handler, and follows the promise that it returns, or else the requests that it starts. */
  run(handler: () => unknown): unknown;
  stop(): void;
}

export function createPresses(
  runtime: Runtime,
  httpCalls: HttpCalls,
  listener: WorkListener,
): Presses {
  let unfinished = 0;
  let stopped = false;

  function count(change: 1 | -1): void {
    unfinished += change;
    if (!stopped) listener.setBusy(unfinished > 0);
  }

  function run(handler: () => unknown): unknown {
    let requests = 0;
    let byPromise = false;

    /**
     * Requests are taken on until the digest's promise callbacks have run, since `$resource` and
     * many services make theirs from one. When a request ends, so are those that follow from it.
     */
    function takeRequests(followUps: boolean): void {
      function onCall(loading: boolean): (() => void) | undefined {
        // A poll that a callback starts must not hold the button.
        if (byPromise || (followUps && !loading)) return undefined;
        requests++;
        count(1);
        return () => {
          if (byPromise) return;
          takeRequests(true);
          requests--;
          count(-1);
        };
      }
      httpCalls.listeners.push(onCall);
      runtime.afterPromises(() => remove(httpCalls.listeners, onCall));
    }

    takeRequests(false);
    const result = handler();
    const promise = promiseIn(result);
    if (promise) {
      byPromise = true;
      unfinished -= requests;
      count(1);
      whenSettled(runtime, promise, () => count(-1));
    } else if (!httpCalls.areIntercepted()) {
      runtime.warnOnce(
        'spinner-button needs a promise from its handler, or httpSpinnerInterceptor in $httpProvider.interceptors',
      );
    }
    return result;
  }

  return { run, stop: () => (stopped = true) };
}
