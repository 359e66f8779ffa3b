import type { LiveRegion } from '../../page/live-region';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import { createDigests, type Digests } from '../shared/digests';

/** What the service and the interceptor share. The app may replace either without the other. */
export interface Context {
  digests: Digests;
  /** The service's own `start`, to tell it from one that the app put in its place. */
  ownStart?: unknown;
  /**
   * Set from the last response of a batch until its callbacks have run, since they may start
   * another request. Calling it ends the batch at once.
   */
  completeBatch?: () => void;
  /** Set if the app has been destroyed since its first wait. */
  destroyed?: boolean;
  broadcast(event: string, detail?: object): void;
  /** The app's live region, which is on the page from the first wait on. */
  liveRegion(): LiveRegion;
}

export function createContext(runtime: Runtime, liveRegion: LiveRegion): Context {
  const digests = createDigests(runtime);
  let joined = false;

  function join(): void {
    runtime.onDestroy(liveRegion.join());
    runtime.onDestroy(() => (context.destroyed = true));
  }

  const context: Context = {
    digests,
    broadcast(event, ...detail) {
      const name = 'cfpLoadingBar:' + event;
      const $rootScope = runtime.rootScope();
      if (!$rootScope.$$listenerCount || $rootScope.$$listenerCount[name]) digests.noteChange();
      // $broadcast reports a listener's error itself, and throws only if $exceptionHandler does.
      ignoreErrors(() => $rootScope.$broadcast(name, ...detail));
    },
    liveRegion() {
      if (!joined) join();
      joined = true;
      return liveRegion;
    },
  };
  return context;
}
