import type { Runtime } from '../../support/runtime';
import type { Timer } from '../../support/timer';
import { keepZone } from '../../support/zone';

/** Digests one scope, unless a digest of them all is running or is about to. */
export function digestOnly(runtime: Runtime, scope: ng.IScope): void {
  if (!runtime.digestIsRunningOrDue()) scope.$digest();
}

/**
 * The packages that we replace run a digest after each of their timers. We run one only if the app
 * would miss it, and this keeps track of whether it would.
 */
export interface Digests {
  /** Call when the app reads our state. If a binding does, it needs a digest for each change. */
  noteRead(): void;
  /** Call when code of the app's has run, or has changed our state. Outside a digest it needs one. */
  noteChange(): void;
  /** Has a callback followed by a digest, if one is needed. */
  around(callback: () => void): () => void;
  timer: Timer;
}

export function createDigests(runtime: Runtime): Digests {
  let read = false;
  let changed = false;

  /** ngAnimate starts its animations after a digest. That of a scope with no watchers will do. */
  function startAnimations(): void {
    const $rootScope = runtime.rootScope();
    if (!$rootScope.$$postDigestQueue?.length) return;
    const empty = $rootScope.$new(true);
    digestOnly(runtime, empty);
    empty.$destroy();
  }

  function around(callback: () => void): () => void {
    const digest = keepZone(() => runtime.rootScope().$digest());
    return () => {
      runtime.tryAndReport(callback);
      if (runtime.rootScope().$$phase) return;
      if (!read && !changed) return startAnimations();
      read = false;
      digest();
    };
  }

  return {
    around,
    timer: (callback, delay) => runtime.timer(around(callback), delay),
    noteRead() {
      read = read || runtime.rootScope().$$phase === '$digest';
    },
    noteChange() {
      if (changed || runtime.rootScope().$$phase) return;
      changed = true;
      runtime.afterDigest(() => (changed = false));
    },
  };
}
