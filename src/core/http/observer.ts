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
