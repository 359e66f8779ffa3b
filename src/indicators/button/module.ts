import { HTTP_CALLS, PENDING_LIST } from '../../service/names';
import { privateName } from '../../support/define-module';
import { inject, type Module, type Name, type Provider } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { defineIndicator, LINK_INDICATOR } from '../shared/module';
import { injectDirective, registerDirective } from '../shared/register';
import css from './button.css';
import { buttonDirective } from './directive';
import { watchHandlers } from './handlers';
import { createPresses, type Presses } from './presses';

const PRESSES = privateName<Presses>('Presses');
const NG_CLICK = 'ngClickDirectiveProvider' as Name<Provider>;
const NG_SUBMIT = 'ngSubmitDirectiveProvider' as Name<Provider>;

function wire(module: Module): void {
  module.factory(PRESSES, inject([RUNTIME, PENDING_LIST, HTTP_CALLS, createPresses]));
  module.config(inject([NG_CLICK, NG_SUBMIT, watchHandlers]));
  registerDirective(
    module,
    'spinnerButton',
    injectDirective([RUNTIME, PRESSES, LINK_INDICATOR, buttonDirective]),
  );
}

export const buttonModule = defineIndicator('Button', wire, css);
