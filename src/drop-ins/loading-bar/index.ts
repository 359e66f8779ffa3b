// dist/loading-bar.js: takes the place of angular-loading-bar 0.9.
import { httpModule } from '../../core/http/module';
import type { Factory, HttpProvider } from '../../core/http/provider';
import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { defineModule, privateName } from '../../support/define-module';
import { RUNTIME, supportModule } from '../../support/module';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { createContext, type Context } from './context';
import { createBarInterceptor } from './interceptor';
import { updateLook } from './look';
import { createOptions } from './options';
import { createService } from './service';

const CONTEXT = privateName('LoadingBarContext');
const INTERCEPTOR = privateName('LoadingBarInterceptor');

function createProvider(): ng.IServiceProvider {
  const options = createOptions();
  const $get = [
    RUNTIME,
    CONTEXT,
    (runtime: Runtime, context: Context) => createService(runtime, context, options),
  ];
  return assign(options, { $get }) as unknown as ng.IServiceProvider;
}

function registerInterceptor({ interceptors }: HttpProvider): void {
  // It has no name, as in angular-loading-bar. A mock library that invokes the list's factories
  // itself must still get the one that $http has, or the two would keep counts of their own.
  const interceptor: unknown = [INTERCEPTOR, (hooks: unknown) => hooks];
  interceptors.push(interceptor as Factory);
}

const manual = defineModule('cfp.loadingBar', [supportModule, liveRegionModule], (module) =>
  module
    .run([updateLook])
    .factory(CONTEXT, [RUNTIME, LIVE_REGION, createContext])
    .provider('cfpLoadingBar', createProvider),
);

const automatic = defineModule('cfp.loadingBarInterceptor', [manual, httpModule], (module) =>
  module
    .factory(INTERCEPTOR, [RUNTIME, CONTEXT, 'cfpLoadingBar', createBarInterceptor])
    .config(['$httpProvider', registerInterceptor]),
);

defineModule('chieffancypants.loadingBar', [automatic]);

defineModule('angular-loading-bar', [automatic]);
