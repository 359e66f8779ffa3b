import { httpModule } from '../core/http/module';
import { TRAFFIC, trafficModule } from '../core/http/traffic';
import { pendingModule, REGISTRY } from '../core/pending/module';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import { offerProvider, offerService } from '../support/offer';
import { createDelayLinger } from './delay-linger';
import { createSpinnerInterceptor } from './interceptor';
import { SETTINGS, SPINNER_INTERCEPTOR } from './names';
import { createSpinnerProvider } from './provider';
import { createSpinnerService } from './service';
import { createSettings } from './settings';

export const spinnerModule = defineModule(
  '$$hsSpinner',
  [httpModule, trafficModule, pendingModule],
  (module) => {
    module.factory(SPINNER_INTERCEPTOR, [
      RUNTIME,
      SETTINGS,
      REGISTRY,
      TRAFFIC,
      createSpinnerInterceptor,
    ]);
    offerService(module, 'httpSpinnerInterceptor', [
      SPINNER_INTERCEPTOR,
      (hooks: unknown) => hooks,
    ]);
    offerService(module, 'delayLinger', [RUNTIME, SETTINGS, createDelayLinger]);
    offerProvider(module, 'httpSpinner', {
      settingsName: SETTINGS,
      createSettings,
      createProvider: createSpinnerProvider,
      $get: [RUNTIME, SETTINGS, REGISTRY, createSpinnerService],
    });
  },
);
