import { countRequest } from '../../core/http/counting';
import { createInterceptor } from '../../core/http/interceptor';
import type { RequestObserver, Hooks, Outcome } from '../../core/http/observer';
import { urlOf } from '../../support/matcher';
import { includes, remove } from '../../support/objects';
import type { Runtime } from '../../support/runtime';

/** Which requests one drop-in counts. `core/http/counting.ts` decides when each ends. */
export interface Counter {
  /** Starts counting a request and returns the function that stops, or leaves the request out. */
  startCounting(config: ng.IRequestConfig): ((outcome: Outcome) => void) | undefined;
  /**
   * Whether a request that was counted early is left out after all, now that its config is
   * finished.
   */
  isLeftOutAtRequest(config: ng.IRequestConfig): boolean;
  /** The same, for any request, once the later interceptors have run too. */
  isLeftOutAtSend?(config: ng.IRequestConfig): boolean;
  /** A counted request has gone onto the wire, or has come off it. */
  onWireChange?(change: 1 | -1): void;
  /** Called after the callbacks of a request that ended, which may have started the next one. */
  afterCallbacks(): void;
}

/**
 * Counting starts at the drop-in's place in the chain, where the package that it replaces would see
 * the request. But an earlier interceptor may hold the request, and that is loading too. So one
 * that has not arrived by the end of the digest is counted early, by the config that the caller
 * gave. A twin of a counted request is not: that interceptor may have dropped it as a duplicate, by
 * a promise that never settles.
 */
export function createCountingInterceptor(runtime: Runtime, counter: Counter): Hooks {
  const notYetArrived: (() => void)[] = [];
  /** The method and URL of each counted request, as its caller gave them. */
  const counted: string[] = [];

  function catchUp(): void {
    notYetArrived.splice(0).forEach((startCounting) => startCounting());
    counter.afterCallbacks();
  }

  function createObserver(): RequestObserver {
    let stop: ReturnType<Counter['startCounting']>;
    let onWire = false;
    let startEarly: () => void;
    let address = '';

    function startCounting(config: ng.IRequestConfig): void {
      stop = runtime.tryAndReport(() => counter.startCounting(config));
      if (stop) counted.push(address);
    }

    function setOnWire(now: boolean): void {
      if (now !== onWire) counter.onWireChange?.(now ? 1 : -1);
      onWire = now;
    }

    function end(outcome?: Outcome): void {
      const stopping = stop;
      stop = undefined;
      setOnWire(false);
      remove(notYetArrived, startEarly);
      if (!stopping) return;
      remove(counted, address);
      runtime.afterPromises(catchUp);
      stopping(outcome);
    }

    return countRequest({
      onCall(config) {
        address = config.method + urlOf(config);
        startEarly = () => includes(counted, address) || startCounting(config);
        notYetArrived.push(startEarly);
        runtime.afterPromises(catchUp);
      },
      onRequest(config, actual) {
        // Another interceptor may have forgotten to return the config.
        const request = actual || config;
        remove(notYetArrived, startEarly);
        if (!stop) startCounting(request);
        else if (counter.isLeftOutAtRequest(request)) end();
      },
      onSend(config) {
        if (counter.isLeftOutAtSend?.(config)) end();
        setOnWire(!!stop);
      },
      onReceive: () => setOnWire(false),
      onEnd: end,
    });
  }

  return createInterceptor(runtime, createObserver);
}
