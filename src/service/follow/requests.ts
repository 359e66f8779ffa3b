import type { Backend } from '../../core/http/backend';
import type { PendingList } from '../../core/pending/pending-list';
import { noop } from '../../support/angular';
import { matching } from '../../support/matcher';
import type { Runtime } from '../../support/runtime';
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
): BeginRequest {
  return (method, url) => {
    if (inBackend && settings.registered) return noop;
    const config = { method: method.toUpperCase(), url, headers: {} };
    return pendingList.add(groupsByRule(settings, matching(runtime, config)), config.method, url);
  };
}
