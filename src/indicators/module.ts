import { addStyles } from '../page/styles';
import { REGISTRY } from '../pending/module';
import { SETTINGS, spinnerModule } from '../spinner/module';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import { barDirective } from './bar';
import css from './http-spinner.css';
import { createConnect } from './indicator';
import { overlayDirective } from './overlay';
import { revealDirective } from './reveal';
import { spinnerDirective } from './spinner';

const CONNECT = '$$hsConnect';

export const indicatorsModule = defineModule('$$hsIndicators', [spinnerModule], (module) => {
  module
    .factory(CONNECT, [RUNTIME, SETTINGS, REGISTRY, createConnect])
    .directive('spinner', [CONNECT, spinnerDirective])
    .directive('spinnerBar', [RUNTIME, CONNECT, barDirective])
    .directive('spinnerOverlay', [CONNECT, overlayDirective])
    .directive('spinnerReveal', [RUNTIME, SETTINGS, revealDirective]);
  addStyles(css);
});
