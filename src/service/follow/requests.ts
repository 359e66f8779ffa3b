import type { Backend } from '../../core/http/backend';
import type { PendingList } from '../../core/pending/pending-list';
import { createWork } from '../../core/pending/work';
import { noop } from '../../support/angular';
import { matching } from '../../support/matcher';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import type { HttpCalls } from '../http-calls';
import { groupsByFlag, groupsByRule, isFlaggedOut } from '../rules';
import type { Settings } from '../settings';

/**
 * Counts a request that `$http` did not make, by the provider's rules and by the flags among the
 * caller's `options`. Returns its end.
 */
export type BeginRequest = (
  method: string,
  url: string,
  headers: object,
  options: unknown,
) => () => void;

/** Whether `$http` is calling its backend, which an app may have built on `fetch` or jQuery. */
let inBackend = false;

export function markBackendCalls(backend: Backend): Backend {
  return (...call) => {
    const before = inBackend;
    inBackend = true;
    try {
      return backend(...call);
    } finally {
      inBackend = before;
    }
  };
}

export function createBeginRequest(
  runtime: Runtime,
  settings: Settings,
  pendingList: PendingList,
  httpCalls: HttpCalls,
): BeginRequest {
  return (method, url, headers, options) => {
    const config = assign({} as ng.IRequestConfig, options, {
      method: method.toUpperCase(),
      url,
      headers,
    });
    if (config.nointercept || (inBackend && httpCalls.areIntercepted())) return noop;
    const ruled = isFlaggedOut(config) ? [] : groupsByRule(settings, matching(runtime, config));
    const work = createWork('request', config.method, url, groupsByFlag(runtime, config, ruled));
    work.sentAt = work.since;
    return pendingList.add(work);
  };
}
