// dist/block-ui.js: takes the place of angular-block-ui 0.2.
import { httpModule } from '../../core/http/module';
import type { HttpProvider } from '../../core/http/provider';
import { rememberActs } from '../../page/blocking/last-act';
import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { defineModule, privateName } from '../../support/define-module';
import { RUNTIME } from '../../support/module';
import type { Runtime } from '../../support/runtime';
import { createDigests } from '../shared/digests';
import { createConfig, createConfigProvider, TEMPLATE, TEMPLATE_URL, type Config } from './config';
import { noteOwnNavigation, resetOnException } from './decorators';
import { containerDirective, hostDirective } from './directives';
import type { Context } from './instance';
import { createBlockUI } from './instances';
import { createBlockInterceptor } from './interceptor';
import { updateLook } from './look';

const CONFIG = 'blockUIConfig';
const CONTEXT = privateName('BlockContext');

function createContext(runtime: Runtime, config: Config): Context {
  function onBlockWithoutHost(): void {
    // Under ngMock the root element is not on the page, and an app's specs may assert an empty log.
    const root = runtime.has('$rootElement')
      ? runtime.get<JQLite>('$rootElement')[0]
      : document.body;
    if (config.autoInjectBodyBlock && root !== document.body && document.body.contains(root))
      runtime.warnOnce(
        'body is outside the app, so it cannot be blocked; put block-ui="main" on an element within the app',
      );
  }
  return { config, digests: createDigests(runtime), onBlockWithoutHost };
}

function hookIn($provide: ng.auto.IProvideService, { interceptors }: HttpProvider): void {
  $provide.decorator('$exceptionHandler', ['$delegate', CONFIG, RUNTIME, resetOnException]);
  $provide.decorator('$location', ['$delegate', CONTEXT, noteOwnNavigation]);
  interceptors.push('blockUIHttpInterceptor');
}

function preparePage(
  config: Config,
  $templateCache: ng.ITemplateCacheService,
  $document: JQLite,
): void {
  if (config.autoInjectBodyBlock) $document.find('body').attr('block-ui', 'main');
  $templateCache.put(TEMPLATE_URL, TEMPLATE);
  if (!config.template) return;
  config.templateUrl = '$$block-ui-template$$';
  $templateCache.put(config.templateUrl, config.template);
}

defineModule('blockUI', [httpModule, liveRegionModule], (module) =>
  module
    .constant(CONFIG, createConfig())
    .provider(CONFIG, [CONFIG, createConfigProvider] as unknown as ng.IServiceProvider)
    .factory(CONTEXT, [RUNTIME, CONFIG, createContext])
    .factory('blockUI', [CONTEXT, createBlockUI])
    .factory('blockUIHttpInterceptor', [RUNTIME, CONTEXT, createBlockInterceptor])
    .directive('blockUi', [LIVE_REGION, CONTEXT, 'blockUI', hostDirective])
    .directive('blockUiContainer', [CONFIG, containerDirective])
    .config(['$provide', '$httpProvider', hookIn])
    .run([RUNTIME, rememberActs])
    .run([updateLook])
    .run([CONFIG, '$templateCache', '$document', preparePage]),
);
