// dist/http-spinner.panel.js: a panel to load after http-spinner.js while developing.
import type { Hooks } from '../../core/http/observer';
import { HTTP_PROVIDER, type Factory, type HttpProvider } from '../../core/http/provider';
import { LIVE_REGION } from '../../page/live-region';
import {
  HTTP_CALLS,
  OPTIONS_CHANGED,
  PENDING_LIST,
  SETTINGS,
  SPINNER_INTERCEPTOR,
} from '../../service/names';
import { aroundBuild } from '../../support/around-build';
import { defineModule } from '../../support/define-module';
import {
  inject,
  INJECTOR,
  PROVIDE,
  type Injector,
  type Name,
  type Provide,
} from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { includes } from '../../support/objects';
import { outsideAngular } from '../../support/zone';
import { LOG_SETTINGS } from '../log/names';
import { LATENCY_INTERCEPTOR, LATENCY_SETTINGS, SIMULATOR_STATE } from '../simulator/names';
import { NO_LATENCY, type LatencySettings } from '../simulator/settings';
import { createHistory, type History } from './history';
import { showPanel } from './panel';
import { createRecorder, recordOtherWork, recordWaits } from './recorder';

const HISTORY = '$$hsHistory' as Name<History>;
const RECORDER = '$$hsRecorder' as Name<Hooks>;
const APPS_INTERCEPTORS = '$$hsAppsInterceptors' as Name<Factory[]>;

/** The panel works on the main file's private services, which neither the slim file nor another release has. */
function hasMainFile($injector: Injector): boolean {
  return $injector.has(SIMULATOR_STATE);
}

function hookIn($injector: Injector, $provide: Provide, provider: HttpProvider): void {
  if (!hasMainFile($injector)) return;
  const { interceptors } = provider;
  $provide.value(APPS_INTERCEPTORS, interceptors);
  // After every config block, so that an interceptor which the app registers keeps its place.
  aroundBuild(provider, (build) => {
    interceptors.push(SPINNER_INTERCEPTOR, LATENCY_INTERCEPTOR, RECORDER);
    return build();
  });
}

/** The simulator's default of 3 s is for apps that ask for it, by registering its interceptor. */
function startAtFullSpeed(listed: Factory[], latency: LatencySettings): void {
  if (!latency.delayGiven && !includes(listed, 'httpLatencyInterceptor'))
    latency.delay = NO_LATENCY;
}

function start(...services: Parameters<typeof showPanel>): void {
  outsideAngular(() => showPanel(...services));
}

function run($injector: Injector): void {
  if (!hasMainFile($injector)) {
    $injector.get('$log').warn('httpSpinner: the panel needs http-spinner.js ' + VERSION);
    return;
  }
  $injector.invoke(inject([APPS_INTERCEPTORS, LATENCY_SETTINGS, startAtFullSpeed]));
  $injector.invoke(inject([PENDING_LIST, HISTORY, LOG_SETTINGS, recordOtherWork]));
  $injector.invoke(inject([RUNTIME, HISTORY, LIVE_REGION, recordWaits]));
  $injector.invoke(inject([RUNTIME, HISTORY, SETTINGS, OPTIONS_CHANGED, SIMULATOR_STATE, start]));
}

defineModule('httpSpinner.panel', ['httpSpinner'], (module) =>
  module
    .factory(HISTORY, createHistory)
    .factory(RECORDER, inject([RUNTIME, HISTORY, LOG_SETTINGS, HTTP_CALLS, createRecorder]))
    .config(inject([INJECTOR, PROVIDE, HTTP_PROVIDER, hookIn]))
    .run(inject([INJECTOR, run])),
);
