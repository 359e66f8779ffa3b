import { HTTP_PROVIDER } from '../../core/http/provider';
import { PENDING_LIST } from '../../service/names';
import { inject, type Module } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { defineIndicator, LINK_INDICATOR } from '../shared/module';
import { injectDirective, registerDirective } from '../shared/register';
import { addBarAtFirstWait, registerInterceptor } from './auto';
import css from './bar.css';
import { barDirective } from './directive';

export const barModule = defineIndicator(
  'Bar',
  (module) =>
    registerDirective(
      module,
      'spinnerBar',
      injectDirective([RUNTIME, LINK_INDICATOR, barDirective]),
    ),
  css,
);

/** The page-wide bar that needs no markup and no config. */
export function wireAuto(module: Module): void {
  module
    .config(inject([HTTP_PROVIDER, registerInterceptor]))
    .run(inject([RUNTIME, PENDING_LIST, LINK_INDICATOR, addBarAtFirstWait]));
}
