import { CONNECT, indicatorsModule } from '../indicators/module';
import { offerDirective } from '../indicators/names';
import { SETTINGS } from '../spinner/names';
import { RUNTIME } from '../support/module';
import { defineModule } from '../support/modules';
import type { Runtime } from '../support/runtime';
import { buttonDirective } from './directive';
import { watchHandlers } from './handlers';

function decorateHandlers($provide: ng.auto.IProvideService): void {
  (['ngClick', 'ngSubmit'] as const).forEach((key) =>
    $provide.decorator(key + 'Directive', [
      '$delegate',
      RUNTIME,
      (all: ng.IDirective[], runtime: Runtime) => watchHandlers(key, all, runtime),
    ]),
  );
}

export const buttonModule = defineModule('$$hsButton', [indicatorsModule], (module) => {
  offerDirective(module, 'spinnerButton', [RUNTIME, SETTINGS, CONNECT, buttonDirective]);
  module.config(['$provide', decorateHandlers]);
});
