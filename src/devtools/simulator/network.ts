import type { Backend } from '../../core/http/backend';
import { createBackendNotes } from '../../core/http/backend-notes';
import { isString } from '../../support/angular';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import { simulateFailure, type Failure } from './failures';
import type { Bandwidth } from './settings';

/** What the simulator will do to one request, if the request is not answered from a cache. */
export interface RequestPlan {
  pickFailure(): Failure | undefined;
  bandwidth: Bandwidth | false;
  /** The time that its bodies would take, once it is answered. */
  transferMs: number;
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

function bytesIn(body: unknown): number {
  if (body === undefined || body === null) return 0;
  if (body instanceof FormData) {
    let bytes = 0;
    body.forEach((value, name) => (bytes += bytesIn(name) + bytesIn(value)));
    return bytes;
  }
  const raw = isString(body) || body instanceof Blob || (body as ArrayBuffer).byteLength >= 0;
  return new Blob([raw ? (body as BlobPart) : JSON.stringify(body)]).size;
}

function timeFor(body: unknown, speed: number): number {
  return ((ignoreErrors(() => bytesIn(body)) || 0) * 8) / speed;
}

export function createNetwork(runtime: Runtime): Network {
  const plans = createBackendNotes<RequestPlan>();

  return {
    expect: plans.leave,
    wrap:
      (backend) =>
      (...call) => {
        const plan = plans.take(call);
        if (!plan) return backend(...call);

        const [, , body, answer] = call;
        const { bandwidth } = plan;
        if (bandwidth) {
          call[3] = (...outcome) => {
            plan.transferMs = Math.round(
              timeFor(body, bandwidth[1]) + timeFor(outcome[1], bandwidth[0]),
            );
            answer(...outcome);
          };
        }
        const failure = plan.pickFailure();
        return failure ? simulateFailure(runtime, failure, call) : backend(...call);
      },
  };
}
