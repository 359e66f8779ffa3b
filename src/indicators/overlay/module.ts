import { rememberActs } from '../../page/blocking/last-act';
import { PENDING_LIST } from '../../service/names';
import { privateName } from '../../support/define-module';
import { inject, type Module } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { registerHostDirective } from '../shared/host-directive';
import { defineIndicator } from '../shared/module';
import css from './overlay.css';
import { createWatchRequests, type WatchRequests } from './requests';
import { overlayViews } from './view';

const WATCH_REQUESTS = privateName<WatchRequests>('WatchRequests');

function wire(module: Module): void {
  module.run(inject([RUNTIME, rememberActs]));
  module.factory(WATCH_REQUESTS, inject([RUNTIME, PENDING_LIST, createWatchRequests]));
  registerHostDirective(module, 'spinnerOverlay', inject([RUNTIME, WATCH_REQUESTS, overlayViews]));
}

export const overlayModule = defineIndicator('Overlay', wire, css);
