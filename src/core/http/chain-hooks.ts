import { assign } from '../../support/objects';
import { whenCancelled } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import {
  setResponseHooks,
  type Owner,
  type RequestObserver,
  type Hooks,
  type Outcome,
} from './observer';

const HOOKS = ['request', 'requestError', 'response', 'responseError'] as const;

/** One of our interceptors that the app has registered. */
interface Registered {
  owner: Owner;
  /** Sets its placeholder's hooks for one call. */
  bind(onRequest: (config: ng.IRequestConfig) => ng.IRequestConfig): void;
}

/**
 * Hooks at both ends of the interceptor chain that know which call they belong to.
 *
 * An ordinary interceptor finds its request by `response.config`, which another interceptor may
 * copy, rebuild or unwrap. But on every version, $http reads each interceptor's hooks anew for
 * every call, in one go, starting from the network end. The getter in `callDetector` stands there,
 * and replaces all our hooks with ones that are bound to that call. They need no config, and the
 * caller's promise is still the one that $http made.
 */
export interface ChainHooks {
  /** Goes before every registered interceptor. */
  callerEnd: Hooks;
  /** These go after every registered interceptor. */
  networkEnd: Hooks[];
  /**
   * What to put in the chain for a registered interceptor. The app's own go in as they are. One of
   * ours gets a placeholder, whose hooks are set for each call.
   */
  hooksFor(interceptor: Hooks): Hooks;
  /** With none, no hook is ever set. */
  registered: Registered[];
  /** Tells the observers of the call that $http has just built. `decorator.ts` calls it. */
  onCall?: (config: ng.IRequestConfig, promise: unknown) => void;
}

export function createChainHooks(runtime: Runtime): ChainHooks {
  const registered: Registered[] = [];
  const callerEnd: Hooks = {};
  const wire: Hooks = {};
  /** Its `request` is the first hook that $http reads for a call. */
  const callDetector: Hooks = {
    get request() {
      if (registered.length) bindToNewCall();
      return undefined;
    },
  };
  const chain: ChainHooks = { callerEnd, networkEnd: [wire, callDetector], hooksFor, registered };

  function hooksFor(interceptor: Hooks): Hooks {
    const owner = interceptor?.request?.$$hsOwner;
    // A file of another release has hooks of its own in the chain.
    if (owner?.runtime !== runtime) return interceptor;
    const placeholder: Hooks = {};
    const bind: Registered['bind'] = (onRequest) => {
      // A decorator or a spy of the app's may have wrapped any hook, and expects to be called.
      HOOKS.forEach((name) => {
        const hook = interceptor[name] === owner.hooks[name] ? undefined : interceptor[name];
        placeholder[name] = hook as () => unknown;
        if (hook) owner.wrapped = true;
      });
      const { request } = placeholder;
      placeholder.request = request ? (config) => request(onRequest(config)) : onRequest;
    };
    if (!registered.some((each) => each.owner === owner)) {
      registered.push({ owner, bind });
      owner.createObserver.onRegistered?.();
    }
    return placeholder;
  }

  function bindToNewCall(): void {
    const observers = registered.map(({ owner, bind }) => {
      const observer = owner.createObserver();
      bind((config) => showConfig([observer], 'onRequest', config));
      return observer;
    });
    let merged: ng.IRequestConfig | undefined;

    /** An error in one observer reaches neither the others nor the request. */
    function tell(these: RequestObserver[], stage: (observer: RequestObserver) => void): void {
      these.forEach((observer) => runtime.tryAndReport(() => stage(observer)));
      registered.forEach(({ owner }) => merged && owner.takeOver(merged));
    }

    function showConfig(
      to: RequestObserver[],
      stage: 'onCall' | 'onRequest' | 'onSend',
      actual: ng.IRequestConfig,
    ): ng.IRequestConfig {
      const config = (merged = assign({} as ng.IRequestConfig, merged, actual));
      tell(to, (observer) => observer[stage]?.(config, actual));
      return actual;
    }

    function settle(outcome?: Outcome, failed?: boolean): void {
      tell(observers, (observer) => observer.onSettle?.(outcome, failed));
      // The hooks of the latest call stay in the chain until the next, and would keep the request's
      // body in memory.
      merged = undefined;
    }

    chain.onCall = (config, promise) => {
      whenCancelled(promise, settle);
      showConfig(observers, 'onCall', config);
    };
    wire.request = (config) => showConfig(observers, 'onSend', config);

    const delaying = observers.filter((observer) => observer.delayResponse)[0];
    if (delaying) {
      setResponseHooks(runtime, callDetector, (outcome, failed) =>
        runtime.tryAndReport(() => delaying.delayResponse!(outcome, failed)),
      );
    }
    setResponseHooks(runtime, wire, (outcome, failed) =>
      tell(observers, (observer) => observer.onReceive?.(outcome, failed)),
    );
    setResponseHooks(runtime, callerEnd, settle);
  }

  return chain;
}
