// What only the main file has, and would otherwise fail in silence.
import { HIGHEST_PRIORITY } from '../indicators/shared/host-directive';
import { asWritten, injectDirective, registerDirective } from '../indicators/shared/register';
import { SLIM } from '../main-module';
import { SETTINGS } from '../service/names';
import type { Settings } from '../service/settings';
import { defineModule, privateName } from '../support/define-module';
import { inject } from '../support/injection';
import { RUNTIME } from '../support/module';
import type { Runtime } from '../support/runtime';

function warnOf(runtime: Runtime, what: string): void {
  runtime.warnOnce(what + ' is not in http-spinner.slim.js; load http-spinner.js in its place');
}

function missingDirective(runtime: Runtime, name: string): ng.IDirective {
  // Ahead of any `terminal` directive on the element.
  return {
    restrict: 'A',
    priority: HIGHEST_PRIORITY,
    compile: () => warnOf(runtime, asWritten(name)),
  };
}

function checkFollow(runtime: Runtime, { sources }: Settings): void {
  if (sources.length) warnOf(runtime, 'follow');
}

const directiveModules = ['spinnerOverlay', 'spinnerButton'].map((name) =>
  defineModule(privateName(name + 'Warning'), [], (module) =>
    registerDirective(module, name, injectDirective([RUNTIME, missingDirective])),
  ),
);

export const warningsModule = defineModule(SLIM, directiveModules, (module) =>
  module.run(inject([RUNTIME, SETTINGS, checkFollow])),
);
