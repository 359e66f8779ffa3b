// What an overlay's rules need to know of the app's requests, kept up to date as each one changes.
import type { PendingList } from '../../core/pending/pending-list';
import { countingGroups, isRequest, type Work } from '../../core/pending/work';
import type { Requests } from '../../page/blocking/dialog-rules';
import { layOutSoon } from '../../page/layout';
import { createLinkedList, type LinkedList } from '../../support/linked-list';
import { createMap, includes } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { watchTemplates } from './templates';

/** Call this as a wait begins, with the group that the overlay follows, if it follows one. */
export type WatchRequests = (group: () => string | undefined) => Requests;

/** The counted work of one group, or the counted requests of the whole app. */
interface Ledger {
  /** When each request that is on the wire was sent. */
  sentAt: LinkedList<number>;
  requests: number;
  others: number;
  /** When the latest request to fail came off the wire. */
  failedAt?: number;
}

function createLedger(): Ledger {
  return { sentAt: createLinkedList(), requests: 0, others: 0 };
}

/** Returns the undo. */
function enter(ledger: Ledger, work: Work): () => void {
  const kind = isRequest(work) ? 'requests' : 'others';
  const leaveWire = work.sentAt === undefined ? undefined : ledger.sentAt.add(work.sentAt);
  ledger[kind]++;
  return () => {
    leaveWire?.();
    ledger[kind]--;
  };
}

/**
 * A wait that consists of requests has just those. We cannot see inside a promise, a flag or a route
 * change, so a wait for one of these is taken to have all of the app's counted requests.
 */
export function createWatchRequests(runtime: Runtime, pendingList: PendingList): WatchRequests {
  const all = createLedger();
  const byGroup = createMap<Ledger | undefined>();
  const templateAskedAt = watchTemplates(runtime, pendingList);
  /** Grows with each change of a counted request. */
  let changes = 0;

  function ledgersOf(work: Work): Ledger[] {
    const ledgers = countingGroups(work).map(
      (name) => (byGroup[name] = byGroup[name] || createLedger()),
    );
    return ledgers.length && isRequest(work) ? ledgers.concat(all) : ledgers;
  }

  function dropIfEmpty(name: string): void {
    if (!byGroup[name]?.requests && !byGroup[name]?.others) delete byGroup[name];
  }

  pendingList.onAdd((work) => {
    const { groups } = work;
    let entered: Partial<Work> = {};
    let ledgers: Ledger[] = [];
    let undos: (() => void)[] = [];
    let endedAt: number | undefined;

    function update(over?: boolean): void {
      const before = undos;
      if (includes(ledgers, all)) changes++;
      if (!over) ledgers = ledgersOf(work);
      entered = { sentAt: work.sentAt, released: work.released };
      undos = over ? [] : ledgers.map((ledger) => enter(ledger, work));
      before.forEach((undo) => undo());
      groups.forEach(dropIfEmpty);
      layOutSoon();
    }

    work.watchers.push(() => {
      // Work whose groups have changed is added anew.
      if (work.groups !== groups) return;
      if (work.failed && isRequest(work))
        ledgers.forEach((ledger) => (ledger.failedAt = endedAt ?? Date.now()));
      else if (
        endedAt === undefined &&
        (entered.sentAt !== work.sentAt || entered.released !== work.released)
      )
        update();
    });
    update();
    return () => {
      endedAt = Date.now();
      update(true);
    };
  });

  return (group) => {
    const changesBefore = changes;
    function ledger(): Ledger {
      const name = group();
      const own = name === undefined ? undefined : byGroup[name];
      return own && !own.others ? own : all;
    }
    return {
      templateAskedAt,
      hasHadAny: () => all.requests > 0 || changes > changesBefore,
      newestSentAt: () => ledger().sentAt.newest(),
      lastFailedAt: () => ledger().failedAt,
    };
  };
}
