import { wrapBackend } from '../../core/http/backend';
import type { HttpProvider } from '../../core/http/provider';
import { REGISTRY } from '../../core/pending/module';
import type { Registry } from '../../core/pending/registry';
import { RUNTIME } from '../../support/module';
import { defineModule } from '../../support/modules';
import type { Runtime } from '../../support/runtime';
import { spinnerModule } from '../module';
import { SETTINGS } from '../names';
import type { Settings } from '../settings';
import { followFetch } from './fetch';
import { followJQuery } from './jquery';
import { createBeginRequest, markBackendCalls } from './requests';
import { followRoutes } from './routes';

function watchBackend(provider: HttpProvider): void {
  wrapBackend(provider, (backend, $injector) =>
    $injector.get<Settings>(SETTINGS).sources.length ? markBackendCalls(backend) : backend,
  );
}

/** Starts on each source that the app named in `httpSpinnerProvider.follow`. */
function followSources(runtime: Runtime, settings: Settings, registry: Registry): void {
  const beginRequest = createBeginRequest(runtime, settings, registry);
  const starters = {
    routes: () => followRoutes(runtime, registry),
    jquery: () => followJQuery(runtime, beginRequest),
    fetch: () => followFetch(runtime, beginRequest),
  };
  settings.sources.forEach((source) => {
    if (!starters[source]())
      runtime.warnOnce('follow("' + source + '") finds nothing to follow on this page');
  });
}

export const followModule = defineModule('$$hsFollow', [spinnerModule], (module) =>
  module.config(['$httpProvider', watchBackend]).run([RUNTIME, SETTINGS, REGISTRY, followSources]),
);
