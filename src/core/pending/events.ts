import type { RootScope } from '../../support/angular';
import { DEFAULT_GROUP } from './groups';

export const STARTED = 'loading-started';
export const COMPLETE = 'loading-complete';

/** Ours ask for the state as they begin to listen, so `late-listeners.ts` leaves them out. */
export type Listener = ((event: ng.IAngularEvent) => void) & { $$hsOurs?: boolean };

export function eventName(event: string, group: string): string {
  return group === DEFAULT_GROUP ? event : event + ':' + group;
}

/**
 * Listens to a group's event, and returns the function that stops it. Listening on the root scope
 * keeps a broadcast from walking down to the indicator, past every row that shares its scope.
 */
export function listen(
  $rootScope: RootScope,
  event: string,
  group: string,
  listener: Listener,
): () => void {
  const name = eventName(event, group);
  listener.$$hsOurs = true;
  const stop = $rootScope.$on(name, listener);
  return () => {
    stop();
    // AngularJS keeps the emptied list, which adds up where groups are named after records.
    const { $$listeners, $$listenerCount } = $rootScope;
    if ($$listenerCount && !$$listenerCount[name]) delete $$listeners![name];
  };
}
