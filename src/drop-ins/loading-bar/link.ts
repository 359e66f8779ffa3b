import type { Voice } from '../../page/voice';
import { quietly, type Runtime } from '../../support/runtime';
import { createDigests, type Digests } from '../shared/digests';

/** What the service and the interceptor share. The app may replace either without the other. */
export interface Link {
  digests: Digests;
  /** The service's own `start`, to tell it from one that the app put in its place. */
  ownStart?: unknown;
  /** Ends a batch whose last request is in, while it waits to see whether another follows. */
  completeBatch?: () => void;
  broadcast(event: string, detail?: object): void;
  /** The app's voice, with its live region on the page from the first wait on. */
  voice(): Voice;
}

export function createLink(runtime: Runtime, voice: Voice): Link {
  const digests = createDigests(runtime);
  let joined = false;

  return {
    digests,
    broadcast(event, ...detail) {
      const name = 'cfpLoadingBar:' + event;
      const $rootScope = runtime.rootScope();
      if ($rootScope.$$listenerCount[name]) digests.noteChange();
      // $broadcast reports a listener's error itself, and throws only if $exceptionHandler does.
      quietly(() => $rootScope.$broadcast(name, ...detail));
    },
    voice() {
      if (!joined) runtime.onDestroy(voice.join());
      joined = true;
      return voice;
    },
  };
}
