import { createGateTimers } from '../core/gate-timers';
import { httpModule } from '../core/http/module';
import type { Hooks } from '../core/http/observer';
import { HTTP_PROVIDER } from '../core/http/provider';
import { createPendingList } from '../core/pending/pending-list';
import { defineModule, privateName } from '../support/define-module';
import { createEmitter } from '../support/emitter';
import { inject, INJECTOR, PROVIDE } from '../support/injection';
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
  module.config(inject([INJECTOR, PROVIDE, HTTP_PROVIDER, hookInByteProgress]));
  module.factory(PENDING_LIST, inject([RUNTIME, SETTINGS, createPendingList]));
  module.factory(BYTE_PROGRESS, inject([RUNTIME, createByteProgress]));
  module.factory(GATE_TIMERS, inject([RUNTIME, createGateTimers]));
  module.factory(OPTIONS_CHANGED, createEmitter);
  module.factory(HTTP_CALLS, inject([RUNTIME, createHttpCalls]));
  module.factory(
    SPINNER_INTERCEPTOR,
    inject([RUNTIME, SETTINGS, PENDING_LIST, HTTP_CALLS, BYTE_PROGRESS, createSpinnerInterceptor]),
  );
  registerPublic(module, {
    httpSpinnerInterceptor: providerOf(inject([SPINNER_INTERCEPTOR, (hooks: Hooks) => hooks])),
    delayLinger: providerOf(inject([RUNTIME, SETTINGS, GATE_TIMERS, createDelayLinger])),
    httpSpinner: featureProvider(module, {
      settingsName: SETTINGS,
      createSettings,
      createProvider: createSpinnerProvider,
      $get: inject([
        RUNTIME,
        SETTINGS,
        PENDING_LIST,
        HTTP_CALLS,
        OPTIONS_CHANGED,
        createSpinnerService,
      ]),
    }),
  });
});
