import { wrapBackend } from '../../core/http/backend';
import { httpModule } from '../../core/http/module';
import type { Hooks } from '../../core/http/observer';
import { HTTP_PROVIDER, type HttpProvider } from '../../core/http/provider';
import { defineModule, privateName } from '../../support/define-module';
import { inject } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { featureProvider, providerOf, registerPublic } from '../../support/register';
import { createLatencyInterceptor } from './interceptor';
import { LATENCY_INTERCEPTOR, LATENCY_SETTINGS, SIMULATOR_STATE } from './names';
import { createNetwork, type Network } from './network';
import { createLatencyProvider, createLatencyService } from './provider';
import { createLatencySettings } from './settings';
import { createSimulatorState } from './state';

const NETWORK = privateName<Network>('Network');

function addNetwork(provider: HttpProvider): void {
  wrapBackend(provider, (backend, $injector) => $injector.get(NETWORK).wrap(backend));
}

export const latencyModule = defineModule(privateName('Latency'), [httpModule], (module) => {
  module
    .config(inject([HTTP_PROVIDER, addNetwork]))
    .factory(SIMULATOR_STATE, inject([LATENCY_SETTINGS, createSimulatorState]))
    .factory(NETWORK, inject([RUNTIME, SIMULATOR_STATE, createNetwork]))
    .factory(
      LATENCY_INTERCEPTOR,
      inject([RUNTIME, LATENCY_SETTINGS, SIMULATOR_STATE, NETWORK, createLatencyInterceptor]),
    );
  registerPublic(module, {
    httpLatencyInterceptor: providerOf(inject([LATENCY_INTERCEPTOR, (hooks: Hooks) => hooks])),
    httpLatency: featureProvider(module, {
      settingsName: LATENCY_SETTINGS,
      createSettings: createLatencySettings,
      createProvider: createLatencyProvider,
      $get: inject([LATENCY_SETTINGS, SIMULATOR_STATE, createLatencyService]),
    }),
  });
});
