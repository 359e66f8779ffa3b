import { createEmitter, type Emitter } from '../../support/emitter';
import { createMap, eachEntry, values } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import { createDigestPolicy } from './digest-policy';
import { COMPLETE, eventName, STARTED } from './events';
import { createFailures, type Failures } from './failures';
import type { Work, WorkObserver } from './work';

/** One wait of one group. It exists from the first work until `loading-complete`. */
export interface Group {
  items: Record<string, Work>;
  started: number;
  finished: number;
  failures: Failures;
  /** Whether any of its work has had a message or a share, and so is worth looking through. */
  detailed?: boolean;
  /** Whether the last event that was broadcast is `loading-started`. */
  announced?: boolean;
  announcing?: boolean;
}

/** What is pending, by group. It broadcasts each group's events. */
export interface PendingList {
  groups: Record<string, Group | undefined>;
  /** Lists work, in the groups that it has now, until the returned function is first called. */
  add(work: Work): () => void;
  /** Tells an observer of the work that is pending now, and of all that is added later. */
  onAdd(observer: WorkObserver): void;
  /** Whoever changes some work's `sentAt` emits this. */
  wireChanged: Emitter;
  /** Call this after changing some work's `message` or `share`. It asks for no digest. */
  redraw(work: Work): void;
  /** Calls back, at most once a digest, when a group's counts change. Returns the undo. */
  onProgress(name: string, listener: () => void): () => void;
  /** Call this when the app reads the list, since a binding that does needs digests. */
  noteRead(): void;
}

interface Entry {
  work: Work;
  onRemove: ReturnType<WorkObserver>[];
}

export function isBusy(group: Group | undefined): boolean {
  return !!group && group.started > group.finished;
}

export function createPendingList(runtime: Runtime): PendingList {
  const groups = createMap<Group | undefined>();
  const progress = createMap<Emitter | undefined>();
  const entries = createMap<Entry>();
  const observers: WorkObserver[] = [];
  const policy = createDigestPolicy(runtime, isHeard);
  let changed: Record<string, string> | undefined;
  let lastId = 0;

  /** Each indicator that follows a group has one listener for its end, and one for its progress. */
  function isHeard(name: string): boolean {
    const count = runtime.rootScope().$$listenerCount![eventName(COMPLETE, name)] || 0;
    return count > (progress[name]?.listeners.length || 0);
  }

  function add(work: Work): () => void {
    const id = ++lastId;
    const names = work.groups;
    const entry = (entries[id] = { work, onRemove: observers.map((observer) => observer(work)) });
    const { digests, digestsAtEnd } = policy.atStart(work);

    names.forEach((name) => {
      const group =
        groups[name] ||
        (groups[name] = { items: {}, started: 0, finished: 0, failures: createFailures() });
      group.items[id] = work;
      group.started++;
      group.failures.watch(work);
      if (work.message) group.detailed = true;
    });
    if (digests) names.forEach(markChanged);
    names.forEach(digests ? announce : announceChange);

    return () => {
      if (!entries[id]) return;
      delete entries[id];
      entry.onRemove.forEach((callback) => callback?.());
      names.forEach((name) => {
        delete groups[name]!.items[id];
        groups[name]!.finished++;
      });
      if (!digestsAtEnd()) return names.forEach(announceChange);
      names.forEach(markChanged);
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
    changed[name] = name;
  }

  function announceChanges(): void {
    const names = values(changed!);
    changed = undefined;
    names.forEach(announceChange);
  }

  function announceChange(name: string): void {
    announce(name);
    progress[name]?.emit();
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

  function redraw(work: Work): void {
    work.groups.forEach((name) => {
      if (!groups[name]) return;
      groups[name].detailed = true;
      progress[name]?.emit();
    });
  }

  function onAdd(observer: WorkObserver): void {
    observers.push(observer);
    eachEntry(entries, ({ work, onRemove }) => onRemove.push(observer(work)));
  }

  function onProgress(name: string, listener: () => void): () => void {
    const emitter = progress[name] || (progress[name] = createEmitter());
    const stop = emitter.listen(listener);
    return () => {
      stop();
      if (!emitter.listeners.length) delete progress[name];
    };
  }

  return {
    groups,
    wireChanged: createEmitter(),
    redraw,
    noteRead: policy.noteRead,
    add,
    onAdd,
    onProgress,
  };
}
