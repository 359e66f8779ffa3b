import { HTTP_DEFAULTS } from '../../core/http/module';
import {
  createInterceptor,
  type RequestObserver,
  type Hooks,
  type Outcome,
} from '../../core/http/observer';
import { noop } from '../../support/angular';
import { matching } from '../../support/matcher';
import type { Runtime } from '../../support/runtime';
import { LONGEST_TIMER, readOrWarn } from '../../support/validation';
import { keepZone } from '../../support/zone';
import type { Failure } from './failures';
import type { RequestPlan, Network } from './network';
import { isSimulating, latencyRange, NO_LATENCY, type LatencySettings } from './settings';
import type { SimulatorState } from './state';
import { abortedResponse, onTimeout } from './timeouts';

/** Holds each response back at the network end of the chain, as a slow network would. */
export function createLatencyInterceptor(
  runtime: Runtime,
  settings: LatencySettings,
  state: SimulatorState,
  network: Network,
): Hooks {
  /** The request's own latency, or else that of the first rule that matches. */
  function ownRange(config: ng.IRequestConfig): LatencySettings['delay'] | undefined {
    let ruled: LatencySettings['delay'] | undefined;
    settings.rules.some((rule) => matching(runtime, config)(rule.test) && (ruled = rule.delay));
    return readOrWarn(runtime, latencyRange, 'latency', config.latency, ruled);
  }

  function pickFailure(config: ng.IRequestConfig): Failure | undefined {
    if (settings.offline) return 'network';
    for (const { test, how, rate } of settings.failures) {
      if (matching(runtime, config)(test) && (rate === 1 || state.random() < rate)) return how;
    }
  }

  function createObserver(): RequestObserver {
    let sent = false;
    let latency = 0;
    let plan: RequestPlan | undefined;
    let maybeCached: unknown;
    let abortedBy: string | undefined;
    let endWait: () => void = noop;
    let dropTimeout: () => void = noop;
    let forgetPlan: () => void = noop;

    function onSend(config: ng.IRequestConfig, actual: ng.IRequestConfig): void {
      sent = true;
      if (!settings.enabled || config.nointercept || !(config.latency || isSimulating(settings)))
        return;
      runtime.warnOnce('simulated latency is on; remove httpLatencyInterceptor for production');

      const own = ownRange(config);
      const [min, max] = own || settings.delay;
      latency = min < max ? Math.round(min + state.random() * (max - min)) : min;
      plan = {
        pickFailure: () => pickFailure(config),
        bandwidth: own !== NO_LATENCY && settings.bandwidth,
        transferMs: 0,
      };
      forgetPlan = network.expect(actual, plan);
      if (!latency && !plan.bandwidth) return;

      // Cache hits get no latency. A cache answers within this digest and a network never does, so
      // we tell them apart by time. The cache's key would be hard to rebuild: it differs by version
      // and by paramSerializer.
      maybeCached = config.cache || runtime.get<ng.IHttpProviderDefaults>(HTTP_DEFAULTS).cache;
      runtime.afterDigest(() => (maybeCached = false));

      dropTimeout = onTimeout(runtime, config.timeout, (why) => {
        abortedBy = why;
        endWait();
      });
    }

    function delayResponse(outcome: Outcome, failed: boolean): ng.IPromise<unknown> | undefined {
      // An app's spec may call the response hook alone, with no request before it.
      const config = outcome?.config || ({} as ng.IRequestConfig);
      if (!sent && !failed) onSend(config, config);
      forgetPlan();
      const wait = Math.min(latency + (plan?.transferMs || 0), LONGEST_TIMER);
      // A request that really timed out has had its wait.
      if (!wait || maybeCached || (failed && (abortedBy || !settings.delayErrors))) {
        dropTimeout();
        return undefined;
      }

      const held = runtime.get('$q').defer();
      const dropLatency = runtime.timer(
        keepZone(() => endWait()),
        wait,
      );
      // Settling a $q promise asks for the digest that delivers it.
      endWait = () => {
        dropLatency();
        dropTimeout();
        if (abortedBy) held.reject(abortedResponse(outcome?.config, abortedBy));
        else held[failed ? 'reject' : 'resolve'](outcome);
      };
      if (abortedBy) endWait();
      return held.promise;
    }

    return { onSend, delayResponse };
  }

  return createInterceptor(runtime, createObserver);
}
