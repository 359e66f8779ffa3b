// dist/block-ui.js: takes the place of angular-block-ui 0.2.
import { httpModule } from '../../core/http/module';
import type { Hooks } from '../../core/http/observer';
import { HTTP_PROVIDER, type HttpProvider } from '../../core/http/provider';
import { rememberActs } from '../../page/blocking/last-act';
import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { defineModule, privateName } from '../../support/define-module';
import { inject, PROVIDE, TEMPLATE_CACHE, type Name, type Provide } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import type { Runtime } from '../../support/runtime';
import { createDigests } from '../shared/digests';
import { createConfig, createConfigProvider, TEMPLATE, TEMPLATE_URL, type Config } from './config';
import { noteOwnNavigation, resetOnException, type Method } from './decorators';
import { containerDirective, hostDirective } from './directives';
import type { Context } from './instance';
import { BLOCK_UI, createBlockUI } from './instances';
import { createBlockInterceptor } from './interceptor';
import { updateLook } from './look';

const CONFIG = 'blockUIConfig' as Name<Config>;
const INTERCEPTOR = 'blockUIHttpInterceptor' as Name<Hooks>;
const DOCUMENT = '$document' as Name<JQLite>;
const CONTEXT = privateName<Context>('BlockContext');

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

function hookIn($provide: Provide, { interceptors }: HttpProvider): void {
  $provide.decorator(
    '$exceptionHandler',
    inject(['$delegate' as Name<Method>, CONFIG, RUNTIME, resetOnException]),
  );
  $provide.decorator(
    '$location',
    inject(['$delegate' as Name<Record<string, Method>>, CONTEXT, noteOwnNavigation]),
  );
  interceptors.push(INTERCEPTOR);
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
    .provider(CONFIG, inject([CONFIG, createConfigProvider]))
    .factory(CONTEXT, inject([RUNTIME, CONFIG, createContext]))
    .factory(BLOCK_UI, inject([CONTEXT, createBlockUI]))
    .factory(INTERCEPTOR, inject([RUNTIME, CONTEXT, createBlockInterceptor]))
    .directive('blockUi', inject([LIVE_REGION, CONTEXT, BLOCK_UI, hostDirective]))
    .directive('blockUiContainer', inject([CONFIG, containerDirective]))
    .config(inject([PROVIDE, HTTP_PROVIDER, hookIn]))
    .run(inject([RUNTIME, rememberActs]))
    .run(inject<[], void>([updateLook]))
    .run(inject([CONFIG, TEMPLATE_CACHE, DOCUMENT, preparePage])),
);
