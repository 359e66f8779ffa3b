import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { attachStyle } from '../../page/styles';
import { serviceModule } from '../../service/module';
import { GATE_TIMERS, OPTIONS_CHANGED, PENDING_LIST, SETTINGS } from '../../service/names';
import { defineModule, privateName } from '../../support/define-module';
import { inject, type Module } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { createLinkIndicator, type LinkIndicator } from './link';
import sharedCss from './shared.css';

export const LINK_INDICATOR = privateName<LinkIndicator>('LinkIndicator');
/** One `style` element for the page, which has the rules of each indicator that an app has loaded. */
const STYLE = privateName<HTMLStyleElement>('Style');

function addStyles(module: Module, css: string): void {
  let added = false;
  function run(style: HTMLStyleElement): void {
    if (!added) style.textContent += css;
    added = true;
    attachStyle(style);
  }
  module.run(inject([STYLE, run]));
}

const sharedModule = defineModule(
  privateName('Indicators'),
  [serviceModule, liveRegionModule],
  (module) => {
    module.value(STYLE, document.createElement('style'));
    module.factory(
      LINK_INDICATOR,
      inject([
        RUNTIME,
        SETTINGS,
        OPTIONS_CHANGED,
        PENDING_LIST,
        LIVE_REGION,
        GATE_TIMERS,
        createLinkIndicator,
      ]),
    );
    addStyles(module, sharedCss);
  },
);

/** Defines the private module of one indicator, and returns its name. */
export function defineIndicator(
  name: string,
  wire: (module: Module) => void,
  css?: string,
): string {
  return defineModule(privateName(name), [sharedModule], (module) => {
    if (css) addStyles(module, css);
    wire(module);
  });
}
