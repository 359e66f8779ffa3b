import { createMap, type RootScope } from './angular';
import type { Timer } from './timer';

/**
 * Our way to AngularJS's services. Each is fetched when it is used, so nothing built on this can be
 * part of a circular dependency.
 */
export interface Runtime {
  get: ng.auto.IInjectorService['get'];
  rootScope(): RootScope;
  /** Logs each distinct warning once. */
  warnOnce(message: string): void;
  /** Runs code that may throw; the error goes to `$exceptionHandler` and no further. */
  attempt<T>(action: () => T): T | undefined;
  /** `$timeout` with no digest. */
  timer: Timer;
}

/** Runs code whose errors are reported elsewhere. */
export function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function createRuntime({ get }: ng.auto.IInjectorService): Runtime {
  const warned = createMap<boolean>();

  return {
    get,
    rootScope: () => get('$rootScope') as RootScope,
    warnOnce(message) {
      if (warned[message]) return;
      warned[message] = true;
      get('$log').warn('httpSpinner: ' + message);
    },
    attempt(action) {
      try {
        return action();
      } catch (error) {
        // A handler may rethrow, as ngMock's does. That must not fail a request either.
        quietly(() => get('$exceptionHandler')(error as Error));
      }
    },
    timer(callback, delay) {
      const $timeout = get('$timeout');
      const promise = $timeout(callback, delay, false);
      return () => $timeout.cancel(promise);
    },
  };
}
