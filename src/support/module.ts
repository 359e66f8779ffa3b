import { defineModule, privateName } from './define-module';
import { createRuntime } from './runtime';

export const RUNTIME = privateName('Runtime');

export const supportModule = defineModule(privateName('Support'), [], (module) =>
  module.factory(RUNTIME, ['$injector', createRuntime]),
);
