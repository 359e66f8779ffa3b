import { countRequest } from '../../core/http/counting';
import {
  createInterceptor,
  type Follower,
  type Hooks,
  type Outcome,
} from '../../core/http/follower';
import type { Traffic } from '../../core/http/traffic';
import { remove } from '../../support/objects';
import type { Runtime } from '../../support/runtime';

/** How one drop-in counts. When a request ends is the core's to say. */
export interface Counter {
  /** Starts counting a request and returns the function that stops, or leaves the request out. */
  admit(config: ng.IRequestConfig): ((outcome: Outcome) => void) | undefined;
  /** Whether a request that was admitted early is left out after all, by its finished config. */
  dropsAtPlace(config: ng.IRequestConfig): boolean;
  /** The same, for any request, once the later interceptors have run too. */
  dropsAtSend?(config: ng.IRequestConfig): boolean;
  /** Called after the callbacks of a request that ended, which may have started the next one. */
  afterCallbacks(): void;
}

/**
 * A request is admitted at the drop-in's place in the chain, where the package that it replaces
 * would see it. One that an earlier interceptor holds is loading too, and is admitted as it was made.
 */
export function createCountingInterceptor(
  runtime: Runtime,
  traffic: Traffic,
  counter: Counter,
): Hooks {
  const notYetArrived: (() => void)[] = [];

  function catchUp(): void {
    notYetArrived.splice(0).forEach((admit) => admit());
    counter.afterCallbacks();
  }

  function follow(): Follower {
    let stop: ReturnType<Counter['admit']>;
    let admitEarly: () => void;

    function admit(config: ng.IRequestConfig): void {
      stop = runtime.attempt(() => counter.admit(config));
    }

    function end(outcome?: Outcome): void {
      const stopping = stop;
      stop = undefined;
      remove(notYetArrived, admitEarly);
      if (!stopping) return;
      runtime.afterPromises(catchUp);
      stopping(outcome);
    }

    return countRequest(traffic, {
      isCounted: () => !!stop,
      onCall(config) {
        admitEarly = () => admit(config);
        notYetArrived.push(admitEarly);
        runtime.afterPromises(catchUp);
      },
      onRequest(config, actual) {
        // A neighbour may have forgotten to return the config.
        const request = actual || config;
        remove(notYetArrived, admitEarly);
        if (!stop) admit(request);
        else if (counter.dropsAtPlace(request)) end();
      },
      onSend(config) {
        if (counter.dropsAtSend?.(config)) end();
      },
      onEnd: end,
    });
  }

  return createInterceptor(runtime, follow);
}
