import { assign, includes, remove } from '../../support/objects';
import type { Runtime } from '../../support/runtime';

/** A response or a rejection. Another interceptor may have turned it into anything at all. */
export type Outcome = Partial<ng.IHttpResponse<unknown>> | undefined;

/**
 * Another interceptor may rebuild the config and drop our flags from it, so `config` merges every
 * config of this call so far. `actual` is the object that is really going down the chain.
 */
type ConfigStage = (config: ng.IRequestConfig, actual: ng.IRequestConfig) => void;

/**
 * What one of our interceptors does for one request, with a method for each stage. It keeps its
 * state in its closure, and only reads the configs that it is shown.
 */
export interface RequestObserver {
  /** At the call, before any interceptor. */
  onCall?: ConfigStage;
  /** Where the app registered the interceptor. */
  onRequest?: ConfigStage;
  /** At the network end of the chain, after every `request` hook. */
  onSend: ConfigStage;
  /** First when the network has answered. If it returns a promise, the chain waits for that. */
  delayResponse?(outcome: Outcome, failed: boolean): ng.IPromise<unknown> | undefined;
  /** Next, before another interceptor can unwrap, retry or hold the outcome. */
  onReceive?(outcome: Outcome, failed: boolean): void;
  /** Last, as the caller's promise settles or is cancelled. */
  onSettle?(outcome?: Outcome, failed?: boolean): void;
}

/** Makes the observer of a new request. */
export interface ObserverFactory {
  (): RequestObserver;
  /** Called if the app registered this interceptor. */
  onRegistered?(): void;
}

export interface Hooks {
  /** By `$$hsOwner`, `chain-hooks.ts` tells our interceptors from the app's. */
  request?: ((config: ng.IRequestConfig) => unknown) & { $$hsOwner?: Owner };
  requestError?: (rejection: unknown) => unknown;
  response?: (outcome: Outcome) => unknown;
  responseError?: (outcome: Outcome) => unknown;
}

/** What lies behind one of our interceptors. */
export interface Owner {
  runtime: Runtime;
  createObserver: ObserverFactory;
  /** Its hooks as we made them. */
  hooks: Hooks;
  /** Set once the chain calls a wrapper that the app has put around one of them. */
  wrapped?: boolean;
  /** Ends what a call of its `request` hook by hand began for a request that the chain now observes. */
  takeOver(config: ng.IRequestConfig): void;
}

/** Sets both response hooks. They pass the outcome on as it came, unless `see` returns a promise. */
export function setResponseHooks(
  runtime: Runtime,
  hooks: Hooks,
  see: (outcome: Outcome, failed: boolean) => unknown,
): Hooks {
  hooks.response = (outcome) => see(outcome, false) || outcome;
  hooks.responseError = (outcome) => see(outcome, true) || runtime.get('$q').reject(outcome);
  return hooks;
}

/** A request that was shown to an interceptor's own `request` hook, and has had no response yet. */
interface Unanswered {
  config: ng.IRequestConfig;
  address: string;
  observer: RequestObserver;
}

/** The query is left out, since an interceptor may add a new one each time that it is called. */
function addressOf(config: ng.IRequestConfig | undefined): string {
  return String(config?.method || 'GET').toUpperCase() + String(config?.url).split('?')[0];
}

/**
 * Makes an ordinary interceptor, which finds a response's request by `response.config`. That is how
 * it works when a spec or a mock library calls the hooks, or a decorator wraps `request`. Otherwise
 * `chain-hooks.ts` runs the same stages in their place, and needs no config to find the request.
 */
export function createInterceptor(runtime: Runtime, createObserver: ObserverFactory): Hooks {
  const unanswered: Unanswered[] = [];
  const hooks: Hooks = {};
  const owner: Owner = { runtime, createObserver, hooks, takeOver };

  function likeIt(config: ng.IRequestConfig | undefined): Unanswered[] {
    return unanswered.filter(({ address }) => address === addressOf(config));
  }

  /** Another interceptor may have copied the config. A request that is still out has had no answer. */
  function answeredBy(config: ng.IRequestConfig | undefined): Unanswered {
    const isOut = (request: Unanswered): boolean =>
      includes(runtime.get('$http').pendingRequests || [], request.config);
    return (
      unanswered.filter((each) => each.config === config)[0] ||
      likeIt(config).filter((each) => !isOut(each))[0]
    );
  }

  // protractor-http-mock shows us a copy of each config. If it then lets the request go to the
  // server, no response ever comes for that copy.
  function takeOver(config: ng.IRequestConfig): void {
    likeIt(config).forEach((request) => {
      remove(unanswered, request);
      runtime.tryAndReport(() => request.observer.onSettle?.());
    });
  }

  hooks.request = (config) => {
    // The chain is observing this request already.
    if (owner.wrapped) return config;
    const observer = createObserver();
    unanswered.push({ config, observer, address: addressOf(config) });
    runtime.tryAndReport(() => observer.onRequest?.(config, config));
    runtime.tryAndReport(() => observer.onSend(config, config));
    return config;
  };
  hooks.request.$$hsOwner = owner;

  setResponseHooks(runtime, hooks, (outcome, failed) => {
    if (owner.wrapped) return undefined;
    const request = answeredBy(outcome?.config);
    const observer = remove(unanswered, request) ? request.observer : createObserver();
    runtime.tryAndReport(() => observer.onReceive?.(outcome, failed));
    runtime.tryAndReport(() => observer.onSettle?.(outcome, failed));
    return runtime.tryAndReport(() => observer.delayResponse?.(outcome, failed));
  });
  // A copy, since a decorator may assign to it.
  return assign({}, hooks);
}
