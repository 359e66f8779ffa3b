import type { Backend } from '../../core/http/backend';
import type { PendingList } from '../../core/pending/pending-list';
import { noop } from '../../support/angular';
import { matching } from '../../support/matcher';
import type { Runtime } from '../../support/runtime';
import type { HttpCalls } from '../http-calls';
import { groupsByRule } from '../rules';
import type { Settings } from '../settings';

/** Counts a request that `$http` did not make, by the provider's rules. Returns its end. */
export type BeginRequest = (method: string, url: string) => () => void;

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
  return (method, url) => {
    if (inBackend && httpCalls.areIntercepted()) return noop;
    const config = { method: method.toUpperCase(), url, headers: {} };
    const groups = groupsByRule(settings, matching(runtime, config));
    return pendingList.add({ method: config.method, url, groups, request: { sentAt: Date.now() } });
  };
}
