import { wrapBackend } from '../../core/http/backend';
import { httpModule } from '../../core/http/module';
import type { HttpProvider } from '../../core/http/provider';
import { defineModule, privateName } from '../../support/define-module';
import { RUNTIME } from '../../support/module';
import { featureProvider, providerOf, registerPublic } from '../../support/register';
import { createLatencyInterceptor } from './interceptor';
import { LATENCY_INTERCEPTOR, LATENCY_SETTINGS, SIMULATOR_STATE } from './names';
import { createNetwork, type Network } from './network';
import { createLatencyProvider, createLatencyService } from './provider';
import { createLatencySettings } from './settings';
import { createSimulatorState } from './state';

const NETWORK = privateName('Network');

function addNetwork(provider: HttpProvider): void {
  wrapBackend(provider, (backend, $injector) => $injector.get<Network>(NETWORK).wrap(backend));
}

export const latencyModule = defineModule(privateName('Latency'), [httpModule], (module) => {
  module
    .config(['$httpProvider', addNetwork])
    .factory(SIMULATOR_STATE, [LATENCY_SETTINGS, createSimulatorState])
    .factory(NETWORK, [RUNTIME, SIMULATOR_STATE, createNetwork])
    .factory(LATENCY_INTERCEPTOR, [
      RUNTIME,
      LATENCY_SETTINGS,
      SIMULATOR_STATE,
      NETWORK,
      createLatencyInterceptor,
    ]);
  registerPublic(module, {
    httpLatencyInterceptor: providerOf([LATENCY_INTERCEPTOR, (hooks: unknown) => hooks]),
    httpLatency: featureProvider(module, {
      settingsName: LATENCY_SETTINGS,
      createSettings: createLatencySettings,
      createProvider: createLatencyProvider,
      $get: [LATENCY_SETTINGS, SIMULATOR_STATE, createLatencyService],
    }),
  });
});
