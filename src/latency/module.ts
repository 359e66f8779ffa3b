import { httpModule } from '../http/module';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import { offerProvider, offerService } from '../support/offer';
import { createLatencyInterceptor } from './interceptor';
import { createLatencyProvider, createLatencyService } from './provider';
import { createLatencySettings } from './settings';

const SETTINGS = '$$hsLatencySettings';

export const latencyModule = defineModule('$$hsLatency', [httpModule], (module) => {
  offerService(module, 'httpLatencyInterceptor', [RUNTIME, SETTINGS, createLatencyInterceptor]);
  offerProvider(module, 'httpLatency', {
    settingsName: SETTINGS,
    createSettings: createLatencySettings,
    createProvider: createLatencyProvider,
    $get: [SETTINGS, createLatencyService],
  });
});
