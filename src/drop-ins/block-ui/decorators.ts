import { angular, isFunction } from '../../support/angular';
import { assign } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import type { Config } from './config';
import type { Context, Instance } from './instance';
import { BLOCK_UI } from './instances';

export type Method = (...args: unknown[]) => unknown;

/** Decorates `$exceptionHandler`. Its members are kept, since ngMock's has `errors`. */
export function resetOnException(handler: Method, config: Config, runtime: Runtime): Method {
  function reset(): void {
    runtime
      .get(BLOCK_UI)
      .instances.slice()
      .forEach((each) => each.$$hs.resetManual());
  }

  return assign((...args: unknown[]) => {
    // The app's error matters more than any that this could raise.
    if (config.resetOnException) ignoreErrors(reset);
    handler(...args);
  }, handler);
}

/** Decorates `$location`, to tell a change that the app asks for from the browser's Back button. */
export function noteOwnNavigation($location: Record<string, Method>, context: Context): unknown {
  if (!context.config.blockBrowserNavigation) return $location;
  ['url', 'path', 'search', 'hash', 'state'].forEach((name) => {
    const original = $location[name];
    if (!isFunction(original)) return;
    $location[name] = (...args) => {
      const result: unknown = original.apply($location, args);
      // Called as a setter, it returns $location.
      if (result === $location) context.navigating = true;
      return result;
    };
  });
  return $location;
}

export function blockNavigation(scope: ng.IScope, main: Instance, context: Context): void {
  function listen(): void {
    scope.$on('$locationChangeStart', (event) => {
      if (!context.navigating && main.state().blockCount > 0) event.preventDefault();
    });
    scope.$on('$locationChangeSuccess', () => {
      context.navigating = !context.config.blockBrowserNavigation;
    });
  }

  // The request for ngRoute's first view must not prevent the change that asked for it.
  if (!ignoreErrors(() => angular.module('ngRoute'))) return listen();
  const stop = scope.$on('$viewContentLoaded', () => {
    stop();
    listen();
  });
}
