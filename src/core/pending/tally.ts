import { noop } from '../../support/angular';
import { createLinkedList } from '../../support/linked-list';
import { createFailures } from './failures';
import type { Bytes, Work } from './work';

/** Some work's place in a tally. */
export interface Entry {
  work: Work;
  /** The work is over, though it may yet turn out to have failed. */
  finish(): void;
  /** The work goes on, as if it had never been part of this wait. */
  withdraw(): void;
}

/**
 * What the work of one wait adds up to. It keeps running totals, so that a change of one request
 * costs the same however many others there are.
 */
export interface Tally {
  add(work: Work): Entry;
  isBusy(): boolean;
  /** From 0 to 1. Requests whose size is known share their part of it by size. */
  share(): number;
  /** Whether any request is reporting its bytes now. */
  isMeasured(): boolean;
  /** The newest `spinnerMessage` of the work that is not over, or an empty string. */
  message(): string;
  hasFailure(): boolean;
}

/** @param onChange Called when work changes its message or its bytes, or fails. */
export function createTally(onChange: (work: Work) => void): Tally {
  const failures = createFailures();
  const messages = createLinkedList<string>();
  let started = 0;
  let pending = 0;
  let finishedWithoutSize = 0;
  const sized = { count: 0, size: 0, done: 0, moving: 0 };

  function countBytes(bytes: Bytes | undefined, sign: 1 | -1): void {
    if (!bytes) return;
    sized.count += sign;
    sized.size += sign * bytes.size;
    sized.done += sign * bytes.size * bytes.share;
    if (bytes.moving) sized.moving += sign;
  }

  function add(work: Work): Entry {
    let bytes: Bytes | undefined;
    let message = '';
    let dropMessage: () => void = noop;
    let over = false;
    let failureMatters = true;

    /** Returns whether either differs from what was counted before. */
    function count(nextBytes: Bytes | undefined, nextMessage: string): boolean {
      const changed = nextBytes !== bytes || nextMessage !== message;
      countBytes(bytes, -1);
      countBytes((bytes = nextBytes), 1);
      if (nextMessage !== message) {
        dropMessage();
        message = nextMessage;
        dropMessage = message ? messages.add(message) : noop;
      }
      return changed;
    }

    function end(finalBytes?: Bytes): void {
      over = true;
      pending--;
      count(finalBytes, '');
    }

    started++;
    pending++;
    failures.forgive(work);
    count(work.bytes, work.message);
    work.watchers.push(() => {
      if (work.failed && failureMatters) {
        failures.add(work);
        onChange(work);
      } else if (!over && count(work.bytes, work.message)) {
        onChange(work);
      }
    });

    return {
      work,
      finish() {
        if (!bytes) finishedWithoutSize++;
        end(bytes && { size: bytes.size, share: 1, moving: false });
      },
      withdraw() {
        started--;
        failureMatters = false;
        end();
      },
    };
  }

  /** Each piece of work is one part of the whole. Those with a size pool their parts, and fill them by bytes. */
  function share(): number {
    const filledByBytes = sized.count ? (sized.count * sized.done) / sized.size : 0;
    return (finishedWithoutSize + filledByBytes) / Math.max(1, started);
  }

  return {
    add,
    isBusy: () => pending > 0,
    share,
    isMeasured: () => sized.moving > 0,
    message: () => messages.newest() || '',
    hasFailure: failures.any,
  };
}
