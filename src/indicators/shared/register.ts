import {
  inject,
  PROVIDE,
  type Annotated,
  type Annotation,
  type Module,
  type Name,
  type Provide,
} from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';

type Definition = ng.IDirective & { $$hsOurs?: boolean };

type AnnotatedDirective = Annotated<(name: string) => ng.IDirective>;
type WithoutName<Given extends unknown[]> = Given extends [...infer Services, string]
  ? Services
  : Given;

/** `inject` for `registerDirective`. After its services, the factory may take the directive's name. */
export const injectDirective = inject as unknown as <Given extends unknown[]>(
  annotation: Annotation<WithoutName<Given>, (...given: Given) => ng.IDirective>,
) => AnnotatedDirective;

/** Whether a short name such as `spinnerBar` is ours in this app. */
export function isOurs(runtime: Runtime, name: string): boolean {
  return !!runtime.get<Definition[]>(name + 'Directive')[0].$$hsOurs;
}

export function asWritten(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/**
 * If the app has a directive of this name, ours is taken off the list. The app's own decorators and
 * specs then find only what they expect.
 */
function giveWay(name: string, otherName: string): Annotated {
  function decorate(all: Definition[], runtime: Runtime): Definition[] {
    const theirs = all.filter((definition) => !definition.$$hsOurs);
    if (!theirs.length) return all;
    const ours = asWritten(otherName).replace(/.*spinner$/, '<$&>');
    runtime.warnOnce(
      'the app has its own ' + asWritten(name) + ' directive; write ' + ours + ' for ours',
    );
    return theirs;
  }
  return inject(['$delegate' as Name<Definition[]>, RUNTIME, decorate]);
}

/**
 * Registers a directive under its name, and under the same with `http` before it. We give up either
 * one if the app has a directive of that name.
 *
 * Call it once for a module: ocLazyLoad skips a config block whose source text it has run before.
 *
 * @param factories One for each definition.
 */
export function registerDirective(
  module: Module,
  shortName: string,
  ...factories: AnnotatedDirective[]
): void {
  const names = [shortName, 'httpS' + shortName.slice(1)];

  function register(name: string, annotated: AnnotatedDirective): void {
    const dependencies = annotated.slice(0, -1);
    const create = annotated[dependencies.length] as (...args: unknown[]) => Definition;
    const factory = (...services: unknown[]): Definition =>
      assign(create(...services, name), { $$hsOurs: true });
    module.directive(name, dependencies.concat(factory) as Annotated<Definition>);
  }

  names.forEach((name) => factories.forEach((annotated) => register(name, annotated)));
  module.config(
    inject([
      PROVIDE,
      ($provide: Provide) =>
        names.forEach((name, index) =>
          $provide.decorator(name + 'Directive', giveWay(name, names[1 - index])),
        ),
    ]),
  );
}
