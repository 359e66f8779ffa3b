// dist/loading-bar.js: takes the place of angular-loading-bar 0.9.
import { httpModule } from '../../core/http/module';
import type { Factory, HttpProvider } from '../../core/http/provider';
import { TRAFFIC, trafficModule } from '../../core/http/traffic';
import { addingStyles } from '../../page/styles';
import { VOICE, voiceModule } from '../../page/voice';
import { RUNTIME, supportModule } from '../../support/module';
import { defineModule } from '../../support/modules';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { createBarInterceptor } from './interceptor';
import { createLink, type Link } from './link';
import css from './loading-bar.css';
import { createOptions } from './options';
import { createService } from './service';

const LINK = '$$hsLoadingBarLink';

function createProvider(): ng.IServiceProvider {
  const options = createOptions();
  const $get = [
    RUNTIME,
    LINK,
    (runtime: Runtime, link: Link) => createService(runtime, link, options),
  ];
  return assign(options, { $get }) as unknown as ng.IServiceProvider;
}

function registerInterceptor({ interceptors }: HttpProvider): void {
  const interceptor: unknown = [RUNTIME, TRAFFIC, LINK, 'cfpLoadingBar', createBarInterceptor];
  interceptors.push(interceptor as Factory);
}

const manual = defineModule('cfp.loadingBar', [supportModule, voiceModule], (module) =>
  module
    .run(addingStyles(css))
    .factory(LINK, [RUNTIME, VOICE, createLink])
    .provider('cfpLoadingBar', createProvider),
);

const automatic = defineModule(
  'cfp.loadingBarInterceptor',
  [manual, httpModule, trafficModule],
  (module) => module.config(['$httpProvider', registerInterceptor]),
);

defineModule('chieffancypants.loadingBar', [automatic]);

export default defineModule('angular-loading-bar', [automatic]);
