import { extend } from '../support/angular';
import type { Runtime } from '../support/runtime';
import { HOLD, RECEIVE, REQUEST, runStage, SEND, setResponseHooks, SETTLE } from './follower';
import type { Follow, Follower, Hooks, Stage } from './follower';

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
  /** Shows the config of the call just built to its followers. */
  onCall?: (config: ng.IRequestConfig) => void;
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
    const follow = interceptor && interceptor.request && interceptor.request.$$hsFollow;
    if (!follow) return interceptor;
    const hooks: Hooks = {};
    if (follows.indexOf(follow) < 0) {
      follows.push(follow);
      seats.push(hooks);
      if (follow.onRegistered) follow.onRegistered();
    }
    return hooks;
  }

  function bindToNewCall(): void {
    const followers = follows.map((follow) => follow());
    /** Every config of this call so far, merged: a flag outlives a neighbour's rebuilt config. */
    let seen: unknown;

    function showConfig(to: Follower[], stage: Stage, early?: boolean): Hooks['request'] {
      return (config) => {
        seen = extend({}, seen, config);
        runStage(runtime, to, stage, seen, early);
        return config;
      };
    }

    function showOutcome(hooks: Hooks, stage: Stage): void {
      setResponseHooks(runtime, hooks, (outcome, failed) => {
        // The last call's hooks stay reachable, and must not keep its body alive.
        seen = undefined;
        return runStage(runtime, followers, stage, outcome, failed);
      });
    }

    guard.onCall = showConfig(followers, REQUEST, true);
    seats.forEach((hooks, index) => (hooks.request = showConfig([followers[index]], REQUEST)));
    wire.request = showConfig(followers, SEND);
    if (followers.some(HOLD)) showOutcome(network, HOLD);
    showOutcome(wire, RECEIVE);
    showOutcome(callerEnd, SETTLE);
  }

  return guard;
}
