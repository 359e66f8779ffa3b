import type { PendingList } from '../../core/pending/pending-list';
import { followPromise } from '../../core/pending/rejections';
import { createTally } from '../../core/pending/tally';
import { isRequest, type Work } from '../../core/pending/work';
import { closest, matches } from '../../page/dom';
import { remove } from '../../support/objects';
import { promiseIn, type Thenable } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import { nativeTimer } from '../../support/timer';
import type { WorkListener } from '../shared/sources';

/** UI-Router's links change the state from a timer, so that an ng-click beside them runs first. */
const ROUTER_LINK = '[ui-sref],[data-ui-sref],[ui-state],[data-ui-state]';

/** A reason why work that starts now belongs to the press. Several may hold at once. */
const enum Reason {
  /** Its ng-click or ng-submit is running, or the promise callbacks which that has set off. */
  Handler,
  /** Its click or submit may still be on its way through the page's listeners. */
  Event,
  /** One of its requests has ended, and the callbacks are running. */
  Callbacks,
  /** It may lead to a route change, which comes later than the promise callbacks. */
  Route,
}

/** One press of a button that has no value, from the click until the last of its work has ended. */
export interface Press {
  /** Takes the work that starts while this event is handled. */
  handle(event: Event): void;
  /** Runs a handler, and follows the promise that it returns, or else the work that it starts. */
  runHandler(handler: () => unknown): unknown;
  /** Whether it has work, or is still being handled. A submit then belongs to it. */
  isLive(): boolean;
  /** Offers it work that is starting. If it takes that, it returns what to call at the end. */
  offer(work: Work): (() => void) | undefined;
}

/** What the presses of one app share. */
export interface PressContext {
  runtime: Runtime;
  pendingList: PendingList;
  /** The presses that are offered new work. Each joins and leaves by itself. */
  listening: Press[];
}

/** Following a native promise marks its rejection as handled, so we raise that anew. */
function keepUnhandled(promise: unknown): void {
  if (Object.prototype.toString.call(promise) === '[object Promise]')
    void (promise as Promise<unknown>).then();
}

/** Whether the listener that is running is on the button or its form, and not further up. */
function isAtButton({ currentTarget }: Event, button: HTMLElement): boolean {
  const at = currentTarget as Element;
  const form =
    (button as HTMLButtonElement).form || closest(button, (each) => matches(each, 'form'));
  return !!at?.nodeType && (button.contains(at) || at === form);
}

export function createPress(
  { runtime, pendingList, listening }: PressContext,
  button: HTMLElement,
  listener: () => WorkListener | undefined,
): Press {
  const requests = createTally(report);
  /** For each `Reason`, how many times it holds now. */
  const reasons = [0, 0, 0, 0];
  let event: Event | undefined;
  /** Set once its handler has returned a promise, which it then follows in place of the requests. */
  let outcome: { failed?: boolean } | undefined;
  /** How many promises and route changes it waits for. */
  let others = 0;

  const isBusy = (): boolean => others > 0 || (!outcome && requests.isBusy());
  const holds = (reason: Reason): boolean => reasons[reason] > 0;
  /** Whether its click or submit is passing through the page's listeners at this moment. */
  const isHandled = (): boolean => !!event?.eventPhase;

  function report(): void {
    listener()?.setBusy(isBusy());
    listener()?.setMessage(requests.message());
    listener()?.setFailed(outcome ? !!outcome.failed : requests.hasFailure());
  }

  /** Counts a reason until `later` calls back. */
  function listenFor(reason: Reason, later: (stop: () => void) => void): void {
    remove(listening, press);
    listening.push(press);
    reasons[reason]++;
    later(() => {
      reasons[reason]--;
      if (!reasons.some(Boolean)) remove(listening, press);
    });
  }

  /** `$location.path()` changes the route only when the watchers run, after the promise callbacks. */
  function takeRoutesInThisDigest(): void {
    if (runtime.digestIsRunningOrDue()) listenFor(Reason.Route, runtime.afterDigest);
  }

  /** `$resource` and many services make their request from a promise callback. */
  function takeWhatFollows(reason: Reason.Handler | Reason.Callbacks): void {
    listenFor(reason, runtime.afterPromises);
    takeRoutesInThisDigest();
  }

  /** @param own Whether to keep it even if a flag or a rule leaves it out of every group. */
  function takeRequest(work: Work, own: boolean): () => void {
    const entry = requests.add(work);
    let held = true;
    work.watchers.push(() => {
      const isLeftOut = !own && !work.groups.length;
      if (!held || !isLeftOut) return;
      held = false;
      entry.withdraw();
      report();
    });
    report();
    return () => {
      if (!held) return;
      held = false;
      entry.finish();
      takeWhatFollows(Reason.Callbacks);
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

  function takePromise(promise: Thenable): void {
    outcome = {};
    const end = takeOther();
    listenFor(Reason.Route, (stop) =>
      followPromise(runtime, pendingList, promise, (failed) => {
        outcome = { failed };
        end();
        stop();
      }),
    );
    keepUnhandled(promise);
  }

  const press: Press = {
    isLive: () => isBusy() || isHandled(),
    handle(next) {
      event = next;
      listenFor(Reason.Event, (stop) =>
        nativeTimer(() => {
          // A listener that runs no digest leaves its promise callbacks for the next one.
          if (runtime.queuedTasks()) takeWhatFollows(Reason.Callbacks);
          stop();
        }, 0),
      );
      // The link sets its timer after our first, and before our second.
      if (closest(next.target as Element, (each) => matches(each, ROUTER_LINK)))
        listenFor(Reason.Route, (stop) => nativeTimer(() => nativeTimer(stop, 0), 0));
    },
    runHandler(handler) {
      takeWhatFollows(Reason.Handler);
      const result = handler();
      const promise = promiseIn(result);
      if (promise) takePromise(promise);
      return result;
    },
    offer(work) {
      if (work.kind === 'route') {
        const comesOfPress = holds(Reason.Route) || isHandled();
        return comesOfPress ? takeOther() : undefined;
      }
      if (!isRequest(work)) return undefined;
      const madeAtButton = holds(Reason.Handler) || (isHandled() && isAtButton(event!, button));
      // Neither a click tracker's ignored request nor a poll that a callback starts may hold it.
      const isCounted = work.groups.length > 0;
      const followsPress = holds(Reason.Callbacks) || isHandled();
      return madeAtButton || (isCounted && followsPress)
        ? takeRequest(work, madeAtButton)
        : undefined;
    },
  };
  return press;
}
