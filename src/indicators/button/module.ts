import { HTTP_CALLS, PENDING_LIST } from '../../service/names';
import { privateName } from '../../support/define-module';
import { RUNTIME } from '../../support/module';
import { defineIndicator, LINK_INDICATOR } from '../shared/module';
import { registerDirective } from '../shared/register';
import css from './button.css';
import { buttonDirective } from './directive';
import { watchHandlers } from './handlers';
import { createPresses } from './presses';

const PRESSES = privateName('Presses');

function wire(module: ng.IModule): void {
  module.factory(PRESSES, [RUNTIME, PENDING_LIST, HTTP_CALLS, createPresses]);
  module.config(['ngClickDirectiveProvider', 'ngSubmitDirectiveProvider', watchHandlers]);
  registerDirective(module, 'spinnerButton', [RUNTIME, PRESSES, LINK_INDICATOR, buttonDirective]);
}

export const buttonModule = defineIndicator('Button', wire, css);
