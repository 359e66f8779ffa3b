import { defineModule, privateName } from './define-module';
import { inject, INJECTOR } from './injection';
import { createRuntime, type Runtime } from './runtime';

export const RUNTIME = privateName<Runtime>('Runtime');

export const supportModule = defineModule(privateName('Support'), [], (module) =>
  module.factory(RUNTIME, inject([INJECTOR, createRuntime])),
);
