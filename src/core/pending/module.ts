import { defineModule, privateName } from '../../support/define-module';
import { RUNTIME, supportModule } from '../../support/module';
import { createPendingList } from './pending-list';

export const PENDING_LIST = privateName('PendingList');

export const pendingModule = defineModule(privateName('Pending'), [supportModule], (module) =>
  module.factory(PENDING_LIST, [RUNTIME, createPendingList]),
);
