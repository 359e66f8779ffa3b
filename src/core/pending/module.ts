import { RUNTIME, supportModule } from '../../support/module';
import { defineModule } from '../../support/modules';
import { createRegistry } from './registry';

export const REGISTRY = '$$hsRegistry';

export const pendingModule = defineModule('$$hsPending', [supportModule], (module) =>
  module.factory(REGISTRY, [RUNTIME, createRegistry]),
);
