import { outsideAngular } from './zone';

export type Cancel = () => void;
export type Timer = (callback: () => void, delay: number) => Cancel;

/**
 * The clock beneath `$timeout`, which `$timeout.flush()` drives. Going to it directly leaves an
 * app's spies and stubs of `$timeout` alone, and makes no promise that could ask for a digest.
 */
export interface Clock {
  (callback: () => void, delay: number): number;
  cancel(id: number): void;
  /** Only under ngMock. */
  flush?: unknown;
}

export function startTimer(clock: Clock, callback: () => void, delay: number): Cancel {
  const id = outsideAngular(() => clock(callback, delay));
  return () => clock.cancel(id);
}

export const nativeTimer: Timer = (callback, delay) => {
  const id = outsideAngular(() => setTimeout(callback, delay));
  return () => clearTimeout(id);
};
