import { createGateTimers } from '../core/gate-timers';
import { httpModule } from '../core/http/module';
import { createPendingList } from '../core/pending/pending-list';
import { defineModule, privateName } from '../support/define-module';
import { createEmitter } from '../support/emitter';
import { RUNTIME } from '../support/module';
import { featureProvider, providerOf, registerPublic } from '../support/register';
import { createByteProgress, hookInByteProgress } from './byte-progress';
import { createDelayLinger } from './delay-linger';
import { createHttpCalls } from './http-calls';
import { createSpinnerInterceptor } from './interceptor';
import {
  BYTE_PROGRESS,
  GATE_TIMERS,
  HTTP_CALLS,
  OPTIONS_CHANGED,
  PENDING_LIST,
  SETTINGS,
  SPINNER_INTERCEPTOR,
} from './names';
import { createSpinnerProvider } from './provider';
import { createSpinnerService } from './service';
import { createSettings } from './settings';

export const serviceModule = defineModule(privateName('Service'), [httpModule], (module) => {
  module.config(['$injector', '$provide', '$httpProvider', hookInByteProgress]);
  module.factory(PENDING_LIST, [RUNTIME, SETTINGS, createPendingList]);
  module.factory(BYTE_PROGRESS, [RUNTIME, createByteProgress]);
  module.factory(GATE_TIMERS, [RUNTIME, createGateTimers]);
  module.factory(OPTIONS_CHANGED, createEmitter);
  module.factory(HTTP_CALLS, [RUNTIME, createHttpCalls]);
  module.factory(SPINNER_INTERCEPTOR, [
    RUNTIME,
    SETTINGS,
    PENDING_LIST,
    HTTP_CALLS,
    BYTE_PROGRESS,
    createSpinnerInterceptor,
  ]);
  registerPublic(module, {
    httpSpinnerInterceptor: providerOf([SPINNER_INTERCEPTOR, (hooks: unknown) => hooks]),
    delayLinger: providerOf([RUNTIME, SETTINGS, GATE_TIMERS, createDelayLinger]),
    httpSpinner: featureProvider(module, {
      settingsName: SETTINGS,
      createSettings,
      createProvider: createSpinnerProvider,
      $get: [RUNTIME, SETTINGS, PENDING_LIST, HTTP_CALLS, OPTIONS_CHANGED, createSpinnerService],
    }),
  });
});
