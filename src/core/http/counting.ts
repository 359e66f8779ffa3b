import type { RequestObserver, Outcome } from './observer';

/** How one interceptor counts one request: that of the main file, or that of a drop-in. */
export interface Count extends Required<Pick<RequestObserver, 'onCall' | 'onRequest' | 'onSend'>> {
  /** The request is off the wire, though an interceptor may yet hold its response. */
  onReceive(): void;
  /**
   * The caller's promise is rejected. It is told what the network gave, before interceptors changed
   * that. Unlike the others, this may come after `onEnd`.
   */
  onRejected?(received: Outcome): void;
  /** Called once, with what the network gave if that is known. */
  onEnd(outcome: Outcome): void;
}

const enum Stage {
  Called,
  Requested,
  Sent,
  Over,
}

/** The one rule for how long a request is loading, whichever indicator it drives. */
export function countRequest(count: Count): RequestObserver {
  let received: Outcome;
  let stage = Stage.Called;

  /**
   * A listener of `loading-started` may run a digest, which takes the request down the chain before
   * the other observers have heard of the call. A stage that comes late is dropped.
   */
  function reach(next: Stage): boolean {
    stage = Math.max(stage, next);
    return stage === next;
  }

  function end(): void {
    if (stage === Stage.Over) return;
    stage = Stage.Over;
    count.onEnd(received);
  }

  return {
    onCall: (config, actual) => reach(Stage.Called) && count.onCall(config, actual),
    onRequest: (config, actual) => reach(Stage.Requested) && count.onRequest(config, actual),
    onSend: (config, actual) => reach(Stage.Sent) && count.onSend(config, actual),
    // An interceptor may hold a 401 until the person signs in, which may be never. So a failure on
    // the wire ends the count here, before any interceptor sees it. A rejection from a `request`
    // hook, with no status, is different: the app may be about to answer it from its own cache.
    onReceive(outcome, failed) {
      received = outcome;
      count.onReceive();
      if (failed && (stage === Stage.Sent || outcome?.status)) end();
    },
    onSettle(_outcome, failed) {
      if (failed) count.onRejected?.(received);
      end();
      received = undefined;
    },
  };
}
