// dist/block-ui.js: takes the place of angular-block-ui 0.2.
import { httpModule } from '../../core/http/module';
import type { HttpProvider } from '../../core/http/provider';
import { TRAFFIC, trafficModule } from '../../core/http/traffic';
import { addingStyles } from '../../page/styles';
import { VOICE, voiceModule } from '../../page/voice';
import { RUNTIME } from '../../support/module';
import { defineModule } from '../../support/modules';
import type { Runtime } from '../../support/runtime';
import { createDigests } from '../shared/digests';
import css from './block-ui.css';
import { createConfig, TEMPLATE, TEMPLATE_URL, type Config } from './config';
import { noteOwnNavigation, resetOnException } from './decorators';
import { containerDirective, hostDirective } from './directives';
import type { Context } from './instance';
import { createBlockUI } from './instances';
import { createBlockInterceptor } from './interceptor';

const CONFIG = 'blockUIConfig';
const CONTEXT = '$$hsBlockContext';

function createContext(runtime: Runtime, config: Config): Context {
  return { config, digests: createDigests(runtime) };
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

export default defineModule('blockUI', [httpModule, trafficModule, voiceModule], (module) =>
  module
    .constant(CONFIG, createConfig())
    .factory(CONTEXT, [RUNTIME, CONFIG, createContext])
    .factory('blockUI', [CONTEXT, createBlockUI])
    .factory('blockUIHttpInterceptor', [RUNTIME, TRAFFIC, CONTEXT, createBlockInterceptor])
    .directive('blockUi', [RUNTIME, TRAFFIC, VOICE, CONTEXT, 'blockUI', hostDirective])
    .directive('blockUiContainer', [CONFIG, containerDirective])
    .config(['$provide', '$httpProvider', hookIn])
    .run(addingStyles(css))
    .run([CONFIG, '$templateCache', '$document', preparePage]),
);
