import { createInterceptor } from '../../core/http/interceptor';
import type { RequestObserver, Hooks } from '../../core/http/observer';
import { COMPLETE, listen, STARTED } from '../../core/pending/events';
import { DEFAULT_GROUP } from '../../core/pending/groups';
import type { PendingList } from '../../core/pending/pending-list';
import type { Work as ListedWork } from '../../core/pending/work';
import type { LiveRegion } from '../../page/live-region';
import type { HttpCalls } from '../../service/http-calls';
import { noop } from '../../support/angular';
import type { Runtime } from '../../support/runtime';
import { fullUrl, maskUrl } from '../../support/url';
import type { LogSettings } from '../log/provider';
import type { History, Work } from './history';

/** A `data:` URL can be megabytes long. */
const LONGEST_NAME = 200;

function nameOf(method: string, url: string, { showQuery }: LogSettings): string {
  return (method + ' ' + (showQuery ? url : maskUrl(url))).slice(0, LONGEST_NAME);
}

/** Records each `$http` call, counted or not. */
export function createRecorder(
  runtime: Runtime,
  history: History,
  log: LogSettings,
  httpCalls: HttpCalls,
): Hooks {
  /** What our own interceptor, which hears of a call just before this one, has made of it. */
  let justCalled: ListedWork | undefined;
  httpCalls.observers.push((listed) => void (justCalled = listed));

  function createObserver(): RequestObserver {
    const work = { name: '' } as Work;
    let end: () => void = noop;
    let listed: ListedWork | undefined;

    function describe(config: ng.IRequestConfig): void {
      work.name = nameOf(config.method, fullUrl(config), log);
      work.unseen = listed ? !listed.groups.length : config.nointercept || config.ignoreLoadingBar;
    }

    return {
      onCall(config) {
        listed = justCalled;
        justCalled = undefined;
        // An app takes dozens of these from the cache as it starts.
        const templates = runtime.get('$templateCache');
        if (config.cache === templates && templates.get(config.url) !== undefined) return;
        work.name = nameOf(config.method, String(config.url), log);
        end = history.begin(work);
      },
      onSend: describe,
      onReceive(outcome, failed) {
        const status = outcome?.status || 0;
        work.result = status > 0 ? String(status) : 'failed';
        work.failed = failed;
        if (failed) end();
      },
      onSettle: () => end(),
    };
  }

  return createInterceptor(runtime, createObserver);
}

/** Records the work that is no `$http` call: routes, jQuery, fetch, `track` and `begin`. */
export function recordOtherWork(
  pendingList: PendingList,
  history: History,
  log: LogSettings,
): void {
  pendingList.onAdd(({ method, url, groups, kind }) => {
    if (kind === 'http') return undefined;
    return history.begin({ name: nameOf(method, url.split('#')[0], log), unseen: !groups.length });
  });
}

/** Records when an indicator is up, and how long the page-wide group waits. */
export function recordWaits(runtime: Runtime, history: History, liveRegion: LiveRegion): void {
  const $rootScope = runtime.rootScope();
  // Another module's run block may have begun the first wait already.
  let since = Date.now();
  listen($rootScope, STARTED, DEFAULT_GROUP, () => (since = Date.now()));
  listen($rootScope, COMPLETE, DEFAULT_GROUP, () => history.addWait(Date.now() - since));
  liveRegion.upChanged.listen(() => history.setShown(liveRegion.isUp()));
}
