import { isAtLeast, isFunction } from './angular';
import type { Injector } from './injection';
import { outsideAngular } from './zone';

export type Cancel = () => void;
export type Timer = (callback: () => void, delay: number) => Cancel;

/** None of these runs a digest, and in a hybrid app none runs in Angular's zone. */
export interface Timers {
  /** `$timeout`. Protractor and `whenStable` wait for it. */
  timer: Timer;
  /** For a timer that is long or repeats, which Protractor and `whenStable` must not wait for. */
  backgroundTimer: Timer;
  /**
   * For an indicator that we add by ourselves. An app's specs know nothing of it, and must not fail
   * `$verifyNoPendingTasks('$timeout')` on its account. Outside ngMock it is `timer`.
   */
  unlistedTimer: Timer;
  /** The time in ms on the clock that the timers go by, which under ngMock is not the system's. */
  now(): number;
  underMock(): boolean;
}

/** The private `$browser.defer`, on which `$timeout` is built and which `$timeout.flush()` drives. */
interface Defer {
  (callback: () => void, delay: number): number;
  cancel(id: number): void;
  /** Only under ngMock. */
  flush?: unknown;
  now?: number;
}

export const nativeTimer: Timer = (callback, delay) => {
  const id = outsideAngular(() => setTimeout(callback, delay));
  return () => clearTimeout(id);
};

export function createTimers({ get }: Injector): Timers {
  const defer = (): Defer => get<{ defer: Defer }>('$browser').defer;
  const underMock = (): boolean => !!defer()?.flush;

  const deferTimer: Timer = (callback, delay) => {
    if (!defer()) return nativeTimer(callback, delay);
    const id = outsideAngular(() => defer()(callback, delay));
    return () => defer().cancel(id);
  };

  function canUse($timeout: ng.ITimeoutService & { flush?: unknown }): boolean {
    // An app's spec may have stubbed $timeout, to count its own calls or to run them at once.
    const stubbed = !isFunction($timeout?.cancel) || (underMock() && !$timeout.flush);
    // From 1.6.0 to 1.6.4, `$timeout.cancel` starts another timer, which would outlive the wait.
    return !stubbed && (!isAtLeast(6) || isAtLeast(6, 5));
  }

  const timer: Timer = (callback, delay) => {
    const $timeout = get('$timeout');
    if (!canUse($timeout)) return deferTimer(callback, delay);
    const promise = outsideAngular(() => $timeout(callback, delay, false));
    return () => $timeout.cancel(promise);
  };

  return {
    timer,
    underMock,
    now: () => defer()?.now ?? Date.now(),
    backgroundTimer: (callback, delay) => (underMock() ? deferTimer : nativeTimer)(callback, delay),
    unlistedTimer: (callback, delay) => (underMock() ? deferTimer : timer)(callback, delay),
  };
}
