import { httpModule } from '../../core/http/module';
import { noop } from '../../support/angular';
import { defineModule } from '../../support/define-module';
import { RUNTIME } from '../../support/module';
import { registerProvider, registerService } from '../../support/register';
import { createLogInterceptor } from './interceptor';
import { LOG_SETTINGS } from './names';
import { createLogProvider, createLogSettings } from './provider';

export const logModule = defineModule('$$hsLog', [httpModule], (module) => {
  registerService(module, 'httpLogInterceptor', [RUNTIME, LOG_SETTINGS, createLogInterceptor]);
  registerProvider(module, 'httpLog', {
    settingsName: LOG_SETTINGS,
    createSettings: createLogSettings,
    createProvider: createLogProvider,
    $get: [noop],
  });
});
