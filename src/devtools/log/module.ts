import { httpModule } from '../../core/http/module';
import { noop } from '../../support/angular';
import { RUNTIME } from '../../support/module';
import { defineModule } from '../../support/modules';
import { offerProvider, offerService } from '../../support/offer';
import { createLogInterceptor } from './interceptor';
import { LOG_SETTINGS } from './names';
import { createLogProvider, createLogSettings } from './provider';

export const logModule = defineModule('$$hsLog', [httpModule], (module) => {
  offerService(module, 'httpLogInterceptor', [RUNTIME, LOG_SETTINGS, createLogInterceptor]);
  offerProvider(module, 'httpLog', {
    settingsName: LOG_SETTINGS,
    createSettings: createLogSettings,
    createProvider: createLogProvider,
    $get: [noop],
  });
});
