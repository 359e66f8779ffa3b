import { createMap } from '../../support/objects';
import type { Work } from './work';

/** The failures within one wait. */
export interface Failures {
  /** Call this as work joins the wait. A retry of what failed takes that failure's place. */
  watch(work: Work): void;
  any(): boolean;
}

export function createFailures(onFailure?: () => void): Failures {
  const failed = createMap<Work>();
  return {
    watch(work) {
      const key = [work.method, work.url].join();
      delete failed[key];
      work.onFailure.push(() => {
        failed[key] = work;
        onFailure?.();
      });
    },
    any: () => Object.keys(failed).length > 0,
  };
}
