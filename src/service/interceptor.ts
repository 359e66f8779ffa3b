import { countRequest } from '../core/http/counting';
import { createInterceptor, type RequestObserver, type Hooks } from '../core/http/observer';
import { groupNames } from '../core/pending/groups';
import type { PendingList } from '../core/pending/pending-list';
import { angular, noop } from '../support/angular';
import { matching, urlOf } from '../support/matcher';
import { ignoreErrors, type Runtime } from '../support/runtime';
import { readOrWarn } from '../support/validation';
import type { HttpCalls } from './http-calls';
import { groupsByRule } from './rules';
import type { Settings } from './settings';

/**
 * Keeps a request on the pending list while it counts as loading. The provider's `ignore` and
 * `group` rules decide at our place in the chain, where they see what earlier interceptors did. The
 * request counts from the call, though, so the rules also run then, for a first answer. A request
 * flag applies wherever it is set.
 */
export function createSpinnerInterceptor(
  runtime: Runtime,
  settings: Settings,
  pendingList: PendingList,
  httpCalls: HttpCalls,
): Hooks {
  function createObserver(): RequestObserver {
    const request: { sentAt?: number } = {};
    let ruled: string[] = [];
    let groups: string[] = [];
    let removeItem: () => void = noop;
    let endListeners: ((() => void) | undefined)[] = [];
    let over = false;

    function updateItem(config: ng.IRequestConfig): void {
      const leftOut = config.nointercept || config.ignoreLoadingBar || !ruled.length;
      const wanted = leftOut
        ? []
        : readOrWarn(runtime, groupNames, 'spinnerGroup', config.spinnerGroup, ruled);
      if (angular.equals(wanted, groups)) return;

      groups = wanted;
      const removeNew = pendingList.add({
        method: config.method,
        url: urlOf(config),
        groups,
        request,
        fromHttp: true,
      });
      removeItem();
      removeItem = removeNew;
      // A listener of `loading-started` may have run a digest, in which the request ended.
      if (over) removeItem();
    }

    function setSentAt(time: number | undefined): void {
      request.sentAt = time;
      pendingList.wireChanged.emit();
    }

    return countRequest({
      onCall(config) {
        // A matcher runs again on the finished config, and that is where its error is reported.
        ruled = groupsByRule(settings, (test) => ignoreErrors(() => test(config)));
        const loading = ruled.length > 0 && !config.ignoreLoadingBar;
        if (!config.nointercept)
          endListeners = httpCalls.listeners.map((listener) => listener(loading));
        updateItem(config);
      },
      onRequest(config) {
        // Flagged requests skip the matchers. One may be the report of a matcher's own error.
        if (!config.nointercept && !config.ignoreLoadingBar) {
          ruled = groupsByRule(settings, matching(runtime, config));
        }
        updateItem(config);
      },
      onSend(config) {
        setSentAt(Date.now());
        updateItem(config);
      },
      onReceive: () => setSentAt(undefined),
      onEnd() {
        over = true;
        removeItem();
        endListeners.forEach((end) => end?.());
      },
    });
  }

  createObserver.onRegistered = httpCalls.markIntercepted;
  return createInterceptor(runtime, createObserver);
}
