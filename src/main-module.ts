// What the main file and the slim file have in common.
import { turnOffOldPanel } from './devtools/old-panel';
import { barModule, wireAuto } from './indicators/bar/module';
import { revealModule } from './indicators/reveal/module';
import { spinnerModule } from './indicators/spinner/module';
import { toggleClassModule } from './indicators/toggle-class/module';
import { angular } from './support/angular';
import { defineModule, privateName } from './support/define-module';
import { includes, remove } from './support/objects';

/** The module of the slim file that warns of what only the main file has. */
export const SLIM = privateName('Slim');

/** Defines `httpSpinner` and `httpSpinner.auto`, from a file's own modules and those of both files. */
export function defineMainModules(own: string[]): void {
  const inBoth = [spinnerModule, barModule, revealModule, toggleClassModule];
  const httpSpinner = defineModule('httpSpinner', own.concat(inBoth), (module) =>
    module.config([turnOffOldPanel]),
  );
  defineModule('httpSpinner.auto', [httpSpinner], wireAuto);

  // If the slim file was loaded before the main one, the rest takes the place of its warnings.
  const { requires } = angular.module(httpSpinner);
  if (!includes(own, SLIM) && remove(requires, SLIM)) requires.unshift(...own);
}
