import { COMPLETE, listen, STARTED } from '../../core/pending/events';
import type { PendingList } from '../../core/pending/pending-list';
import { followPromise } from '../../core/pending/rejections';
import type { Tally } from '../../core/pending/tally';
import { isArray } from '../../support/angular';
import { promiseIn } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import { watchAttribute, type Host } from './attributes';

/** What an indicator is told of the work that it follows. */
export interface WorkListener {
  setBusy(busy: boolean): void;
  /** @param measured Whether the share goes by bytes, and so moves by itself. */
  setProgress(share: number, measured?: boolean): void;
  /** The `spinnerMessage` of the newest request that has one, or an empty string. */
  setMessage(text: string): void;
  /** Whether the wait has had a failure. That shows once the work is over. */
  setFailed(failed: boolean): void;
}

/** Follows a group's events, from its present state on. Returns the function that stops. */
export function followGroup(
  runtime: Runtime,
  pendingList: PendingList,
  name: string,
  listener: WorkListener,
): () => void {
  const $rootScope = runtime.rootScope();
  /** That of the latest wait, which may have a failure added to it after it is over. */
  let tally: Tally | undefined;
  const stops = [
    listen($rootScope, STARTED, name, () => listener.setBusy(true)),
    listen($rootScope, COMPLETE, name, onComplete),
    pendingList.onProgress(name, reportProgress),
  ];

  function onComplete(): void {
    tally = pendingList.groups[name]?.tally;
    listener.setFailed(!!tally?.hasFailure());
    listener.setBusy(false);
  }

  function reportProgress(): void {
    const current = pendingList.groups[name]?.tally;
    if (!current) return tally && listener.setFailed(tally.hasFailure());
    listener.setProgress(current.share(), current.isMeasured());
    listener.setMessage(current.message());
  }

  listener.setBusy(!!pendingList.groups[name]?.announced);
  reportProgress();
  return () => stops.forEach((stop) => stop());
}

/** Each promise in a value, and `true` for anything else that is truthy. */
function workIn(value: unknown): unknown[] {
  // A $resource array is one promise, not a list.
  const items: unknown[] = isArray(value) && !promiseIn(value) ? value : [value];
  return items.filter(Boolean).map((item) => promiseIn(item) || true);
}

/** Follows an attribute such as `show`, with one watcher. Returns the function that stops. */
export function followExpression(
  runtime: Runtime,
  pendingList: PendingList,
  host: Host,
  key: string,
  listener: WorkListener,
): () => void {
  let generation = 0;

  const unwatch = watchAttribute(runtime, host, key, workIn, (items) => {
    const current = ++generation;
    let left = items.length;
    listener.setBusy(left > 0);
    items.forEach((item) => {
      const promise = promiseIn(item);
      if (!promise) return;
      followPromise(runtime, pendingList, promise, (failed) => {
        if (current !== generation) return;
        if (failed) listener.setFailed(true);
        if (--left) listener.setProgress(1 - left / items.length);
        else listener.setBusy(false);
      });
    });
  });

  return () => {
    generation++;
    unwatch();
  };
}
