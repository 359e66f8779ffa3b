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
  let failedKeys = 0;

  function add(work: Work): void {
    work.retryKeys.forEach((key) => {
      if (!failed[key]) failedKeys++;
      failed[key] = work;
    });
  }

  function forgive(retry: Work): void {
    const retried = failed[retry.retryKeys[0]];
    retried?.retryKeys.forEach((key) => {
      if (failed[key]) failedKeys--;
      failed[key] = undefined;
    });
  }

  return { add, forgive, any: () => failedKeys > 0 };
}
