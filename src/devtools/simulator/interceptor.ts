import { HTTP_DEFAULTS } from '../../core/http/module';
import { createInterceptor } from '../../core/http/interceptor';
import type { RequestObserver, Hooks, Outcome } from '../../core/http/observer';
import { noop } from '../../support/angular';
import { matching } from '../../support/matcher';
import type { Runtime } from '../../support/runtime';
import { readOrWarn } from '../../support/validation';
import { keepZone } from '../../support/zone';
import type { RequestPlan, Network } from './network';
import {
  isSimulating,
  latencyRange,
  NO_LATENCY,
  type FailureRule,
  type LatencySettings,
} from './settings';
import type { SimulatorState } from './state';
import { abortedResponse, onTimeout } from './timeouts';

const OFFLINE: FailureRule = { test: () => true, how: 'network', rate: 1 };

/** Holds each response back at the network end of the chain, as a slow network would. */
export function createLatencyInterceptor(
  runtime: Runtime,
  settings: LatencySettings,
  state: SimulatorState,
  network: Network,
): Hooks {
  /** The request's own latency, or else that of the first rule that matches. */
  function ownRange(config: ng.IRequestConfig): LatencySettings['delay'] | undefined {
    // With the simulator switched off by the app, only the panel can have brought us here.
    if (!settings.enabled) return undefined;
    let ruled: LatencySettings['delay'] | undefined;
    settings.rules.some((rule) => matching(runtime, config)(rule.test) && (ruled = rule.delay));
    return readOrWarn(runtime, latencyRange, 'latency', config.latency, ruled);
  }

  function pickFailure(config: ng.IRequestConfig): FailureRule | undefined {
    const { offline, failures } = state.inForce();
    if (offline) return OFFLINE;
    for (const rule of failures) {
      if (matching(runtime, config)(rule.test) && (rule.rate === 1 || state.random() < rule.rate))
        return rule;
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
      const inForce = state.inForce();
      if (!inForce.enabled || config.nointercept || !(config.latency || isSimulating(inForce)))
        return;
      runtime.warnOnce('simulated latency is on; remove httpLatencyInterceptor for production');

      const own = ownRange(config);
      const [min, max] = own || inForce.delay;
      latency = min < max ? Math.round(min + state.random() * (max - min)) : min;
      plan = {
        pickFailure: () => pickFailure(config),
        bandwidth: own !== NO_LATENCY && inForce.bandwidth,
      };
      forgetPlan = network.expect(actual, plan);
      if (!latency && !plan.bandwidth) return;

      // Cache hits get no latency. A cache answers within this digest and a network never does, so
      // we tell them apart by time. The cache's key would be hard to rebuild: it differs by version
      // and by paramSerializer.
      maybeCached = config.cache || runtime.get(HTTP_DEFAULTS).cache;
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
      const paced = plan?.paced;
      // A request that really timed out has had its wait.
      const spared = failed && (abortedBy || !state.inForce().delayErrors);
      if (!(latency || paced) || maybeCached || spared) {
        paced?.cancel();
        dropTimeout();
        return undefined;
      }

      const held = runtime.get('$q').defer();
      const onArrival = keepZone(() => endWait());
      const dropWait = paced ? paced.cancel : runtime.timer(onArrival, latency);
      paced?.deliver(latency, onArrival);
      // Settling a $q promise asks for the digest that delivers it.
      endWait = () => {
        dropWait();
        dropTimeout();
        if (abortedBy) held.reject(abortedResponse(outcome?.config, abortedBy));
        else held[failed ? 'reject' : 'resolve'](outcome);
      };
      if (abortedBy) endWait();
      return held.promise;
    }

    return { onSend, delayResponse, onSettle: () => forgetPlan() };
  }

  return createInterceptor(runtime, createObserver);
}
