import type { Runtime } from '../../support/runtime';
import type { Work } from './work';

/** Decides whether a change of what is pending waits for a digest, which then draws its effects. */
export interface DigestPolicy {
  /** Call this as work starts. It returns the same question for the end of that work. */
  atStart(work: Work): { digests: boolean; digestsAtEnd(): boolean };
  /** Call this when the app reads what is pending. */
  noteRead(): void;
}

/** @param isHeard Whether the app has a listener for the end of a group's wait. */
export function createDigestPolicy(
  runtime: Runtime,
  isHeard: (group: string) => boolean,
): DigestPolicy {
  let readByBinding = false;
  let inOwnDigest = false;

  /**
   * While watchers run, a task on the digest's queue costs another pass over them all. Before 1.6
   * the queue is also empty during its last task, but then the work is known to be a promise's.
   */
  function watchersMayBeRunning({ kind }: Work): boolean {
    const inDigest = runtime.rootScope().$$phase === '$digest';
    return inDigest && !runtime.queuedTasks() && kind !== 'http' && kind !== 'route';
  }

  /**
   * A request that starts while watchers run may be the report of a binding's error. A digest at its
   * end would raise the error again, and so on for ever. So it gets one only if the app would
   * otherwise show something stale, and never if it started in such a digest itself.
   */
  function digestsAfterReport({ groups }: Work): boolean {
    if (!readByBinding && !groups.some(isHeard)) return false;
    inOwnDigest = true;
    runtime.afterDigest(() => (inOwnDigest = false));
    return true;
  }

  return {
    atStart(work) {
      const startedInWatcher = watchersMayBeRunning(work);
      const startedInOwnDigest = inOwnDigest;

      function digestsAtEnd(): boolean {
        // A promise ends in a callback of its own, which is never a watcher.
        const endsInWatcher = work.kind !== 'promise' && watchersMayBeRunning(work);
        if (endsInWatcher) return false;
        const mayBeErrorReport = startedInWatcher && work.kind === 'request';
        const needsNewDigest = !runtime.rootScope().$$phase;
        if (mayBeErrorReport && needsNewDigest)
          return !startedInOwnDigest && digestsAfterReport(work);
        return true;
      }

      return { digests: !startedInWatcher, digestsAtEnd };
    },
    noteRead() {
      readByBinding = readByBinding || runtime.rootScope().$$phase === '$digest';
    },
  };
}
