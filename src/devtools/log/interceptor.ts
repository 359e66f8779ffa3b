import { createInterceptor } from '../../core/http/interceptor';
import type { RequestObserver, Hooks, Outcome } from '../../core/http/observer';
import { matching } from '../../support/matcher';
import type { Runtime } from '../../support/runtime';
import { fullUrl, maskUrl } from '../../support/url';
import type { LogSettings } from './provider';

/** Writes one line for each call, with the status that the network gave. */
export function createLogInterceptor(runtime: Runtime, settings: LogSettings): Hooks {
  function isLeftOut(config: ng.IRequestConfig): boolean {
    return (
      config.nointercept ||
      config.cache === runtime.get('$templateCache') ||
      settings.ignored.some(matching(runtime, config))
    );
  }

  function createObserver(): RequestObserver {
    const since = Date.now();
    let config: ng.IRequestConfig | undefined;

    function remember(latest: ng.IRequestConfig): void {
      config = latest;
    }

    function onReceive(outcome: Outcome, failed: boolean): void {
      if (!config || isLeftOut(config)) return;
      const url = fullUrl(config);
      // A request that had no answer has the status -1, or 0 on an older AngularJS.
      const status = outcome && outcome.status;
      const line = [
        config.method,
        settings.showQuery ? url : maskUrl(url),
        typeof status === 'number' && status > 0 ? status : 'failed',
        Date.now() - since + 'ms',
      ];
      runtime.get('$log')[failed ? 'warn' : 'info'](line.join(' '));
    }

    return { onCall: remember, onRequest: remember, onSend: remember, onReceive };
  }

  return createInterceptor(runtime, createObserver);
}
