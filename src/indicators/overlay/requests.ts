import type { PendingList } from '../../core/pending/pending-list';
import { isRequest, type Work } from '../../core/pending/work';
import type { Requests } from '../../page/blocking/block';
import { layOutSoon } from '../../page/layout';
import { remove, values } from '../../support/objects';

/** Call this as a wait begins, with the group that the overlay follows, if it follows one. */
export type WatchRequests = (group: () => string | undefined) => Requests;

function newestSentAt(items: Work[]): number | undefined {
  const newest = items.reduce((time, { sentAt }) => Math.max(time, sentAt ?? -1), -1);
  return newest < 0 ? undefined : newest;
}

/**
 * A wait that consists of requests has just those. We cannot see inside a promise, a flag or a route
 * change, so a wait for one of these is taken to have all of the app's counted requests.
 */
export function createWatchRequests(_runtime: unknown, pendingList: PendingList): WatchRequests {
  const counted: Work[] = [];
  let ended = 0;
  /** A thousand overlays may ask in one frame. */
  let newestOfAll: { sentAt?: number } | undefined;

  function onChange(): void {
    newestOfAll = undefined;
    layOutSoon();
  }

  pendingList.onAdd((item) => {
    if (!isRequest(item) || !item.groups.length) return undefined;
    counted.push(item);
    item.watchers.push(onChange);
    onChange();
    return () => {
      remove(counted, item);
      ended++;
      onChange();
    };
  });

  return (group) => {
    const endedBefore = ended;
    return {
      hasHadAny: () => counted.length > 0 || ended > endedBefore,
      newestSentAt() {
        const name = group();
        const own =
          name === undefined
            ? []
            : values(pendingList.groups[name]?.entries || {}).map(({ work }) => work);
        if (own.length && own.every(isRequest)) return newestSentAt(own);
        newestOfAll = newestOfAll || { sentAt: newestSentAt(counted) };
        return newestOfAll.sentAt;
      },
    };
  };
}
