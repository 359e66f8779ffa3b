import { COMPLETE, listen, STARTED } from '../../core/pending/events';
import type { Registry } from '../../core/pending/registry';
import { isArray } from '../../support/angular';
import { promiseIn, whenSettled } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import { watchAttribute, type Host } from './attributes';

/** Told whether there is work, and what share of it is finished. */
export interface Sink {
  setBusy(busy: boolean): void;
  setProgress(share: number): void;
}

/** Follows a group's events, from its present state on. Returns the function that stops. */
export function followGroup(
  runtime: Runtime,
  registry: Registry,
  name: string,
  sink: Sink,
): () => void {
  const $rootScope = runtime.rootScope();
  const stops = [
    listen($rootScope, STARTED, name, () => sink.setBusy(true)),
    listen($rootScope, COMPLETE, name, () => sink.setBusy(false)),
    registry.onProgress(name, reportProgress),
  ];

  function reportProgress(): void {
    const group = registry.groups[name];
    if (group) sink.setProgress(group.finished / group.started);
  }

  sink.setBusy(!!registry.groups[name]?.announced);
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
  sink: Sink,
): () => void {
  let generation = 0;

  const unwatch = watchAttribute(runtime, host, key, workIn, (items) => {
    const current = ++generation;
    let left = items.length;
    sink.setBusy(left > 0);
    items.forEach((item) => {
      const promise = promiseIn(item);
      if (!promise) return;
      whenSettled(runtime, promise, () => {
        if (current !== generation) return;
        if (--left) sink.setProgress(1 - left / items.length);
        else sink.setBusy(false);
      });
    });
  });

  return () => {
    generation++;
    unwatch();
  };
}
