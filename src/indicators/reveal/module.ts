import { OPTIONS_CHANGED, SETTINGS } from '../../service/names';
import { RUNTIME } from '../../support/module';
import { defineIndicator } from '../shared/module';
import { injectDirective, registerDirective } from '../shared/register';
import { revealDirective } from './directive';
import css from './reveal.css';

export const revealModule = defineIndicator(
  'Reveal',
  (module) =>
    registerDirective(
      module,
      'spinnerReveal',
      injectDirective([RUNTIME, SETTINGS, OPTIONS_CHANGED, revealDirective]),
    ),
  css,
);
