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
  /** Under each key of work that failed, all its keys. The work itself is let go. */
  const failed = createMap<string[] | undefined>();
  let failedKeys = 0;

  function add(work: Work): void {
    work.retryKeys.forEach((key) => {
      if (!failed[key]) failedKeys++;
      failed[key] = work.retryKeys;
    });
  }

  function forgive(retry: Work): void {
    failed[retry.retryKeys[0]]?.forEach((key) => {
      if (failed[key]) failedKeys--;
      delete failed[key];
    });
  }

  return { add, forgive, any: () => failedKeys > 0 };
}
