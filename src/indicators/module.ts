import { TRAFFIC } from '../core/http/traffic';
import { REGISTRY } from '../core/pending/module';
import { addingStyles } from '../page/styles';
import { VOICE, voiceModule } from '../page/voice';
import { spinnerModule } from '../service/module';
import { SETTINGS } from '../service/names';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import { addBarAtFirstWait, registerInterceptor } from './bar/auto';
import { barDirective } from './bar/directive';
import { buttonDirective } from './button/directive';
import { decorateHandlers } from './button/handlers';
import css from './http-spinner.css';
import { overlayDirective } from './overlay/directive';
import { revealDirective } from './reveal/directive';
import { createConnect } from './shared/indicator';
import { offerDirective } from './shared/names';
import { spinnerDirective } from './spinner/directive';

const CONNECT = '$$hsConnect';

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
    offerDirective(module, 'spinnerButton', [RUNTIME, SETTINGS, CONNECT, buttonDirective]);
    module.config(['$provide', decorateHandlers]);
  },
);

/** The page-wide bar that needs no markup and no config. */
export function wireAuto(module: ng.IModule): void {
  module
    .config(['$httpProvider', registerInterceptor])
    .run([RUNTIME, REGISTRY, CONNECT, addBarAtFirstWait]);
}
