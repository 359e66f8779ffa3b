import type { Cancel } from '../support/timer';
import type { GateTimer } from './gate-timers';

/** A timer that is later than this, in ms, has found the page frozen. */
const FROZEN = 100;
/** On a page that stays slow, or in a hidden tab, every timer is late. */
const MOST_EXTENSIONS = 3;
/** An app that always has a digest coming must not keep an indicator up. */
const MOST_TURNS = 20;

export interface Timing {
  delay: number;
  minDuration: number;
  hideDelay: number;
}

export interface Gate {
  /** Says whether there is work now. Saying the same again changes nothing. */
  setBusy(busy: boolean): void;
  /** Drops the wait and its timers, without calling back. */
  reset(): void;
}

const enum State {
  /** No work, nothing shown. */
  Idle,
  /** There is work, younger than `delay`. */
  Waiting,
  /** Shown for less than `minDuration`, so it may not close. */
  Held,
  /** Shown, and closes `hideDelay` after the work ends. */
  Open,
}

/**
 * Decides when an indicator is up. Each wait ends with one `onClose`, whether or not `onOpen` ran.
 * Both are only ever called from a timer, and so never inside a digest.
 *
 * @param timing Read whenever a timer starts, so it may change in place.
 */
export function createGate(
  timer: GateTimer,
  timing: Timing,
  onOpen: () => void,
  onClose: () => void,
): Gate {
  let state = State.Idle;
  let busy = false;
  let extensions = 0;
  /** Cancels the timer that ends the state Waiting or Held. */
  let cancelPhase: Cancel | undefined;
  /**
   * Cancels the timer that starts when the work ends. It runs even at 0 ms, so that work which
   * follows at once joins this wait and does not start a new one.
   */
  let cancelHideDelay: Cancel | undefined;

  function setBusy(now: boolean): void {
    if (now === busy) return;
    busy = now;
    stopHideDelay();
    if (!busy) {
      startHideDelay(state === State.Waiting ? 0 : timing.hideDelay, 0);
    } else if (state === State.Idle) {
      state = State.Waiting;
      extensions = 0;
      cancelPhase = timer(endDelay, timing.delay);
    }
  }

  function endDelay(lateBy = 0): void {
    if (!busy) return close();
    // Answers that arrived while the page was frozen are queued behind this timer.
    if (lateBy > FROZEN && extensions++ < MOST_EXTENSIONS) cancelPhase = timer(endDelay, FROZEN);
    else open();
  }

  function open(): void {
    state = State.Held;
    cancelPhase = timer(endHold, timing.minDuration);
    onOpen();
  }

  function endHold(): void {
    state = State.Open;
    if (!busy && !cancelHideDelay) close();
  }

  function startHideDelay(ms: number, turn: number): void {
    cancelHideDelay = timer((_lateBy, digestIsComing) => {
      // Each native promise between two requests puts the second off to a later digest.
      if (digestIsComing && turn < MOST_TURNS) return startHideDelay(0, turn + 1);
      cancelHideDelay = undefined;
      if (state !== State.Held) close();
    }, ms);
  }

  function stopHideDelay(): void {
    if (cancelHideDelay) cancelHideDelay();
    cancelHideDelay = undefined;
  }

  function reset(): void {
    stopHideDelay();
    if (cancelPhase) cancelPhase();
    state = State.Idle;
    busy = false;
  }

  function close(): void {
    reset();
    onClose();
  }

  return { setBusy, reset };
}
