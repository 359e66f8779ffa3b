import { afterPromises } from './after-promises';
import type { RootScope } from './angular';
import type { Injector } from './injection';
import { assign, createMap, includes } from './objects';
import { createTimers, nativeTimer, type Timers } from './timer';

/**
 * How our code reaches AngularJS's services. An app's `$exceptionHandler` or `$log` often injects
 * `$http`, which needs our interceptors. Each service is therefore fetched only when it is used, so
 * that we are never part of a circular dependency.
 */
export interface Runtime extends Timers {
  get: Injector['get'];
  has(name: string): boolean;
  rootScope(): RootScope;
  /** How many tasks wait for a digest: the callbacks of `$q`, and what `$evalAsync` was given. */
  queuedTasks(): number;
  digestIsRunningOrDue(): boolean;
  /** Logs each distinct warning once. */
  warnOnce(message: string): void;
  /**
   * Runs code that may throw, and sends the error to `$exceptionHandler`. An app's handler may post
   * errors to a server, and that request would run the same code again. So an error is reported
   * only once for each `origin`, or without one for each message.
   */
  tryAndReport<T>(action: () => T, origin?: unknown): T | undefined;
  /** Calls back once the promise callbacks of this digest, or of a new one, have run. */
  afterPromises(callback: () => void): void;
  /**
   * Calls back once the callbacks of native promises have run, and those of any `$q` promises that
   * they settle. It asks for no digest of its own.
   */
  afterNativePromises(callback: () => void): void;
  /** Calls back when the digest that is running, or else the next one, is over. */
  afterDigest(callback: () => void): void;
  /** Calls back when the app is destroyed. */
  onDestroy(callback: () => void): void;
}

/** Runs code whose errors are reported elsewhere, or mean only that a feature is missing. */
export function ignoreErrors<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function createRuntime($injector: Injector): Runtime {
  const { get, has } = $injector;
  const warned = createMap<boolean>();
  const reported: unknown[] = [];
  /**
   * Callbacks of `afterPromises`. Each wants to be last in the digest's queue, so if each had a
   * task of its own there, they would keep putting themselves behind one another. They share one.
   */
  const waitingForPromises: (() => void)[] = [];

  const rootScope = (): RootScope => get('$rootScope');
  const queuedTasks = (): number => rootScope().$$asyncQueue?.length || 0;

  function tryAndReport<T>(action: () => T, origin?: unknown): T | undefined {
    try {
      return action();
    } catch (error) {
      origin = origin || ignoreErrors(() => String(error));
      if (includes(reported, origin)) return;
      reported.push(origin);
      // A handler may rethrow, as ngMock's does. That must not fail a request either.
      ignoreErrors(() => get('$exceptionHandler')(error as Error));
    }
  }

  function runAfterPromises(callback: () => void): void {
    if (waitingForPromises.push(callback) === 1) afterPromises(rootScope(), runWaiting);
  }

  function runWaiting(): void {
    waitingForPromises.splice(0).forEach((callback) => tryAndReport(callback));
  }

  return assign<Runtime>(createTimers($injector) as Runtime, {
    get,
    has,
    rootScope,
    queuedTasks,
    digestIsRunningOrDue: () => !!rootScope().$$phase || queuedTasks() > 0,
    tryAndReport,
    warnOnce(message) {
      if (warned[message]) return;
      warned[message] = true;
      get('$log').warn('httpSpinner: ' + message);
    },
    afterPromises: runAfterPromises,
    afterNativePromises(callback) {
      const before = queuedTasks();
      nativeTimer(() => (queuedTasks() > before ? runAfterPromises(callback) : callback()), 0);
    },
    afterDigest(callback) {
      const $rootScope = rootScope();
      if ($rootScope.$$postDigest) $rootScope.$$postDigest(callback);
      else $rootScope.$evalAsync(callback);
    },
    onDestroy(callback) {
      // An app's specs may have stubbed the root scope.
      ignoreErrors(() => rootScope().$on('$destroy', callback));
    },
  } satisfies Omit<Runtime, keyof Timers>);
}
