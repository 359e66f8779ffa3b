import type { Backend } from '../../core/http/backend';
import type { PendingList } from '../../core/pending/pending-list';
import { createWork, updateWork } from '../../core/pending/work';
import { noop } from '../../support/angular';
import { matching } from '../../support/matcher';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import type { ByteProgress } from '../byte-progress';
import type { HttpCalls } from '../http-calls';
import { groupsByFlag, groupsByRule, isFlaggedOut, messageOf } from '../rules';
import type { Settings } from '../settings';

export interface FollowedRequest {
  end(failed?: boolean): void;
  /** Only under `spinnerProgress`: call it with the XMLHttpRequest before that is sent. */
  measure?(xhr: XMLHttpRequest, body: unknown): void;
}

/**
 * Counts a request that `$http` did not make, by the provider's rules and by the flags among the
 * caller's `options`.
 */
export type BeginRequest = (
  method: string,
  url: string,
  headers: object,
  options: unknown,
) => FollowedRequest;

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
  byteProgress: ByteProgress,
): BeginRequest {
  return (method, url, headers, options) => {
    const config = assign({} as ng.IRequestConfig, options, {
      method: method.toUpperCase(),
      url,
      headers,
    });
    if (config.nointercept || (inBackend && httpCalls.areIntercepted())) return { end: noop };
    const ruled = isFlaggedOut(config) ? [] : groupsByRule(settings, matching(runtime, config));
    const work = createWork('request', config.method, url, groupsByFlag(runtime, config, ruled));
    work.sentAt = work.since;
    work.message = messageOf(runtime, config);
    const unlist = pendingList.add(work);
    return {
      end(failed) {
        if (failed) updateWork(work, { failed });
        unlist();
      },
      measure: byteProgress.isWanted(config)
        ? (xhr, body) => byteProgress.listenTo(xhr, work, body)
        : undefined,
    };
  };
}
