import { defineModule, privateName } from '../../support/define-module';
import { supportModule } from '../../support/module';
import { installChainHooks } from './install';
import type { HttpProvider } from './provider';

/** `$http.defaults`, which an app's decorator of `$http` may have left behind. */
export const HTTP_DEFAULTS = privateName('HttpDefaults');

function hookIn($provide: ng.auto.IProvideService, provider: HttpProvider): void {
  $provide.value(HTTP_DEFAULTS, provider.defaults);
  installChainHooks(provider);
}

export const httpModule = defineModule(privateName('Http'), [supportModule], (module) =>
  module.config(['$provide', '$httpProvider', hookIn]),
);
