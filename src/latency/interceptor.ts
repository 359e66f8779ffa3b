import { createInterceptor, type Follower, type Hooks, type Outcome } from '../http/follower';
import { angular, extend, noop } from '../support/angular';
import { tolerate } from '../support/input';
import { promiseIn } from '../support/promises';
import type { Runtime } from '../support/runtime';
import { latencyRange, type LatencySettings } from './settings';

/** What the running version of $http rejects with when a request is cut short. */
function abortedResponse(real: Outcome, xhrStatus: string): unknown {
  return extend(
    {
      data: null,
      status: angular.version.minor < 3 ? 0 : -1,
      headers: (name?: string) => (name ? null : {}),
      config: real && real.config,
      statusText: '',
    },
    angular.version.minor > 5 && { xhrStatus },
  );
}

/** Holds each response back at the network end of the chain, as a slow network would. */
export function createLatencyInterceptor(runtime: Runtime, settings: LatencySettings): Hooks {
  function drawLatency(config: ng.IRequestConfig): number {
    let range = settings.delay;
    settings.rules.some((rule) => runtime.attempt(() => rule.test(config)) && (range = rule.delay));
    const [min, max] = tolerate(runtime, latencyRange, 'latency', config.latency, range);
    return min < max ? Math.round(min + settings.random() * (max - min)) : min;
  }

  /** Calls back when the request's `timeout` is up. Returns the function that drops its timer. */
  function onTimeout({ timeout }: ng.IRequestConfig, abort: (why: string) => void): () => void {
    const promise = promiseIn(timeout);
    if (promise) promise.then(() => abort('$$timeoutId' in promise ? 'timeout' : 'abort'), noop);
    const ms = timeout as number;
    return ms > 0 ? runtime.timer(() => abort('timeout'), ms) : noop;
  }

  function follow(): Follower {
    let sent = false;
    let latency = 0;
    let maybeCached: unknown;
    let abortedBy: string | undefined;
    let endWait: () => void = noop;
    let dropTimeout: () => void = noop;

    function onSend(config: ng.IRequestConfig): void {
      sent = true;
      if (!settings.enabled || config.nointercept) return;
      runtime.warnOnce('simulated latency is on; remove httpLatencyInterceptor for production');
      latency = drawLatency(config);
      if (!latency) return;

      // A cache answers within this digest and a network never does. That spares us rebuilding the
      // cache key, which differs by version and by paramSerializer.
      maybeCached = config.cache || runtime.get('$http').defaults.cache;
      runtime.rootScope().$$postDigest(() => (maybeCached = false));

      dropTimeout = onTimeout(config, (why) => {
        abortedBy = why;
        endWait();
      });
    }

    function holdBack(outcome: Outcome, failed: boolean): ng.IPromise<unknown> | undefined {
      // Someone may call the response hook alone.
      if (!sent && !failed) onSend((outcome && outcome.config) || ({} as ng.IRequestConfig));
      // A request that really timed out has had its wait.
      if (!latency || maybeCached || (failed && (abortedBy || !settings.delayErrors))) {
        dropTimeout();
        return undefined;
      }

      const held = runtime.get('$q').defer();
      const dropLatency = runtime.timer(() => endWait(), latency);
      // Settling a $q promise asks for the digest that delivers it.
      endWait = () => {
        dropLatency();
        dropTimeout();
        if (abortedBy) held.reject(abortedResponse(outcome, abortedBy));
        else held[failed ? 'reject' : 'resolve'](outcome);
      };
      if (abortedBy) endWait();
      return held.promise;
    }

    return { onSend, holdBack };
  }

  return createInterceptor(runtime, follow);
}
