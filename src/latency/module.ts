import { httpModule } from '../http/module';
import { RUNTIME } from '../support/module';
import { defineModule, providerOf } from '../support/modules';
import { createLatencyInterceptor } from './interceptor';
import { createLatencyProvider, createLatencyService } from './provider';
import { createLatencySettings } from './settings';

const SETTINGS = '$$hsLatencySettings';

const service = [SETTINGS, createLatencyService];

export const latencyModule = defineModule('$$hsLatency', [httpModule], (module) =>
  module
    .provider(
      'httpLatency',
      providerOf(SETTINGS, createLatencySettings, createLatencyProvider, service),
    )
    .factory('httpLatencyInterceptor', [RUNTIME, SETTINGS, createLatencyInterceptor]),
);
