// What the main file and the slim file have in common.
import { turnOffOldPanel } from './devtools/old-panel';
import { barModule, wireAuto } from './indicators/bar/module';
import { revealModule } from './indicators/reveal/module';
import { spinnerModule } from './indicators/spinner/module';
import { toggleClassModule } from './indicators/toggle-class/module';
import { angular } from './support/angular';
import { createModule, defineModule, privateName } from './support/define-module';
import { inject } from './support/injection';
import { includes } from './support/objects';

/** The module of the slim file that warns of what only the main file has. */
export const SLIM = privateName('Slim');
/** Its name in any release. */
const ANY_SLIM = /^\$\$hsSlim/;
const AUTO = 'httpSpinner.auto';

/** Defines `httpSpinner` and `httpSpinner.auto`, from a file's own modules and those of both files. */
export function defineMainModules(own: string[]): void {
  const all = own.concat(spinnerModule, barModule, revealModule, toggleClassModule);
  const httpSpinner = defineModule('httpSpinner', all, (module) =>
    module.config(inject([turnOffOldPanel])),
  );
  defineModule(AUTO, [httpSpinner], wireAuto);

  // If a slim file was loaded before the main one, its modules give way to these.
  const { requires } = angular.module(httpSpinner);
  const slim = requires.filter((name) => ANY_SLIM.test(name))[0];
  if (!slim || includes(own, SLIM)) return;
  const appsOwn = requires.filter((name) => name.indexOf('$$hs') !== 0);
  requires.splice(0, requires.length, ...all.concat(appsOwn));
  // That of another release injects private services which have just gone.
  if (slim !== SLIM) wireAuto(createModule(AUTO, [httpSpinner]));
}
