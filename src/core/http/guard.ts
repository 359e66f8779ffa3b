import { assign, includes } from '../../support/objects';
import { whenCancelled } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import { setResponseHooks, type Follow, type Follower, type Hooks } from './follower';

/**
 * Hooks at both ends of the interceptor chain that know which call they belong to.
 *
 * On every version, $http reads each interceptor's hooks anew while it builds a call's chain, at
 * once and starting from the network end. A getter there binds all our hooks to that one call. So
 * they need no config to find their request, whatever a neighbour copies, rebuilds or unwraps, and
 * the caller's promise is the very one that $http made.
 */
export interface Guard {
  /** Goes before every registered interceptor. */
  callerEnd: Hooks;
  /** Go after them. */
  networkEnd: Hooks[];
  /** What to put in the chain for a registered interceptor: itself, unless it is one of ours. */
  seat(interceptor: Hooks): Hooks;
  /** Our registered interceptors. With none, no hook is ever set. */
  follows: Follow[];
  /** Shows the call just built to its followers. */
  onCall?: (config: ng.IRequestConfig, promise: unknown) => void;
}

export function createGuard(runtime: Runtime): Guard {
  const follows: Follow[] = [];
  const seats: Hooks[] = [];
  const callerEnd: Hooks = {};
  const wire: Hooks = {};
  const network: Hooks = {
    get request() {
      if (follows.length) bindToNewCall();
      return undefined;
    },
  };
  const guard: Guard = { callerEnd, networkEnd: [wire, network], seat, follows };

  function seat(interceptor: Hooks): Hooks {
    const follow = interceptor?.request?.$$hsFollow;
    if (!follow) return interceptor;
    const hooks: Hooks = {};
    if (!includes(follows, follow)) {
      follows.push(follow);
      seats.push(hooks);
      follow.onRegistered?.();
    }
    return hooks;
  }

  function bindToNewCall(): void {
    const followers = follows.map((follow) => follow());
    let merged: ng.IRequestConfig | undefined;

    /** An error in one follower reaches neither the others nor the request. */
    function tell(these: Follower[], stage: (follower: Follower) => void): void {
      these.forEach((follower) => runtime.attempt(() => stage(follower)));
    }

    function showConfig(
      to: Follower[],
      stage: 'onCall' | 'onRequest' | 'onSend',
      actual: ng.IRequestConfig,
    ): ng.IRequestConfig {
      const config = (merged = assign({} as ng.IRequestConfig, merged, actual));
      tell(to, (follower) => follower[stage]?.(config, actual));
      return actual;
    }

    function settle(): void {
      // The last call's hooks stay reachable, and must not keep its body alive.
      merged = undefined;
      tell(followers, (follower) => follower.onSettle?.());
    }

    guard.onCall = (config, promise) => {
      whenCancelled(promise, settle);
      showConfig(followers, 'onCall', config);
    };
    seats.forEach((hooks, index) => {
      hooks.request = (config) => showConfig([followers[index]], 'onRequest', config);
    });
    wire.request = (config) => showConfig(followers, 'onSend', config);

    const holder = followers.filter((follower) => follower.holdBack)[0];
    if (holder) {
      setResponseHooks(runtime, network, (outcome, failed) =>
        runtime.attempt(() => holder.holdBack!(outcome, failed)),
      );
    }
    setResponseHooks(runtime, wire, (outcome, failed) =>
      tell(followers, (follower) => follower.onReceive?.(outcome, failed)),
    );
    setResponseHooks(runtime, callerEnd, settle);
  }

  return guard;
}
