import { Argument, type Backend } from '../../core/http/backend';
import { createBackendNotes } from '../../core/http/backend-notes';
import { includes } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { createChannel, type Channel } from './channel';
import { simulateFailure } from './failures';
import { paceRequest, type PacedRequest } from './pacing';
import type { Bandwidth, FailureRule } from './settings';
import type { SimulatorState } from './state';

/** What the simulator will do to one request, if the request is not answered from a cache. */
export interface RequestPlan {
  pickFailure(): FailureRule | undefined;
  bandwidth: Bandwidth | false;
  /** Set once a request with a bandwidth has reached the backend. */
  paced?: PacedRequest;
}

/** The simulator's part beneath `$http`, where bodies are bytes and cache hits never come. */
export interface Network {
  /**
   * Notes the plan for a request. Returns the function that forgets it, for a request that never
   * reached the backend.
   */
  expect(config: ng.IRequestConfig, plan: RequestPlan): () => void;
  wrap(backend: Backend): Backend;
}

export function createNetwork(runtime: Runtime, state: SimulatorState): Network {
  const plans = createBackendNotes<RequestPlan>();
  const channels: [Channel, Channel] = [createChannel(runtime), createChannel(runtime)];

  function whenUndone(rule: FailureRule, callback: () => void): () => void {
    return state.changed.listen(() => includes(state.inForce().failures, rule) || callback());
  }

  return {
    expect: plans.leave,
    wrap:
      (backend) =>
      (...call) => {
        const plan = plans.take(call);
        const rule = plan?.pickFailure();
        // A simulated failure has no XMLHttpRequest, and so no events.
        if (rule) call[Argument.EventHandlers] = call[Argument.UploadEventHandlers] = undefined;
        const bandwidth = plan?.bandwidth;
        if (bandwidth)
          plan.paced = runtime.tryAndReport(() => paceRequest(runtime, channels, bandwidth, call));
        if (!rule) return backend(...call);
        simulateFailure(runtime, rule.how, call, (callback) => whenUndone(rule, callback));
      },
  };
}
