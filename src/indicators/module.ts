import { rememberActs } from '../page/blocking/last-act';
import { LIVE_REGION, liveRegionModule } from '../page/live-region';
import { createStylesheet } from '../page/styles';
import { spinnerModule } from '../service/module';
import { HTTP_CALLS, OPTIONS_CHANGED, PENDING_LIST, SETTINGS } from '../service/names';
import { defineModule, privateName } from '../support/define-module';
import { RUNTIME } from '../support/module';
import { addBarAtFirstWait, registerInterceptor } from './bar/auto';
import { barDirective } from './bar/directive';
import { buttonDirective } from './button/directive';
import { watchHandlers } from './button/handlers';
import { createPresses } from './button/presses';
import css from './http-spinner.css';
import { overlayDirective } from './overlay/directive';
import { createWatchRequests } from './overlay/requests';
import { revealDirective } from './reveal/directive';
import { createLinkIndicator } from './shared/link';
import { registerDirectives } from './shared/register';
import { spinnerDirective } from './spinner/directive';

const LINK_INDICATOR = privateName('LinkIndicator');
const PRESSES = privateName('Presses');
const WATCH_REQUESTS = privateName('WatchRequests');

export const indicatorsModule = defineModule(
  privateName('Indicators'),
  [spinnerModule, liveRegionModule],
  (module) => {
    const addStyles = createStylesheet(css);
    module.run([addStyles]);
    module.run([RUNTIME, rememberActs]);
    module.factory(PRESSES, [RUNTIME, PENDING_LIST, HTTP_CALLS, createPresses]);
    module.factory(WATCH_REQUESTS, [PENDING_LIST, createWatchRequests]);
    module.factory(LINK_INDICATOR, [
      RUNTIME,
      SETTINGS,
      OPTIONS_CHANGED,
      PENDING_LIST,
      LIVE_REGION,
      createLinkIndicator,
    ]);
    registerDirectives(module, {
      spinner: [LINK_INDICATOR, spinnerDirective],
      spinnerBar: [RUNTIME, LINK_INDICATOR, barDirective],
      spinnerOverlay: [RUNTIME, WATCH_REQUESTS, LINK_INDICATOR, overlayDirective],
      spinnerReveal: [RUNTIME, SETTINGS, OPTIONS_CHANGED, revealDirective],
      spinnerButton: [RUNTIME, PRESSES, LINK_INDICATOR, buttonDirective],
    });
    module.config(['ngClickDirectiveProvider', 'ngSubmitDirectiveProvider', watchHandlers]);
  },
);

/** The page-wide bar that needs no markup and no config. */
export function wireAuto(module: ng.IModule): void {
  module
    .config(['$httpProvider', registerInterceptor])
    .run([RUNTIME, PENDING_LIST, LINK_INDICATOR, addBarAtFirstWait]);
}
