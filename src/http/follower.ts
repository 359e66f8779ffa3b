import type { Runtime } from '../support/runtime';

/** What a response hook is handed. A neighbour may have made it anything at all. */
export type Outcome = Partial<ng.IHttpResponse<unknown>> | undefined;

/**
 * What one of our interceptors does for one request, stage by stage. Its state lives in its
 * closure, so nothing is ever written on a config. A follower only reads the configs it is shown.
 */
export interface Follower {
  /** At the call (`early`), and again where the app registered the interceptor. */
  onRequest?(config: ng.IRequestConfig, early?: boolean): void;
  /** At the network end of the chain, after every `request` hook. */
  onSend?(config: ng.IRequestConfig): void;
  /** First on the way back. A returned promise takes the outcome's place. */
  holdBack?(outcome: Outcome, failed: boolean): ng.IPromise<unknown> | undefined;
  /** Next, before any neighbour can unwrap, retry or park the outcome. */
  onReceive?(outcome: Outcome, failed: boolean): void;
  /** Last, as the caller's promise settles. */
  onSettle?(): void;
}

/** Makes the follower of a new request. */
export interface Follow {
  (): Follower;
  /** Called if the app registered this interceptor. */
  onRegistered?(): void;
}

export interface Hooks {
  /** `$$hsFollow` is how the guard knows one of ours. */
  request?: ((config: ng.IRequestConfig) => unknown) & { $$hsFollow?: Follow };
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

export type Stage = (follower: Follower) => Step | undefined;
type Step = (value: never, detail: boolean) => unknown;

export const REQUEST: Stage = (follower) => follower.onRequest;
export const SEND: Stage = (follower) => follower.onSend;
export const HOLD: Stage = (follower) => follower.holdBack;
export const RECEIVE: Stage = (follower) => follower.onReceive;
export const SETTLE: Stage = (follower) => follower.onSettle;

/** Runs one stage of each follower that has it. An error in one never reaches the request. */
export function runStage(
  runtime: Runtime,
  followers: Follower[],
  stage: Stage,
  value?: unknown,
  detail?: boolean,
): unknown {
  let result: unknown;
  followers.map(stage).forEach((step) => {
    if (step) result = runtime.attempt(() => step(value as never, !!detail));
  });
  return result;
}

/**
 * A follower as an ordinary interceptor, which finds a response's request by its config. These
 * hooks serve whoever calls them; once registered, the guard runs the same stages for them.
 */
export function createInterceptor(runtime: Runtime, follow: Follow): Hooks {
  const configs: unknown[] = [];
  const followers: Follower[] = [];

  const request: Hooks['request'] = (config) => {
    const own = [follow()];
    configs.push(config);
    followers.push(own[0]);
    runStage(runtime, own, REQUEST, config);
    runStage(runtime, own, SEND, config);
    return config;
  };
  request.$$hsFollow = follow;

  return setResponseHooks(runtime, { request }, (outcome, failed) => {
    const index = configs.indexOf(outcome && outcome.config);
    const own = index < 0 ? [follow()] : followers.splice(index, 1);
    if (index >= 0) configs.splice(index, 1);
    runStage(runtime, own, RECEIVE, outcome, failed);
    runStage(runtime, own, SETTLE);
    return runStage(runtime, own, HOLD, outcome, failed);
  });
}
