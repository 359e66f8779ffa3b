import type { PendingList } from '../../core/pending/pending-list';
import type { Runtime } from '../../support/runtime';

/** A dialog that is found within this many ms of a template's arrival is taken to be that template. */
const JUST_ARRIVED = 500;
/** No dialog is asked about longer after it was found than this, in ms. */
const REMEMBERED = 10000;

/**
 * Returns a function that tells when the template of a dialog that was found at some time was asked
 * for. If none had just arrived, that is the same time.
 */
export function watchTemplates(
  runtime: Runtime,
  pendingList: PendingList,
): (foundAt: number) => number {
  const recent: { askedAt: number; arrivedAt: number }[] = [];

  pendingList.onAdd((work) => () => {
    if (!work.cache || work.cache !== runtime.get('$templateCache')) return;
    const arrivedAt = Date.now();
    recent.push({ askedAt: work.since, arrivedAt });
    while (recent[0].arrivedAt < arrivedAt - REMEMBERED) recent.shift();
  });

  return (foundAt) =>
    recent
      .filter(({ arrivedAt }) => arrivedAt <= foundAt && foundAt - arrivedAt <= JUST_ARRIVED)
      .reduce((earliest, { askedAt }) => Math.min(earliest, askedAt), foundAt);
}
