import { httpModule } from '../core/http/module';
import { pendingModule, PENDING_LIST } from '../core/pending/module';
import { defineModule } from '../support/define-module';
import { createEmitter } from '../support/emitter';
import { RUNTIME } from '../support/module';
import { registerProvider, registerService } from '../support/register';
import { createDelayLinger } from './delay-linger';
import { createHttpCalls } from './http-calls';
import { createSpinnerInterceptor } from './interceptor';
import { HTTP_CALLS, OPTIONS_CHANGED, SETTINGS, SPINNER_INTERCEPTOR } from './names';
import { createSpinnerProvider } from './provider';
import { createSpinnerService } from './service';
import { createSettings } from './settings';

export const spinnerModule = defineModule('$$hsSpinner', [httpModule, pendingModule], (module) => {
  module.factory(OPTIONS_CHANGED, createEmitter);
  module.factory(HTTP_CALLS, [RUNTIME, createHttpCalls]);
  module.factory(SPINNER_INTERCEPTOR, [
    RUNTIME,
    SETTINGS,
    PENDING_LIST,
    HTTP_CALLS,
    createSpinnerInterceptor,
  ]);
  registerService(module, 'httpSpinnerInterceptor', [
    SPINNER_INTERCEPTOR,
    (hooks: unknown) => hooks,
  ]);
  registerService(module, 'delayLinger', [RUNTIME, SETTINGS, createDelayLinger]);
  registerProvider(module, 'httpSpinner', {
    settingsName: SETTINGS,
    createSettings,
    createProvider: createSpinnerProvider,
    $get: [RUNTIME, SETTINGS, PENDING_LIST, HTTP_CALLS, OPTIONS_CHANGED, createSpinnerService],
  });
});
