// dist/busy.js: takes the place of angular-busy 4.
import { rememberActs } from '../../page/blocking/last-act';
import { LIVE_REGION, liveRegionModule } from '../../page/live-region';
import { defineModule } from '../../support/define-module';
import { inject, TEMPLATE_CACHE, type Name } from '../../support/injection';
import { RUNTIME, supportModule } from '../../support/module';
import { busyDirective } from './directive';
import { updateLook } from './look';
import { TEMPLATE, TEMPLATE_URL } from './options';

const DEFAULTS = 'cgBusyDefaults' as Name<object>;

function cacheTemplate($templateCache: ng.ITemplateCacheService): void {
  $templateCache.put(TEMPLATE_URL, TEMPLATE);
}

defineModule('cgBusy', [supportModule, liveRegionModule], (module) =>
  module
    .value(DEFAULTS, {})
    .directive('cgBusy', inject([RUNTIME, LIVE_REGION, DEFAULTS, busyDirective]))
    .run(inject([RUNTIME, rememberActs]))
    .run(inject<[], void>([updateLook]))
    .run(inject([TEMPLATE_CACHE, cacheTemplate])),
);
