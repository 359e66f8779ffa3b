import { createEmitter, type Emitter } from '../../support/emitter';
import { assign, createMap, eachEntry } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import { COMPLETE, eventName, STARTED } from './events';

/** A request, a route change, or work that was handed to the `httpSpinner` service. */
export interface Work {
  method: string;
  url: string;
  /** The groups that it keeps busy. Work that a rule leaves out has none. */
  groups: string[];
  /** Only for a request. `sentAt` is set while it is on the wire. */
  request?: { sentAt?: number };
  fromHttp?: boolean;
}

export interface PendingItem extends Work {
  since: number;
}

/** Hears of an item as it is added. It may return a function, which is called when the item goes. */
export type ItemListener = (item: PendingItem) => (() => void) | undefined;

/** One wait of one group. It exists from the first item until `loading-complete`. */
export interface Group {
  items: Record<string, PendingItem>;
  started: number;
  finished: number;
  /** Whether the last event that was broadcast is `loading-started`. */
  announced?: boolean;
  announcing?: boolean;
}

/** What is pending, by group. It broadcasts each group's events. */
export interface PendingList {
  groups: Record<string, Group | undefined>;
  /** Whoever changes a request's `sentAt` emits this. */
  wireChanged: Emitter;
  /** Lists work until the returned function is first called. */
  add(work: Work): () => void;
  /** Tells a listener of each item that is pending now, and of each that is added later. */
  onAdd(listener: ItemListener): void;
  /** Calls back, at most once a digest, when a group's counts change. Returns the undo. */
  onProgress(name: string, listener: () => void): () => void;
}

interface Entry {
  item: PendingItem;
  onRemove: ReturnType<ItemListener>[];
}

export function isBusy(group: Group | undefined): boolean {
  return !!group && group.started > group.finished;
}

export function createPendingList(runtime: Runtime): PendingList {
  const groups = createMap<Group | undefined>();
  const progress = createMap<Emitter | undefined>();
  const entries = createMap<Entry>();
  const listeners: ItemListener[] = [];
  let changed: Record<string, boolean> | undefined;
  let lastId = 0;

  function add(work: Work): () => void {
    const id = ++lastId;
    const item = assign({ since: Date.now() } as PendingItem, work);
    const names = item.groups;
    const entry = (entries[id] = { item, onRemove: listeners.map((listener) => listener(item)) });

    names.forEach((name) => {
      const group = groups[name] || (groups[name] = { items: {}, started: 0, finished: 0 });
      group.items[id] = item;
      group.started++;
      markChanged(name);
    });
    names.forEach(announce);

    return () => {
      if (!entries[id]) return;
      delete entries[id];
      entry.onRemove.forEach((callback) => callback?.());
      names.forEach((name) => {
        delete groups[name]!.items[id];
        groups[name]!.finished++;
        markChanged(name);
      });
      // Within a digest the caller's callbacks have yet to run, and may start the next request. So
      // there `loading-complete` waits for `announceChanges`.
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
    // A listener may start or end work while the event is being broadcast. The loop below sends the
    // next event once every listener has heard this one.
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

  function onAdd(listener: ItemListener): void {
    listeners.push(listener);
    eachEntry(entries, ({ item, onRemove }) => onRemove.push(listener(item)));
  }

  function onProgress(name: string, listener: () => void): () => void {
    const emitter = progress[name] || (progress[name] = createEmitter());
    const stop = emitter.listen(listener);
    return () => {
      stop();
      if (!emitter.listeners.length) delete progress[name];
    };
  }

  return { groups, wireChanged: createEmitter(), add, onAdd, onProgress };
}
