import { noop } from '../../support/angular';
import { remove } from '../../support/objects';
import type { Cancel, Timers } from '../../support/timer';
import { LONGEST_TIMER } from '../../support/validation';

/** Browsers send progress events about this often, in ms. */
const PROGRESS_EVERY = 50;

export interface Transfer {
  /** How many are still to go. */
  bits: number;
  /** What the whole channel carries, in bits for each ms. */
  speed: number;
  onProgress?(): void;
  /** @param lateBy Timers count whole ms. This is the fraction by which the call is late, or early. */
  onDone(lateBy: number): void;
}

/** One direction of a simulated network. Transfers that overlap share it equally. */
export type Channel = (transfer: Transfer) => Cancel;

export function createChannel({ timer, now }: Timers): Channel {
  const transfers: Transfer[] = [];
  let cancelStep: Cancel = noop;
  let advancedAt = 0;

  const msLeft = ({ bits, speed }: Transfer): number => (bits * transfers.length) / speed;

  function advance(atLeast = 0): void {
    const ms = Math.max(now() - advancedAt, atLeast);
    advancedAt = now();
    transfers.forEach((each) => (each.bits -= (ms * each.speed) / transfers.length));
  }

  function schedule(): void {
    cancelStep();
    if (!transfers.length) return;
    const longest = transfers.some(({ onProgress }) => onProgress) ? PROGRESS_EVERY : LONGEST_TIMER;
    const ms = Math.max(0, Math.round(Math.min(longest, ...transfers.map(msLeft))));
    cancelStep = timer(() => step(ms), ms);
  }

  function step(ms: number): void {
    advance(ms);
    const done = transfers.filter((each) => msLeft(each) <= 0.5);
    done.forEach((each) => remove(transfers, each));
    schedule();
    transfers.slice().forEach((each) => each.onProgress?.());
    done.forEach((each) => each.onDone(-each.bits / each.speed));
  }

  return (transfer) => {
    advance();
    transfers.push(transfer);
    schedule();
    return () => {
      advance();
      if (remove(transfers, transfer)) schedule();
    };
  };
}
