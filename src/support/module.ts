import { defineModule } from './define-module';
import { createRuntime } from './runtime';

export const RUNTIME = '$$hsRuntime';

export const supportModule = defineModule('$$hsSupport', [], (module) =>
  module.factory(RUNTIME, ['$injector', createRuntime]),
);
