import { createDelayLinger } from './gate/delay-linger';
import { buildHttp, type HttpProvider } from './http/install';
import { createSpinnerInterceptor } from './http/spinner-interceptor';
import { barDirective } from './indicators/bar';
import { createConnect } from './indicators/indicator';
import { overlayDirective } from './indicators/overlay';
import { addPageBar } from './indicators/page-bar';
import { revealDirective } from './indicators/reveal';
import { spinnerDirective } from './indicators/spinner';
import { addStyles } from './indicators/styles';
import { createLatencyInterceptor } from './latency/interceptor';
import { createLatencyProvider, createLatencyService } from './latency/provider';
import { createLatencySettings } from './latency/settings';
import { createLogInterceptor } from './log/interceptor';
import { createLogProvider, createLogSettings } from './log/provider';
import { createSpinnerProvider } from './pending/provider';
import { createRegistry } from './pending/registry';
import { createSpinnerService } from './pending/service';
import { createSettings } from './pending/settings';
import { extend, noop } from './support/angular';
import { createRuntime, quietly, type Runtime } from './support/runtime';

const MODULE = 'httpSpinner';

// Private services.
const RUNTIME = '$$hsRuntime';
const REGISTRY = '$$hsRegistry';
const CONNECT = '$$hsConnect';
const SETTINGS = '$$hsSettings';
const LATENCY_SETTINGS = '$$hsLatencySettings';
const LOG_SETTINGS = '$$hsLogSettings';

/** A provider that makes one app's settings, and shares them with its services under `name`. */
function providerOf<T>(
  name: string,
  create: () => T,
  createProvider: (settings: T) => object,
  $get: unknown,
): ng.IServiceProviderFactory[] {
  function provider($provide: ng.auto.IProvideService): unknown {
    const settings = create();
    $provide.value(name, settings);
    return extend(createProvider(settings), { $get });
  }
  return ['$provide', provider] as ng.IServiceProviderFactory[];
}

function guardHttp(provider: HttpProvider): void {
  const { $get } = provider;
  provider.$get = [
    '$injector',
    RUNTIME,
    ($injector: ng.auto.IInjectorService, runtime: Runtime) =>
      buildHttp($injector, runtime, provider, $get),
  ];
}

function registerInterceptor({ interceptors }: HttpProvider): void {
  interceptors.push('httpSpinnerInterceptor');
}

function defineModules(): void {
  const spinnerService = [RUNTIME, SETTINGS, REGISTRY, createSpinnerService];
  const latencyService = [LATENCY_SETTINGS, createLatencyService];

  angular
    .module(MODULE, [])
    .factory(RUNTIME, ['$injector', createRuntime])
    .factory(REGISTRY, [RUNTIME, createRegistry])
    .factory(CONNECT, [RUNTIME, SETTINGS, REGISTRY, createConnect])
    .config(['$httpProvider', guardHttp])

    .provider(
      'httpSpinner',
      providerOf(SETTINGS, createSettings, createSpinnerProvider, spinnerService),
    )
    .factory('httpSpinnerInterceptor', [RUNTIME, SETTINGS, REGISTRY, createSpinnerInterceptor])
    .factory('delayLinger', [RUNTIME, SETTINGS, createDelayLinger])
    .directive('spinner', [CONNECT, spinnerDirective])
    .directive('spinnerBar', [RUNTIME, CONNECT, barDirective])
    .directive('spinnerOverlay', [CONNECT, overlayDirective])
    .directive('spinnerReveal', [RUNTIME, SETTINGS, revealDirective])

    .provider(
      'httpLatency',
      providerOf(LATENCY_SETTINGS, createLatencySettings, createLatencyProvider, latencyService),
    )
    .factory('httpLatencyInterceptor', [RUNTIME, LATENCY_SETTINGS, createLatencyInterceptor])

    .provider('httpLog', providerOf(LOG_SETTINGS, createLogSettings, createLogProvider, noop))
    .factory('httpLogInterceptor', [RUNTIME, LOG_SETTINGS, createLogInterceptor]);

  angular
    .module(MODULE + '.auto', [MODULE])
    .config(['$httpProvider', registerInterceptor])
    .run(['$compile', '$rootScope', addPageBar]);
}

// Looking up a module that does not exist throws. If it does exist, this is a second copy.
if (!quietly(() => angular.module(MODULE))) {
  defineModules();
  addStyles();
}
