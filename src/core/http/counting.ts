import type { RequestObserver, Outcome } from './observer';

/** How one interceptor counts one request: that of the main file, or that of a drop-in. */
export interface Count extends Required<Pick<RequestObserver, 'onCall' | 'onRequest' | 'onSend'>> {
  /** The request is off the wire, though an interceptor may yet hold its response. */
  onReceive(): void;
  /** The caller's promise is rejected. Unlike the others, this may come after `onEnd`. */
  onRejected?(reason: unknown): void;
  /** Called once, with what the network gave if that is known. */
  onEnd(outcome: Outcome): void;
}

/** The one rule for how long a request is loading, whichever indicator it drives. */
export function countRequest(count: Count): RequestObserver {
  let received: Outcome;
  let sent = false;
  let over = false;

  function end(): void {
    if (over) return;
    over = true;
    const outcome = received;
    received = undefined;
    count.onEnd(outcome);
  }

  return {
    onCall(config, actual) {
      if (!over) count.onCall(config, actual);
    },
    onRequest(config, actual) {
      if (!over) count.onRequest(config, actual);
    },
    onSend(config, actual) {
      sent = true;
      if (!over) count.onSend(config, actual);
    },
    // An interceptor may hold a 401 until the person signs in, which may be never. So a failure on
    // the wire ends the count here, before any interceptor sees it. A rejection from a `request`
    // hook, with no status, is different: the app may be about to answer it from its own cache.
    onReceive(outcome, failed) {
      received = outcome;
      count.onReceive();
      if (failed && (sent || outcome?.status)) end();
    },
    onSettle(outcome, failed) {
      if (failed) count.onRejected?.(outcome);
      end();
    },
  };
}
