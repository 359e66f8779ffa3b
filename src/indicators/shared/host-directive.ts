// For an indicator whose host may be any element of the app's.
import { matches } from '../../page/dom';
import { isString } from '../../support/angular';
import { privateName } from '../../support/define-module';
import { createEmitter, type Emitter } from '../../support/emitter';
import type { Annotated, Module } from '../../support/injection';
import { RUNTIME } from '../../support/module';
import { values } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import type { Host } from './attributes';
import type { IndicatorController, View } from './controller';
import { claim, claimsOf, type LinkIndicator } from './link';
import { LINK_INDICATOR } from './module';
import { asWritten, injectDirective, registerDirective } from './register';

/** Above that of Ionic's `ion-nav-view`, and of any other directive that we know of. */
export const HIGHEST_PRIORITY = 100000;

/** These directives destroy their element, and link a new copy, for each view. */
function isSwapped(template: Element, attrs: ng.IAttributes): boolean {
  return (
    'ngView' in attrs ||
    'uiView' in attrs ||
    'ngInclude' in attrs ||
    matches(template, 'ng-view,ui-view,ng-include,.ng-view,.ui-view')
  );
}

/** Makes an indicator's view on an element. `name` is the directive's, as the element has it. */
export type CreateView = (host: Host, name: string) => View;

function ordinary(
  linkIndicator: LinkIndicator,
  createView: CreateView,
  name: string,
): ng.IDirective {
  return {
    restrict: 'A',
    compile(template: JQLite, templateAttrs: ng.IAttributes) {
      const handover: IndicatorController[] | undefined = isSwapped(template[0], templateAttrs)
        ? []
        : undefined;
      return (scope: ng.IScope, element: JQLite, attrs: ng.IAttributes) => {
        const host = { scope, element, attrs };
        if (!claim(host, name)) return;
        // A `terminal` directive may compile its element later, on a scope of its own.
        (element.data(privateName(name)) as Emitter | undefined)?.emit();
        linkIndicator(host, createView(host, name), { handover });
      };
    },
  };
}

/**
 * A `terminal` directive keeps those of a lower priority from its element, interpolation among them.
 * This definition stands in for the ordinary one there. It cannot serve alone, since it comes before
 * `ng-if` and the routers' views, and so meets only their placeholder.
 */
function standIn(
  runtime: Runtime,
  linkIndicator: LinkIndicator,
  createView: CreateView,
  name: string,
): ng.IDirective {
  function link(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    if (element[0].nodeType !== 1 || claimsOf(element)[name] || 'ngNonBindable' in attrs) return;
    const host = { scope, element, attrs, replaced: createEmitter() };
    element.data(privateName(name), host.replaced);
    const symbol = runtime.get('$interpolate').startSymbol();
    if (values<unknown>(attrs).some((value) => isString(value) && value.indexOf(symbol) >= 0))
      runtime.warnOnce(
        asWritten(name) +
          ' cannot be interpolated beside a terminal directive; put it on a wrapper',
      );
    else if (claim(host, name)) linkIndicator(host, createView(host, name));
  }
  return { restrict: 'A', priority: HIGHEST_PRIORITY, link };
}

export function registerHostDirective(
  module: Module,
  name: string,
  viewFactory: Annotated<CreateView>,
): void {
  const view = privateName<CreateView>(name + 'View');
  module.factory(view, viewFactory);
  registerDirective(
    module,
    name,
    injectDirective([LINK_INDICATOR, view, ordinary]),
    injectDirective([RUNTIME, LINK_INDICATOR, view, standIn]),
  );
}
