import { RUNTIME } from '../../support/module';
import type { Runtime } from '../../support/runtime';

type Definition = ng.IDirective & { $$hsOurs?: boolean };

/** Whether a short name such as `spinnerBar` is ours in this app. */
export function isOurs(runtime: Runtime, name: string): boolean {
  return !!runtime.get<Definition[]>(name + 'Directive')[0].$$hsOurs;
}

/**
 * Registers a directive under a short name, which we give up if the app has a directive of that
 * name, and under the same with `http` before it, which is always ours.
 *
 * @param annotated Its dependencies and its factory, which also gets the name.
 */
export function registerDirective(module: ng.IModule, name: string, annotated: unknown[]): void {
  const dependencies = annotated.slice(0, -1);
  const create = annotated[dependencies.length] as (...args: unknown[]) => Definition;

  function register(as: string): void {
    function factory(...services: unknown[]): Definition {
      const definition = create(...services, as);
      definition.$$hsOurs = true;
      return definition;
    }
    module.directive(as, dependencies.concat(factory) as ng.Injectable<ng.IDirectiveFactory>);
  }

  /**
   * If the app has a directive of this name, ours is taken off the list. The app's own decorators
   * and specs then find only what they expect.
   */
  function giveWay(all: Definition[], runtime: Runtime): Definition[] {
    const theirs = all.filter((definition) => !definition.$$hsOurs);
    if (!theirs.length) return all;
    const written = name.replace(/[A-Z]/, '-$&').toLowerCase();
    const ours = name === 'spinner' ? '<http-spinner>' : 'http-' + written;
    runtime.warnOnce('the app has its own ' + written + ' directive; write ' + ours + ' for ours');
    return theirs;
  }

  register(name);
  register('httpS' + name.slice(1));
  module.config([
    '$provide',
    ($provide: ng.auto.IProvideService) =>
      $provide.decorator(name + 'Directive', ['$delegate', RUNTIME, giveWay]),
  ]);
}
