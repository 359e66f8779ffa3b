import type { ActiveRequests } from '../../core/http/active-requests';
import { countRequest } from '../../core/http/counting';
import {
  createInterceptor,
  type RequestObserver,
  type Hooks,
  type Outcome,
} from '../../core/http/observer';
import { remove } from '../../support/objects';
import type { Runtime } from '../../support/runtime';

/** How one drop-in counts. When a request ends is the core's to say. */
export interface Counter {
  /** Starts counting a request and returns the function that stops, or leaves the request out. */
  startCounting(config: ng.IRequestConfig): ((outcome: Outcome) => void) | undefined;
  /** Whether a request that was admitted early is left out after all, by its finished config. */
  isLeftOutAtRequest(config: ng.IRequestConfig): boolean;
  /** The same, for any request, once the later interceptors have run too. */
  isLeftOutAtSend?(config: ng.IRequestConfig): boolean;
  /** Called after the callbacks of a request that ended, which may have started the next one. */
  afterCallbacks(): void;
}

/**
 * A request is admitted at the drop-in's place in the chain, where the package that it replaces
 * would see it. One that an earlier interceptor holds is loading too, and is admitted as it was made.
 */
export function createCountingInterceptor(
  runtime: Runtime,
  activeRequests: ActiveRequests,
  counter: Counter,
): Hooks {
  const notYetArrived: (() => void)[] = [];

  function catchUp(): void {
    notYetArrived.splice(0).forEach((startCounting) => startCounting());
    counter.afterCallbacks();
  }

  function createObserver(): RequestObserver {
    let stop: ReturnType<Counter['startCounting']>;
    let startEarly: () => void;

    function startCounting(config: ng.IRequestConfig): void {
      stop = runtime.tryAndReport(() => counter.startCounting(config));
    }

    function end(outcome?: Outcome): void {
      const stopping = stop;
      stop = undefined;
      remove(notYetArrived, startEarly);
      if (!stopping) return;
      runtime.afterPromises(catchUp);
      stopping(outcome);
    }

    return countRequest(activeRequests, {
      isCounted: () => !!stop,
      onCall(config) {
        startEarly = () => startCounting(config);
        notYetArrived.push(startEarly);
        runtime.afterPromises(catchUp);
      },
      onRequest(config, actual) {
        // A neighbour may have forgotten to return the config.
        const request = actual || config;
        remove(notYetArrived, startEarly);
        if (!stop) startCounting(request);
        else if (counter.isLeftOutAtRequest(request)) end();
      },
      onSend(config) {
        if (counter.isLeftOutAtSend?.(config)) end();
      },
      onEnd: end,
    });
  }

  return createInterceptor(runtime, createObserver);
}
