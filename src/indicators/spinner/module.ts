import { defineIndicator, LINK_INDICATOR } from '../shared/module';
import { injectDirective, registerDirective } from '../shared/register';
import { spinnerDirective } from './directive';

/** Its ring and dots are in the shared stylesheet, since the overlay and the button have them too. */
export const spinnerModule = defineIndicator('Spinner', (module) =>
  registerDirective(module, 'spinner', injectDirective([LINK_INDICATOR, spinnerDirective])),
);
