import { TRAFFIC } from '../http/traffic';
import { addingStyles } from '../page/styles';
import { VOICE, voiceModule } from '../page/voice';
import { REGISTRY } from '../pending/module';
import { spinnerModule } from '../spinner/module';
import { SETTINGS } from '../spinner/names';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import { addBarAtFirstWait, registerInterceptor } from './auto';
import { barDirective } from './bar';
import css from './http-spinner.css';
import { createConnect } from './indicator';
import { offerDirective } from './names';
import { overlayDirective } from './overlay';
import { revealDirective } from './reveal';
import { spinnerDirective } from './spinner';

export const CONNECT = '$$hsConnect';

export const indicatorsModule = defineModule(
  '$$hsIndicators',
  [spinnerModule, voiceModule],
  (module) => {
    module.run(addingStyles(css));
    module.factory(CONNECT, [RUNTIME, SETTINGS, REGISTRY, VOICE, createConnect]);
    offerDirective(module, 'spinner', [CONNECT, spinnerDirective]);
    offerDirective(module, 'spinnerBar', [RUNTIME, CONNECT, barDirective]);
    offerDirective(module, 'spinnerOverlay', [RUNTIME, TRAFFIC, CONNECT, overlayDirective]);
    offerDirective(module, 'spinnerReveal', [RUNTIME, SETTINGS, revealDirective]);
  },
);

/** The page-wide bar that needs no markup and no config. */
export function wireAuto(module: ng.IModule): void {
  module
    .config(['$httpProvider', registerInterceptor])
    .run([RUNTIME, REGISTRY, CONNECT, addBarAtFirstWait]);
}
