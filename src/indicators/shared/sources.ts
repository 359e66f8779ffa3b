import { COMPLETE, listen, STARTED } from '../../core/pending/events';
import type { PendingList } from '../../core/pending/pending-list';
import { isArray } from '../../support/angular';
import { promiseIn, whenSettled } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import { watchAttribute, type Host } from './attributes';

/** Told whether there is work, and what share of it is finished. */
export interface WorkListener {
  setBusy(busy: boolean): void;
  setProgress(share: number): void;
}

/** Follows a group's events, from its present state on. Returns the function that stops. */
export function followGroup(
  runtime: Runtime,
  pendingList: PendingList,
  name: string,
  listener: WorkListener,
): () => void {
  const $rootScope = runtime.rootScope();
  const stops = [
    listen($rootScope, STARTED, name, () => listener.setBusy(true)),
    listen($rootScope, COMPLETE, name, () => listener.setBusy(false)),
    pendingList.onProgress(name, reportProgress),
  ];

  function reportProgress(): void {
    const group = pendingList.groups[name];
    if (group) listener.setProgress(group.finished / group.started);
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
      whenSettled(runtime, promise, () => {
        if (current !== generation) return;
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
