import { RUNTIME } from '../../support/module';
import { assign, eachEntry } from '../../support/objects';
import type { Runtime } from '../../support/runtime';

type Definition = ng.IDirective & { $$hsOurs?: boolean };

/** Whether a short name such as `spinnerBar` is ours in this app. */
export function isOurs(runtime: Runtime, name: string): boolean {
  return !!runtime.get<Definition[]>(name + 'Directive')[0].$$hsOurs;
}

function asWritten(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/**
 * If the app has a directive of this name, ours is taken off the list. The app's own decorators and
 * specs then find only what they expect.
 */
function giveWay(name: string, otherName: string): unknown[] {
  function decorate(all: Definition[], runtime: Runtime): Definition[] {
    const theirs = all.filter((definition) => !definition.$$hsOurs);
    if (!theirs.length) return all;
    const ours = asWritten(otherName).replace(/.*spinner$/, '<$&>');
    runtime.warnOnce(
      'the app has its own ' + asWritten(name) + ' directive; write ' + ours + ' for ours',
    );
    return theirs;
  }
  return ['$delegate', RUNTIME, decorate];
}

/**
 * Registers each directive under its name, and under the same with `http` before it. We give up
 * either one if the app has a directive of that name.
 *
 * @param directives For each, its dependencies and its factory, which also gets the name.
 */
export function registerDirectives(
  module: ng.IModule,
  directives: Record<string, unknown[]>,
): void {
  const decorators: Record<string, unknown[]> = {};

  function register(name: string, otherName: string, annotated: unknown[]): void {
    const dependencies = annotated.slice(0, -1);
    const create = annotated[dependencies.length] as (...args: unknown[]) => Definition;
    const factory = (...services: unknown[]): Definition =>
      assign(create(...services, name), { $$hsOurs: true });
    module.directive(name, dependencies.concat(factory) as ng.Injectable<ng.IDirectiveFactory>);
    decorators[name + 'Directive'] = giveWay(name, otherName);
  }

  eachEntry(directives, (annotated, name) => {
    const longName = 'httpS' + name.slice(1);
    register(name, longName, annotated);
    register(longName, name, annotated);
  });
  // One block for all, since ocLazyLoad skips a config block whose source text it has run before.
  module.config([
    '$provide',
    ($provide: ng.auto.IProvideService) =>
      eachEntry(decorators, (decorator, name) => $provide.decorator(name, decorator)),
  ]);
}
