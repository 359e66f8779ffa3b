import { createInterceptor, type Follower, type Hooks, type Outcome } from '../http/follower';
import { angular, noop } from '../support/angular';
import { tolerate } from '../support/input';
import { matching } from '../support/matcher';
import { assign } from '../support/objects';
import { isThenable } from '../support/promises';
import type { Runtime } from '../support/runtime';
import { keepZone } from '../support/zone';
import { latencyRange, type LatencySettings } from './settings';

function isAtLeast(minor: number, dot: number): boolean {
  const { version } = angular;
  return version.minor > minor || (version.minor === minor && version.dot >= dot);
}

/** Earlier releases turn the status of a request that got no answer into 0. */
function reportsMinusOne(): boolean {
  return angular.version.minor === 3 ? isAtLeast(3, 19) : isAtLeast(4, 6);
}

/** What the running version of $http rejects with when a request is cut short. */
function abortedResponse(real: Outcome, xhrStatus: string): unknown {
  return assign(
    {
      data: null,
      status: reportsMinusOne() ? -1 : 0,
      headers: (name?: string) => (name ? null : {}),
      config: real && real.config,
      statusText: '',
    },
    isAtLeast(6, 6) && { xhrStatus: isAtLeast(6, 10) ? xhrStatus : 'abort' },
  );
}

/** Holds each response back at the network end of the chain, as a slow network would. */
export function createLatencyInterceptor(runtime: Runtime, settings: LatencySettings): Hooks {
  function drawLatency(config: ng.IRequestConfig): number {
    let range = settings.delay;
    settings.rules.some((rule) => matching(runtime, config)(rule.test) && (range = rule.delay));
    const [min, max] = tolerate(runtime, latencyRange, 'latency', config.latency, range);
    return min < max ? Math.round(min + settings.random() * (max - min)) : min;
  }

  /** Calls back when the request's `timeout` is up. Returns the function that drops its timer. */
  function onTimeout({ timeout }: ng.IRequestConfig, abort: (why: string) => void): () => void {
    if (isThenable(timeout))
      timeout.then(() => abort('$$timeoutId' in timeout ? 'timeout' : 'abort'), noop);
    const ms = timeout as number;
    return ms > 0
      ? runtime.timer(
          keepZone(() => abort('timeout')),
          ms,
        )
      : noop;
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
      const dropLatency = runtime.timer(
        keepZone(() => endWait()),
        latency,
      );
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
