import { HTTP_DEFAULTS } from '../../core/http/module';
import type { Hooks, Outcome } from '../../core/http/observer';
import { isObject, noop } from '../../support/angular';
import type { Runtime } from '../../support/runtime';
import { createCountingInterceptor } from '../shared/requests';
import type { Context } from './context';
import type { LoadingBar } from './service';

type Config = ng.IRequestConfig & { cached?: boolean };

/** By the URL alone, without its `params`, as angular-loading-bar looks it up. */
function isCached(runtime: Runtime, { cache, cached, method, url }: Config): boolean {
  if (cached !== undefined) return cached;
  const fallback: unknown = runtime.get(HTTP_DEFAULTS).cache;
  if (!(cache || fallback) || cache === false || (method !== 'GET' && method !== 'JSONP'))
    return false;
  const store = [cache, fallback].filter(isObject)[0] || runtime.get('$cacheFactory').get('$http');
  return (store as ng.ICacheObject).get(url) !== undefined;
}

/** Drives the bar through the service's own members, so that an app's patches of them are honoured. */
export function createBarInterceptor(runtime: Runtime, context: Context, bar: LoadingBar): Hooks {
  const threshold = bar.latencyThreshold!;
  let cancelStart: () => void = noop;
  let started = 0;
  let finished = 0;

  const isLeftOut = (config: Config): boolean =>
    !!config.ignoreLoadingBar || isCached(runtime, config);

  function start(): void {
    if (bar.start !== context.ownStart) context.digests.noteChange();
    bar.start();
  }

  function completeBatch(): void {
    context.completeBatch = undefined;
    cancelStart();
    started = finished = 0;
    bar.complete();
  }

  function finish(url: string, result: Outcome): void {
    finished++;
    context.broadcast('loaded', { url: result?.config?.url || url, result });
    if (finished < started) bar.set(finished / started);
    else context.completeBatch = completeBatch;
  }

  function startCounting(config: Config): ((outcome: Outcome) => void) | undefined {
    if (isLeftOut(config)) return undefined;
    const { url } = config;
    context.completeBatch = undefined;
    context.broadcast('loading', { url });
    if (!started++) {
      context.liveRegion().attach();
      cancelStart = context.digests.timer(start, threshold);
    }
    runtime.tryAndReport(() => bar.set(finished / started));
    return (outcome) => finish(url, outcome);
  }

  return createCountingInterceptor(runtime, {
    startCounting,
    isLeftOutAtRequest: isLeftOut,
    isLeftOutAtSend: (config) => !!config.ignoreLoadingBar,
    afterCallbacks: () => context.completeBatch?.(),
  });
}
