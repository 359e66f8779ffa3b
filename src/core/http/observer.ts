import type { Runtime } from '../../support/runtime';

/** What a response hook is handed. A neighbour may have made it anything at all. */
export type Outcome = Partial<ng.IHttpResponse<unknown>> | undefined;

/**
 * `config` merges every config of the call so far, so that a flag outlives a neighbour that rebuilds
 * it. `actual` is the very object that is going down the chain.
 */
type ConfigStage = (config: ng.IRequestConfig, actual: ng.IRequestConfig) => void;

/**
 * What one of our interceptors does for one request, stage by stage. Its state lives in its
 * closure, so nothing is ever written on a config. A follower only reads the configs it is shown.
 */
export interface RequestObserver {
  /** At the call, before any interceptor. */
  onCall?: ConfigStage;
  /** Where the app registered the interceptor. */
  onRequest?: ConfigStage;
  /** At the network end of the chain, after every `request` hook. */
  onSend?: ConfigStage;
  /** First on the way back. A returned promise takes the outcome's place. */
  delayResponse?(outcome: Outcome, failed: boolean): ng.IPromise<unknown> | undefined;
  /** Next, before any neighbour can unwrap, retry or park the outcome. */
  onReceive?(outcome: Outcome, failed: boolean): void;
  /** Last, as the caller's promise settles or is cancelled. */
  onSettle?(): void;
}

/** Makes the follower of a new request. */
export interface ObserverFactory {
  (): RequestObserver;
  /** Called if the app registered this interceptor. */
  onRegistered?(): void;
}

export interface Hooks {
  /** `$$hsFollow` is how the guard knows one of ours. */
  request?: ((config: ng.IRequestConfig) => unknown) & { $$hsFollow?: ObserverFactory };
  response?: (outcome: Outcome) => unknown;
  responseError?: (outcome: Outcome) => unknown;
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

/**
 * A follower as an ordinary interceptor, which finds a response's request by its config. These
 * hooks serve whoever calls them; once registered, the guard runs the same stages for them.
 */
export function createInterceptor(runtime: Runtime, createObserver: ObserverFactory): Hooks {
  const configs: unknown[] = [];
  const observers: RequestObserver[] = [];

  const request: Hooks['request'] = (config) => {
    const observer = createObserver();
    configs.push(config);
    observers.push(observer);
    runtime.tryAndReport(() => observer.onRequest?.(config, config));
    runtime.tryAndReport(() => observer.onSend?.(config, config));
    return config;
  };
  request.$$hsFollow = createObserver;

  return setResponseHooks(runtime, { request }, (outcome, failed) => {
    const index = configs.indexOf(outcome?.config);
    const observer = index < 0 ? createObserver() : observers.splice(index, 1)[0];
    if (index >= 0) configs.splice(index, 1);
    runtime.tryAndReport(() => observer.onReceive?.(outcome, failed));
    runtime.tryAndReport(() => observer.onSettle?.());
    return runtime.tryAndReport(() => observer.delayResponse?.(outcome, failed));
  });
}
