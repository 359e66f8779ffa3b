import { countRequest } from '../core/http/counting';
import { createInterceptor } from '../core/http/interceptor';
import type { RequestObserver, Hooks } from '../core/http/observer';
import type { PendingList } from '../core/pending/pending-list';
import { isAbortedResponse, judgeRejection } from '../core/pending/rejections';
import { createWork, updateWork, type WorkObserver } from '../core/pending/work';
import { angular, isObject, noop } from '../support/angular';
import { matching, urlOf } from '../support/matcher';
import { ignoreErrors, type Runtime } from '../support/runtime';
import type { ByteProgress } from './byte-progress';
import type { HttpCalls } from './http-calls';
import { groupsByFlag, groupsByRule, isFlaggedOut, messageOf } from './rules';
import type { Settings } from './settings';

/** It does not use the config's `paramSerializer`, which the config of a call does not have yet. */
function retryKeyOf(config: ng.IRequestConfig): string {
  const params = (isObject(config.params) ? config.params : {}) as Record<string, unknown>;
  const pairs = Object.keys(params)
    .filter((name) => params[name] != null)
    .sort()
    .map((name) => [name, params[name]]);
  return (
    config.method + urlOf(config) + (pairs.length ? ignoreErrors(() => angular.toJson(pairs)) : '')
  );
}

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
  byteProgress: ByteProgress,
): Hooks {
  function createObserver(): RequestObserver {
    const work = createWork('http', '', '', []);
    let ruled: string[] = [];
    let unlist: () => void = noop;
    let onEnd: ReturnType<WorkObserver>[] = [];
    let forgetProgress: () => void = noop;
    const isFailure = judgeRejection(pendingList);
    let isFirstConfig = true;
    let sent = false;
    let over = false;

    /** Brings the work up to date with a config. Returns whether it has to be listed anew. */
    function updateFrom(config: ng.IRequestConfig): boolean {
      const groups = groupsByFlag(runtime, config, ruled);
      const message = messageOf(runtime, config);
      if (message !== work.message) updateWork(work, { message });
      if (isFirstConfig) work.retryKeys = [retryKeyOf(config)];
      else if (angular.equals(groups, work.groups)) return false;
      isFirstConfig = false;
      updateWork(work, { method: config.method, url: urlOf(config), groups });
      return true;
    }

    function relist(): void {
      // Adding before removing keeps the wait of a group that it stays in unbroken.
      const unlistNew = pendingList.add(work);
      unlist();
      unlist = unlistNew;
      // A listener of `loading-started` may have run a digest, in which the request ended.
      if (over) unlist();
    }

    return countRequest({
      onCall(config) {
        // A matcher runs again on the finished config, and that is where its error is reported.
        ruled = groupsByRule(settings, (test) => ignoreErrors(() => test(config)));
        updateFrom(config);
        if (!config.nointercept) onEnd = httpCalls.observers.map((observer) => observer(work));
        relist();
      },
      onRequest(config) {
        // Flagged requests skip the matchers. One may be the report of a matcher's own error.
        if (!isFlaggedOut(config)) ruled = groupsByRule(settings, matching(runtime, config));
        if (updateFrom(config)) relist();
      },
      onSend(config, actual) {
        sent = true;
        work.retryKeys.push(retryKeyOf(config));
        updateWork(work, { sentAt: Date.now(), cache: config.cache });
        if (updateFrom(config)) relist();
        if (work.groups.length && byteProgress.isWanted(config))
          forgetProgress = byteProgress.expect(actual, work);
      },
      onRejected(received) {
        // A `request` hook may have asked the person, who said no.
        if (!isAbortedResponse(received) && (sent || isFailure(received)))
          updateWork(work, { failed: true });
      },
      onReceive: () => updateWork(work, { sentAt: undefined }),
      onEnd() {
        over = true;
        forgetProgress();
        unlist();
        onEnd.forEach((callback) => callback?.());
      },
    });
  }

  createObserver.onRegistered = httpCalls.markIntercepted;
  return createInterceptor(runtime, createObserver);
}
