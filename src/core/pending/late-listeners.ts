// A widget's link function runs after the controller above it has made its request, so its listener
// misses the broadcast of `loading-started`. A second broadcast would reach the others twice, and a
// later one would not come within the call. So such a listener is told by itself.
import { assign, createMap } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import type { Listener } from './events';
import { createRounds } from './rounds';
import type { Tally } from './tally';

export interface LateListeners {
  /** Call this after a start has been broadcast, with what `$broadcast` returned. */
  noteStart(name: string, broadcast: ng.IAngularEvent | undefined, tally: Tally): void;
  /** Call this, with the name of the start, before the end is broadcast. */
  noteEnd(name: string): void;
}

type On = (this: Scope, name: string, ...rest: unknown[]) => () => void;

interface Scope extends ng.IScope {
  $$destroyed: boolean;
  $$listeners: Record<string, Listener[] | undefined>;
}

/** AngularJS 1.2 does not mark the isolate scopes within a destroyed one. */
function isDestroyed(scope: Scope | null): boolean {
  return !!scope && (scope.$$destroyed || isDestroyed(scope.$parent as Scope | null));
}

export function createLateListeners(runtime: Runtime): LateListeners {
  /** The waits that are going on, by the name of the event that began them. */
  const waits = createMap<{ tally: Tally } | undefined>();
  const rounds = createRounds(runtime);
  /** A listener that is added by a late one is like one that is added during the broadcast. */
  let telling = false;
  let wrapped = false;

  function tell(listener: Listener, name: string, currentScope: Scope): void {
    const event: ng.IAngularEvent = {
      name,
      targetScope: runtime.rootScope(),
      currentScope,
      preventDefault: () => void (event.defaultPrevented = true),
      defaultPrevented: false,
    };
    telling = true;
    runtime.tryAndReport(() => listener(event));
    telling = false;
  }

  function withLateStart($on: On): On {
    return function (...args) {
      const name = args[0];
      const wait = waits[name];
      if (!wait || telling) return $on.apply(this, args);

      const countBefore = this.$$listeners[name]?.length || 0;
      const stop = $on.apply(this, args);
      // What a broadcast would call. If the app has wrapped `$on` too, that may be another function.
      const listener = this.$$listeners[name]?.[countBefore];
      if (!listener || listener.$$hsOurs) return stop;

      const round = rounds.next();
      let removed = false;
      const tellIfDue = (): void => {
        const isDue = !removed && waits[name] === wait && !isDestroyed(this);
        if (isDue && rounds.enter(round)) tell(listener, name, this);
      };
      // After the last answer, the wait goes on only if a promise callback starts more work.
      runtime
        .rootScope()
        .$evalAsync(() => (wait.tally.isBusy() ? tellIfDue() : runtime.afterPromises(tellIfDue)));
      return () => {
        removed = true;
        stop();
      };
    };
  }

  /** Every scope of this app has the root's prototype, isolate scopes too, and no other app's has. */
  function wrapOn(): void {
    const prototype = Object.getPrototypeOf(runtime.rootScope()) as { $on: On };
    // A spec may have stubbed the root scope, or put a spy there, whose members have to stay.
    if (Object.prototype.hasOwnProperty.call(prototype, '$on'))
      prototype.$on = assign(withLateStart(prototype.$on), prototype.$on);
  }

  return {
    noteStart(name, broadcast, tally) {
      // Where a spec has stubbed `$broadcast`, no listener has heard the start, or will hear the end.
      if (!broadcast?.targetScope) return;
      waits[name] = { tally };
      // An app may have made `$on` read-only.
      if (!wrapped) ignoreErrors(wrapOn);
      wrapped = true;
    },
    noteEnd: (name) => delete waits[name],
  };
}
