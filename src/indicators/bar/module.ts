import { PENDING_LIST } from '../../service/names';
import { RUNTIME } from '../../support/module';
import { defineIndicator, LINK_INDICATOR } from '../shared/module';
import { registerDirective } from '../shared/register';
import { addBarAtFirstWait, registerInterceptor } from './auto';
import css from './bar.css';
import { barDirective } from './directive';

export const barModule = defineIndicator(
  'Bar',
  (module) => registerDirective(module, 'spinnerBar', [RUNTIME, LINK_INDICATOR, barDirective]),
  css,
);

/** The page-wide bar that needs no markup and no config. */
export function wireAuto(module: ng.IModule): void {
  module
    .config(['$httpProvider', registerInterceptor])
    .run([RUNTIME, PENDING_LIST, LINK_INDICATOR, addBarAtFirstWait]);
}
