import { createFailures } from '../../core/pending/failures';
import { isRequest, newestMessage, type Work } from '../../core/pending/work';
import { remove } from '../../support/objects';
import { promiseIn, whenSettled } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import { nativeTimer } from '../../support/timer';
import type { WorkListener } from '../shared/sources';

const enum State {
  /** The click or the submit is being handled. The press takes every request that starts. */
  Starting,
  /** It waits for its requests. As one ends, it takes the counted ones that follow from that. */
  Requests,
  /** Its handler has returned a promise, and it waits for that in place of the requests. */
  Promise,
}

/** One press of a button that has no value, from the click until the last of its work has ended. */
export interface Press {
  /** Takes the work that starts while this event is handled, by whatever listener. */
  handle(event: Event): void;
  /** Runs a handler, and follows the promise that it returns, or else the work that it starts. */
  runHandler(handler: () => unknown): unknown;
  /** Whether it has work, or is still being handled. A submit then belongs to it. */
  isLive(): boolean;
  /** Offers it work that is starting. If it takes that, it returns what to call at the end. */
  offer(work: Work): (() => void) | undefined;
}

/** Following a native promise marks its rejection as handled, so we raise that anew. */
function keepUnhandled(promise: unknown): void {
  if (Object.prototype.toString.call(promise) === '[object Promise]')
    void (promise as Promise<unknown>).then();
}

/** @param listening The presses that are offered new work. This one joins and leaves by itself. */
export function createPress(
  runtime: Runtime,
  listening: Press[],
  listener: () => WorkListener | undefined,
): Press {
  const requests: Work[] = [];
  const failures = createFailures(report);
  let rejected = false;
  let state = State.Starting;
  let event: Event | undefined;
  /** How many promises and route changes it waits for. */
  let others = 0;
  /** How many reasons there are, right now, to take a request or a route change that starts. */
  const open = { requests: 0, routes: 0, event: 0 };

  const isBusy = (): boolean => others > 0 || (state !== State.Promise && requests.length > 0);
  const isHandled = (): boolean => !!event?.eventPhase;

  function report(): void {
    listener()?.setBusy(isBusy());
    listener()?.setMessage(newestMessage(requests));
    listener()?.setFailed(state === State.Promise ? rejected : failures.any());
  }

  /** Counts a reason until `later` calls back. */
  function keepOpen(what: keyof typeof open, later: (close: () => void) => void): void {
    remove(listening, press);
    listening.push(press);
    open[what]++;
    later(() => {
      open[what]--;
      if (!open.requests && !open.routes && !open.event) remove(listening, press);
    });
  }

  /** `$location.path()` changes the route only when the watchers run, after the promise callbacks. */
  function takeRoutesInThisDigest(): void {
    const { $$phase, $$asyncQueue } = runtime.rootScope();
    if ($$phase || $$asyncQueue?.length) keepOpen('routes', runtime.afterDigest);
  }

  /** `$resource` and many services make their request from a promise callback. */
  function takeWhatFollows(): void {
    keepOpen('requests', runtime.afterPromises);
    takeRoutesInThisDigest();
  }

  function takeRequest(work: Work): () => void {
    requests.push(work);
    failures.watch(work);
    report();
    // An interceptor may yet give it a message.
    if (work.kind === 'http') runtime.afterPromises(report);
    return () => {
      if (state === State.Starting && !isHandled()) state = State.Requests;
      remove(requests, work);
      takeWhatFollows();
      report();
    };
  }

  function takeOther(): () => void {
    others++;
    report();
    return () => {
      others--;
      takeRoutesInThisDigest();
      report();
    };
  }

  const press: Press = {
    isLive: () => isBusy() || isHandled(),
    handle(next) {
      event = next;
      keepOpen('event', (close) =>
        nativeTimer(() => {
          // A listener that runs no digest leaves its promise callbacks for the next one.
          if (runtime.rootScope().$$asyncQueue?.length) takeWhatFollows();
          close();
        }, 0),
      );
    },
    runHandler(handler) {
      takeWhatFollows();
      const result = handler();
      const promise = promiseIn(result);
      if (promise) {
        state = State.Promise;
        const end = takeOther();
        keepOpen('routes', (close) =>
          whenSettled(runtime, promise, (failed) => {
            rejected = !!failed;
            end();
            close();
          }),
        );
        keepUnhandled(promise);
      }
      return result;
    },
    offer(work) {
      if (work.kind === 'route') return open.routes || isHandled() ? takeOther() : undefined;
      // A poll that a callback starts must not hold the button.
      const wanted = isRequest(work) && (state === State.Starting || work.groups.length > 0);
      return wanted && (open.requests || isHandled()) ? takeRequest(work) : undefined;
    },
  };
  return press;
}
