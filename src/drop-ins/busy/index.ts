// dist/busy.js: takes the place of angular-busy 4.
import { TRAFFIC, trafficModule } from '../../core/http/traffic';
import { addingStyles } from '../../page/styles';
import { VOICE, voiceModule } from '../../page/voice';
import { RUNTIME, supportModule } from '../../support/module';
import { defineModule } from '../../support/modules';
import css from './busy.css';
import { busyDirective } from './directive';
import { TEMPLATE, TEMPLATE_URL } from './options';

function cacheTemplate($templateCache: ng.ITemplateCacheService): void {
  $templateCache.put(TEMPLATE_URL, TEMPLATE);
}

export default defineModule('cgBusy', [supportModule, trafficModule, voiceModule], (module) =>
  module
    .value('cgBusyDefaults', {})
    .directive('cgBusy', [RUNTIME, TRAFFIC, VOICE, 'cgBusyDefaults', busyDirective])
    .run(addingStyles(css))
    .run(['$templateCache', cacheTemplate]),
);
