import { wrapBackend } from '../http/backend';
import type { HttpProvider } from '../http/provider';
import { REGISTRY } from '../pending/module';
import type { Registry } from '../pending/registry';
import { spinnerModule } from '../spinner/module';
import { SETTINGS } from '../spinner/names';
import type { Settings } from '../spinner/settings';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import type { Runtime } from '../support/runtime';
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
