// dist/busy.js: takes the place of angular-busy 4.
import { rememberActs } from '../../page/blocking/last-act';
import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { defineModule } from '../../support/define-module';
import { RUNTIME, supportModule } from '../../support/module';
import { busyDirective } from './directive';
import { updateLook } from './look';
import { TEMPLATE, TEMPLATE_URL } from './options';

function cacheTemplate($templateCache: ng.ITemplateCacheService): void {
  $templateCache.put(TEMPLATE_URL, TEMPLATE);
}

defineModule('cgBusy', [supportModule, liveRegionModule], (module) =>
  module
    .value('cgBusyDefaults', {})
    .directive('cgBusy', [RUNTIME, LIVE_REGION, 'cgBusyDefaults', busyDirective])
    .run([RUNTIME, rememberActs])
    .run([updateLook])
    .run(['$templateCache', cacheTemplate]),
);
