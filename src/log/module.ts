import { httpModule } from '../http/module';
import { noop } from '../support/angular';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import { offerProvider, offerService } from '../support/offer';
import { createLogInterceptor } from './interceptor';
import { createLogProvider, createLogSettings } from './provider';

const SETTINGS = '$$hsLogSettings';

export const logModule = defineModule('$$hsLog', [httpModule], (module) => {
  offerService(module, 'httpLogInterceptor', [RUNTIME, SETTINGS, createLogInterceptor]);
  offerProvider(module, 'httpLog', {
    settingsName: SETTINGS,
    createSettings: createLogSettings,
    createProvider: createLogProvider,
    $get: [noop],
  });
});
