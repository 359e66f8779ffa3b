import { httpModule } from '../http/module';
import { noop } from '../support/angular';
import { RUNTIME } from '../support/module';
import { defineModule, providerOf } from '../support/modules';
import { createLogInterceptor } from './interceptor';
import { createLogProvider, createLogSettings } from './provider';

const SETTINGS = '$$hsLogSettings';

export const logModule = defineModule('$$hsLog', [httpModule], (module) =>
  module
    .provider('httpLog', providerOf(SETTINGS, createLogSettings, createLogProvider, noop))
    .factory('httpLogInterceptor', [RUNTIME, SETTINGS, createLogInterceptor]),
);
