// Lets a busy button see what its ng-click, or its form's ng-submit, returns. Those directives
// parse their attribute, and $parse passes a function through, so they are handed one.
import { isSubmitButton, queryAll } from '../../page/dom';
import { angular, isFunction } from '../../support/angular';
import { privateName } from '../../support/define-module';
import { RUNTIME } from '../../support/module';
import type { Runtime } from '../../support/runtime';

/** Under this key a busy button keeps its `Handling` in its element's data. */
export const HANDLING = privateName('Button');

export interface Handling {
  isBusy(): boolean;
  /** Runs a handler once, follows the work that it starts, and returns what it returned. */
  run(handler: () => unknown): unknown;
}

type Locals = { $event?: Event & { originalEvent?: Event } } | undefined;
type Expression = (scope: ng.IScope, locals: Locals) => unknown;
type Step = (...args: unknown[]) => unknown;

function handlingOf(element: Element | undefined): Handling | undefined {
  return element && (angular.element(element).data(HANDLING) as Handling | undefined);
}

/** Where the browser does not say, it is the button with the focus, or else the form's first. */
function submitterOf(form: Element, locals: Locals): Element | undefined {
  const event = locals?.$event?.originalEvent || locals?.$event;
  const buttons: Element[] = queryAll(form, 'button,input').filter(isSubmitButton);
  const focused = buttons.filter((button) => button === document.activeElement);
  return (event as SubmitEvent | undefined)?.submitter || focused[0] || buttons[0];
}

function onClick(button: Element, handler: () => unknown): unknown {
  const handling = handlingOf(button);
  if (!handling) return handler();
  // ngAria and ngTouch call the handler with no click that could have been stopped.
  return handling.isBusy() ? undefined : handling.run(handler);
}

function onSubmit(form: Element, handler: () => unknown, locals: Locals): unknown {
  const handling = handlingOf(submitterOf(form, locals));
  return handling ? handling.run(handler) : handler();
}

/** Decorates the directives named `ngClick` or `ngSubmit`, whichever modules they come from. */
function watchHandlers(
  key: 'ngClick' | 'ngSubmit',
  directives: ng.IDirective[],
  runtime: Runtime,
): ng.IDirective[] {
  const handle = key === 'ngClick' ? onClick : onSubmit;

  /** Runs a step of the directive with our function standing in for the attribute's text. */
  function withStandIn(attrs: ng.IAttributes, standIn: Expression, step: () => unknown): unknown {
    const text: unknown = attrs[key];
    attrs[key] = standIn;
    try {
      return step();
    } finally {
      attrs[key] = text;
    }
  }

  function wrap(directive: ng.IDirective): void {
    const compile = directive.compile as Step | undefined;
    if (!compile) return;

    directive.compile = function (this: unknown, ...args: unknown[]) {
      const attrs = args[1] as ng.IAttributes;
      const link = compile.apply(this, args);
      // A form's buttons may come from a template that is not there yet, so every form is watched.
      const watched =
        key === 'ngSubmit' || 'spinnerButton' in attrs || 'httpSpinnerButton' in attrs;
      if (!watched || !isFunction(link)) return link;
      // The further arguments are for 1.3 to 1.5, whose event handlers ask for the stricter sandbox.
      const parsed = runtime.get<Step>('$parse')(attrs[key], null, true) as Expression;

      // Compiled anew for each element, since the function has to know which one it serves.
      return (scope: ng.IScope, element: JQLite, own: ng.IAttributes, ...rest: unknown[]) => {
        const standIn: Expression = (at, locals) =>
          handle(element[0], () => parsed(at, locals), locals);
        withStandIn(own, standIn, () =>
          (compile.call(this, element, own) as Step)(scope, element, own, ...rest),
        );
      };
    } as ng.IDirective['compile'];
  }

  // Every form is watched, so another module's ngSubmit, which may want the text, is left alone.
  (key === 'ngSubmit' ? directives.slice(0, 1) : directives).forEach(wrap);
  return directives;
}

export function decorateHandlers($provide: ng.auto.IProvideService): void {
  (['ngClick', 'ngSubmit'] as const).forEach((key) =>
    $provide.decorator(key + 'Directive', [
      '$delegate',
      RUNTIME,
      (all: ng.IDirective[], runtime: Runtime) => watchHandlers(key, all, runtime),
    ]),
  );
}
