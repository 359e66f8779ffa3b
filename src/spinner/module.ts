import { httpModule } from '../http/module';
import { pendingModule, REGISTRY } from '../pending/module';
import { RUNTIME } from '../support/module';
import { defineModule, providerOf } from '../support/modules';
import { createDelayLinger } from './delay-linger';
import { createSpinnerInterceptor } from './interceptor';
import { createSpinnerProvider } from './provider';
import { createSpinnerService } from './service';
import { createSettings } from './settings';

export const SETTINGS = '$$hsSettings';

const service = [RUNTIME, SETTINGS, REGISTRY, createSpinnerService];

export const spinnerModule = defineModule('$$hsSpinner', [httpModule, pendingModule], (module) =>
  module
    .provider('httpSpinner', providerOf(SETTINGS, createSettings, createSpinnerProvider, service))
    .factory('httpSpinnerInterceptor', [RUNTIME, SETTINGS, REGISTRY, createSpinnerInterceptor])
    .factory('delayLinger', [RUNTIME, SETTINGS, createDelayLinger]),
);
