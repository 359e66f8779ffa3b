// The interceptor that an app registers, and what its hooks do when they are called as they are.
import { assign, includes, remove } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import {
  setResponseHooks,
  type Hooks,
  type ObserverFactory,
  type Owner,
  type RequestObserver,
} from './observer';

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
