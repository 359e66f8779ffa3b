import { defineModule, privateName } from '../../support/define-module';
import { inject, PROVIDE, type Provide } from '../../support/injection';
import { supportModule } from '../../support/module';
import { installChainHooks } from './install';
import { HTTP_PROVIDER, type HttpProvider } from './provider';

/** `$http.defaults`, which an app's decorator of `$http` may have left behind. */
export const HTTP_DEFAULTS = privateName<ng.IHttpProviderDefaults>('HttpDefaults');

function hookIn($provide: Provide, provider: HttpProvider): void {
  $provide.value(HTTP_DEFAULTS, provider.defaults);
  installChainHooks(provider);
}

export const httpModule = defineModule(privateName('Http'), [supportModule], (module) =>
  module.config(inject([PROVIDE, HTTP_PROVIDER, hookIn])),
);
