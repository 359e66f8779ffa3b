import { rememberActs } from '../../page/blocking/last-act';
import { PENDING_LIST } from '../../service/names';
import { privateName } from '../../support/define-module';
import { RUNTIME } from '../../support/module';
import { registerHostDirective } from '../shared/host-directive';
import { defineIndicator } from '../shared/module';
import css from './overlay.css';
import { createWatchRequests } from './requests';
import { overlayViews } from './view';

const WATCH_REQUESTS = privateName('WatchRequests');

function wire(module: ng.IModule): void {
  module.run([RUNTIME, rememberActs]);
  module.factory(WATCH_REQUESTS, [RUNTIME, PENDING_LIST, createWatchRequests]);
  registerHostDirective(module, 'spinnerOverlay', [RUNTIME, WATCH_REQUESTS, overlayViews]);
}

export const overlayModule = defineIndicator('Overlay', wire, css);
