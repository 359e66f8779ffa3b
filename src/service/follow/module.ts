import { wrapBackend } from '../../core/http/backend';
import { HTTP_PROVIDER, type HttpProvider } from '../../core/http/provider';
import type { PendingList } from '../../core/pending/pending-list';
import { defineModule, privateName } from '../../support/define-module';
import { inject } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import type { Runtime } from '../../support/runtime';
import type { ByteProgress } from '../byte-progress';
import type { HttpCalls } from '../http-calls';
import { serviceModule } from '../module';
import { BYTE_PROGRESS, HTTP_CALLS, PENDING_LIST, SETTINGS } from '../names';
import type { Settings } from '../settings';
import { followFetch } from './fetch';
import { followJQuery } from './jquery';
import { createBeginRequest, markBackendCalls } from './requests';
import { followRoutes } from './routes';

function watchBackend(provider: HttpProvider): void {
  wrapBackend(provider, (backend, $injector) =>
    $injector.get(SETTINGS).sources.length ? markBackendCalls(backend) : backend,
  );
}

/** Starts on each source that the app named in `httpSpinnerProvider.follow`. */
function followSources(
  runtime: Runtime,
  settings: Settings,
  pendingList: PendingList,
  httpCalls: HttpCalls,
  byteProgress: ByteProgress,
): void {
  const beginRequest = createBeginRequest(runtime, settings, pendingList, httpCalls, byteProgress);
  const starters = {
    routes: () => followRoutes(runtime, pendingList),
    jquery: () => followJQuery(runtime, beginRequest),
    fetch: () => followFetch(runtime, beginRequest),
  };
  settings.sources.forEach((source) => {
    if (!starters[source]())
      runtime.warnOnce('follow("' + source + '") finds nothing to follow on this page');
  });
}

export const followModule = defineModule(privateName('Follow'), [serviceModule], (module) =>
  module
    .config(inject([HTTP_PROVIDER, watchBackend]))
    .run(inject([RUNTIME, SETTINGS, PENDING_LIST, HTTP_CALLS, BYTE_PROGRESS, followSources])),
);
