import type { ActiveRequests } from './active-requests';
import type { RequestObserver, Outcome } from './observer';

/** What one indicator's interceptor makes of one request. */
export interface Count extends Pick<RequestObserver, 'onCall' | 'onRequest' | 'onSend'> {
  /** Whether it takes the request for loading, as far as it can tell by now. */
  isCounted(): boolean;
  /** Called once, with what the network gave if that is known. No other member is called after. */
  onEnd(outcome: Outcome): void;
}

/** The one rule for how long a request is loading, whichever indicator it drives. */
export function countRequest(activeRequests: ActiveRequests, count: Count): RequestObserver {
  const request = activeRequests.add(count.isCounted);
  let received: Outcome;
  let sent = false;
  let over = false;

  function end(): void {
    if (over) return;
    over = true;
    request.end();
    const outcome = received;
    received = undefined;
    count.onEnd(outcome);
  }

  return {
    onCall(config, actual) {
      if (!over) count.onCall?.(config, actual);
    },
    onRequest(config, actual) {
      if (!over) count.onRequest?.(config, actual);
    },
    onSend(config, actual) {
      sent = true;
      request.setOnWire(true);
      if (!over) count.onSend?.(config, actual);
    },
    // A failure may be parked behind a dialog for good, so it ends the wait here. A request hook
    // that rejects with no status has not failed on the wire: it may be answering from elsewhere.
    onReceive(outcome, failed) {
      received = outcome;
      request.setOnWire(false);
      if (failed && (sent || outcome?.status)) end();
    },
    onSettle: end,
  };
}
