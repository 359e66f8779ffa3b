import type { ActiveRequests } from '../../core/http/active-requests';
import type { Hooks } from '../../core/http/observer';
import type { Runtime } from '../../support/runtime';
import { createCountingInterceptor } from '../shared/requests';
import type { StartOptions } from './config';
import type { Context, Instance } from './instance';
import type { BlockUI } from './instances';

export function createBlockInterceptor(
  runtime: Runtime,
  activeRequests: ActiveRequests,
  context: Context,
): Hooks {
  const { config } = context;
  const stopped: Instance[] = [];

  /** What to start a block with, or `false` for a request that blocks nothing. */
  function judge(request: ng.IRequestConfig): StartOptions | false {
    const isTemplate = request.method === 'GET' && runtime.get('$templateCache').get(request.url);
    if (!config.autoBlock || isTemplate) return false;
    return runtime.tryAndReport(() => config.requestFilter(request), config.requestFilter) as
      StartOptions | false;
  }

  function forRequest(call: () => void): void {
    context.forRequest = true;
    try {
      call();
    } finally {
      context.forRequest = false;
    }
  }

  return createCountingInterceptor(runtime, activeRequests, {
    startCounting(request) {
      const options = judge(request);
      if (options === false) return undefined;
      const blocks = runtime.get<BlockUI>('blockUI').instances.locate(request);
      forRequest(() => blocks.start(options));
      return () => {
        stopped.push(...blocks.slice().reverse());
        forRequest(blocks.stop);
      };
    },
    isLeftOutAtRequest: (request) => judge(request) === false,
    afterCallbacks: () =>
      stopped.splice(0).forEach((instance) => runtime.tryAndReport(instance.$$hs.settle)),
  });
}
