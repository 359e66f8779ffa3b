import { httpModule } from '../../core/http/module';
import { noop } from '../../support/angular';
import { defineModule, privateName } from '../../support/define-module';
import { inject } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { featureProvider, providerOf, registerPublic } from '../../support/register';
import { createLogInterceptor } from './interceptor';
import { LOG_SETTINGS } from './names';
import { createLogProvider, createLogSettings } from './provider';

export const logModule = defineModule(privateName('Log'), [httpModule], (module) => {
  registerPublic(module, {
    httpLogInterceptor: providerOf(inject([RUNTIME, LOG_SETTINGS, createLogInterceptor])),
    httpLog: featureProvider(module, {
      settingsName: LOG_SETTINGS,
      createSettings: createLogSettings,
      createProvider: createLogProvider,
      $get: inject<[], void>([noop]),
    }),
  });
});
