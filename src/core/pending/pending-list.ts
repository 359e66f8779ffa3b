import { createEmitter, type Emitter } from '../../support/emitter';
import { createMap } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import { COMPLETE, eventName, STARTED } from './events';

export interface PendingItem {
  method: string;
  url: string;
  since: number;
}

/** One wait of one group. It exists from the first ticket until `loading-complete`. */
export interface Group {
  items: Record<string, PendingItem>;
  started: number;
  finished: number;
  /** Whether the last event said busy. */
  announced?: boolean;
  announcing?: boolean;
}

/** What is pending, by group. */
export interface PendingList {
  groups: Record<string, Group | undefined>;
  /**
   * Opens a ticket, and returns the function that closes it.
   *
   * @param fromHttp For decorators, which may know of `$http` calls already.
   */
  add(names: string[], method: string, url: string, fromHttp?: boolean): () => void;
  /** Calls back, at most once a digest, when a group's counts change. Returns the undo. */
  onProgress(name: string, listener: () => void): () => void;
}

export function isBusy(group: Group | undefined): boolean {
  return !!group && group.started > group.finished;
}

export function createPendingList(runtime: Runtime): PendingList {
  const groups = createMap<Group | undefined>();
  const progress = createMap<Emitter | undefined>();
  let changed: Record<string, boolean> | undefined;
  let lastId = 0;

  function add(names: string[], method: string, url: string): () => void {
    const id = ++lastId;
    const item = { method, url, since: Date.now() };
    let closed = false;

    names.forEach((name) => {
      const group = groups[name] || (groups[name] = { items: {}, started: 0, finished: 0 });
      group.items[id] = item;
      group.started++;
      markChanged(name);
    });
    names.forEach(announce);

    return () => {
      if (closed) return;
      closed = true;
      names.forEach((name) => {
        delete groups[name]!.items[id];
        groups[name]!.finished++;
        markChanged(name);
      });
      // In a digest the end waits for the caller's callbacks, which may start the next request.
      if (!runtime.rootScope().$$phase) names.forEach(announce);
    };
  }

  /** Outside a digest this also asks for one, to draw what listeners change. */
  function markChanged(name: string): void {
    if (!changed) {
      changed = createMap();
      runtime.afterPromises(announceChanges);
    }
    changed[name] = true;
  }

  function announceChanges(): void {
    const names = Object.keys(changed || {});
    changed = undefined;
    names.forEach((name) => {
      announce(name);
      progress[name]?.emit();
    });
  }

  function announce(name: string): void {
    const group = groups[name];
    // A listener may start or end work. Its event waits until every listener has heard this one.
    if (!group || group.announcing) return;
    group.announcing = true;
    while (!!group.announced !== isBusy(group)) {
      group.announced = !group.announced;
      const event = eventName(group.announced ? STARTED : COMPLETE, name);
      // $broadcast reports a listener's error itself, and throws only if $exceptionHandler does.
      ignoreErrors(() => runtime.rootScope().$broadcast(event));
    }
    group.announcing = false;
    if (!group.announced) delete groups[name];
  }

  function onProgress(name: string, listener: () => void): () => void {
    const signal = progress[name] || (progress[name] = createEmitter());
    const stop = signal.listen(listener);
    return () => {
      stop();
      if (!signal.listeners.length) delete progress[name];
    };
  }

  return { groups, add, onProgress };
}
