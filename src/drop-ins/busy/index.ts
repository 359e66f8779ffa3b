// dist/busy.js: takes the place of angular-busy 4.
import { rememberActs } from '../../page/blocking/last-act';
import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { stylesRunBlock } from '../../page/styles';
import { defineModule } from '../../support/define-module';
import { RUNTIME, supportModule } from '../../support/module';
import css from './busy.css';
import { busyDirective } from './directive';
import { TEMPLATE, TEMPLATE_URL } from './options';

function cacheTemplate($templateCache: ng.ITemplateCacheService): void {
  $templateCache.put(TEMPLATE_URL, TEMPLATE);
}

export default defineModule('cgBusy', [supportModule, liveRegionModule], (module) =>
  module
    .value('cgBusyDefaults', {})
    .directive('cgBusy', [RUNTIME, LIVE_REGION, 'cgBusyDefaults', busyDirective])
    .run([RUNTIME, rememberActs])
    .run(stylesRunBlock(css))
    .run(['$templateCache', cacheTemplate]),
);
