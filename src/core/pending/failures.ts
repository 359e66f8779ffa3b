import { createMap } from '../../support/objects';
import type { Work } from './work';

/** The failures within one wait. */
export interface Failures {
  add(work: Work): void;
  /** Call this as work joins the wait. A retry of what failed takes that failure's place. */
  forgive(retry: Work): void;
  any(): boolean;
}

export function createFailures(): Failures {
  const failed = createMap<Work | undefined>();
  let keys = 0;

  function set(key: string, work: Work | undefined): void {
    keys += +!!work - +!!failed[key];
    failed[key] = work;
  }

  return {
    add: (work) => work.retryKeys.forEach((key) => set(key, work)),
    forgive: (retry) => failed[retry.retryKeys[0]]?.retryKeys.forEach((key) => set(key, undefined)),
    any: () => keys > 0,
  };
}
