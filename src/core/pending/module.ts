import { defineModule } from '../../support/define-module';
import { RUNTIME, supportModule } from '../../support/module';
import { createPendingList } from './pending-list';

export const PENDING_LIST = '$$hsRegistry';

export const pendingModule = defineModule('$$hsPending', [supportModule], (module) =>
  module.factory(PENDING_LIST, [RUNTIME, createPendingList]),
);
