// dist/loading-bar.js: takes the place of angular-loading-bar 0.9.
import { httpModule } from '../../core/http/module';
import type { Hooks } from '../../core/http/observer';
import { HTTP_PROVIDER, type HttpProvider } from '../../core/http/provider';
import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { defineModule, privateName } from '../../support/define-module';
import { inject, type Name, type Provider } from '../../support/injection';
import { RUNTIME, supportModule } from '../../support/module';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { createContext, type Context } from './context';
import { createBarInterceptor } from './interceptor';
import { updateLook } from './look';
import { createOptions, type Options } from './options';
import { createService, type LoadingBar } from './service';

const CONTEXT = privateName<Context>('LoadingBarContext');
const INTERCEPTOR = privateName<Hooks>('LoadingBarInterceptor');
const SERVICE = 'cfpLoadingBar' as Name<LoadingBar>;

function createProvider(): Provider<LoadingBar> {
  const options = createOptions();
  const $get = inject([
    RUNTIME,
    CONTEXT,
    (runtime: Runtime, context: Context) => createService(runtime, context, options),
  ]);
  return assign(options as Options & Provider<LoadingBar>, { $get });
}

function registerInterceptor({ interceptors }: HttpProvider): void {
  // It has no name, as in angular-loading-bar. A mock library that invokes the list's factories
  // itself must still get the one that $http has, or the two would keep counts of their own.
  interceptors.push(inject([INTERCEPTOR, (hooks: Hooks) => hooks]));
}

const manual = defineModule('cfp.loadingBar', [supportModule, liveRegionModule], (module) =>
  module
    .run(inject<[], void>([updateLook]))
    .factory(CONTEXT, inject([RUNTIME, LIVE_REGION, createContext]))
    .provider(SERVICE, createProvider),
);

const automatic = defineModule('cfp.loadingBarInterceptor', [manual, httpModule], (module) =>
  module
    .factory(INTERCEPTOR, inject([RUNTIME, CONTEXT, SERVICE, createBarInterceptor]))
    .config(inject([HTTP_PROVIDER, registerInterceptor])),
);

defineModule('chieffancypants.loadingBar', [automatic]);

defineModule('angular-loading-bar', [automatic]);
