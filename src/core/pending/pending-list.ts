import { createEmitter, type Emitter } from '../../support/emitter';
import { createMap, eachEntry, values } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import { createDigestPolicy } from './digest-policy';
import { COMPLETE, eventName, STARTED } from './events';
import { createLateListeners } from './late-listeners';
import { createTally, type Entry, type Tally } from './tally';
import { countingGroups, isRequest, updateWork, type Work, type WorkObserver } from './work';

/** One wait of one group. It exists from the first work until `loading-complete`. */
export interface Group {
  entries: Record<string, Entry>;
  tally: Tally;
  /** Whether the last event that was broadcast is `loading-started`. */
  announced: boolean;
  /** Whether one of its events is being broadcast now. */
  announcing: boolean;
}

/** What is pending, by group. It broadcasts each group's events. */
export interface PendingList {
  groups: Record<string, Group | undefined>;
  /** Lists work, in the groups that it has now, until the returned function is first called. */
  add(work: Work): () => void;
  /** Ends the count of the work that a group has now, other than a route change. */
  release(name: string): void;
  /** Tells an observer of the work that is pending now, and of all that is added later. */
  onAdd(observer: WorkObserver): void;
  /** How many counted requests have failed since the app started. */
  failedRequests(): number;
  /**
   * Calls back when a group's tally changes: for work that starts and ends, at most once a digest.
   * Returns the undo.
   */
  onProgress(name: string, listener: () => void): () => void;
  /** Call this when the app reads the list, since a binding that does needs digests. */
  noteRead(): void;
}

interface Listing {
  work: Work;
  onRemove: ReturnType<WorkObserver>[];
}

export function createPendingList(runtime: Runtime, settings: { lateStart: boolean }): PendingList {
  const groups = createMap<Group | undefined>();
  const progress = createMap<Emitter | undefined>();
  const listings = createMap<Listing>();
  const observers: WorkObserver[] = [];
  const policy = createDigestPolicy(runtime, isHeard);
  const lateListeners = createLateListeners(runtime);
  let changed: Record<string, string> | undefined;
  let lastId = 0;
  let failedRequests = 0;

  /** Each indicator that follows a group has one listener for its end, and one for its progress. */
  function isHeard(name: string): boolean {
    const count = runtime.rootScope().$$listenerCount![eventName(COMPLETE, name)] || 0;
    return count > (progress[name]?.size() || 0);
  }

  function createGroup(name: string): Group {
    const tally = createTally((work) => {
      // While the wait goes on, a failure is told at its end. One may also come after that, from an
      // interceptor that took its time.
      const isToldAtEnd = work.failed && groups[name];
      if (!isToldAtEnd) progress[name]?.emit();
    });
    return (groups[name] = { entries: {}, tally, announced: false, announcing: false });
  }

  function add(work: Work): () => void {
    const id = ++lastId;
    const listedFor = work.groups;
    const names = countingGroups(work);
    const listing = (listings[id] = {
      work,
      onRemove: observers.map((observer) => observer(work)),
    });
    const { digests, digestsAtEnd } = policy.atStart(work);
    let over = false;

    names.forEach((name) => {
      const { entries, tally } = groups[name] || createGroup(name);
      entries[id] = tally.add(work);
    });
    if (isRequest(work)) work.watchers.push(() => countIfFailed(work));
    if (digests) names.forEach(markChanged);
    names.forEach(digests ? sendEvents : sendEventsAndProgress);

    return () => {
      if (over) return;
      over = true;
      delete listings[id];
      listing.onRemove.forEach((callback) => callback?.());
      // Work whose groups have changed is listed anew, and has not finished.
      const regrouped = listedFor !== work.groups;
      names.forEach((name) => takeOut(name, id, regrouped ? 'withdraw' : 'finish'));
      if (digestsAtEnd()) noteEnd(names);
      else names.forEach(sendEventsAndProgress);
    };
  }

  function countIfFailed(request: Work): void {
    if (request.failed && countingGroups(request).length) failedRequests++;
  }

  function release(name: string): void {
    if (!groups[name]) return;
    eachEntry(groups[name].entries, ({ work }, id) => {
      if (work.kind === 'route') return;
      takeOut(name, id, 'withdraw');
      updateWork(work, { released: [name].concat(work.released || []) });
      // It may never end. Whoever can still end it holds all that is needed for that.
      if (!countingGroups(work).length) delete listings[id];
    });
    noteEnd([name]);
  }

  function takeOut(name: string, id: number | string, how: 'finish' | 'withdraw'): void {
    const entries = groups[name]?.entries;
    if (!entries?.[id]) return;
    entries[id][how]();
    delete entries[id];
  }

  function noteEnd(names: string[]): void {
    names.forEach(markChanged);
    // Within a digest the caller's callbacks have yet to run, and may start the next request. So
    // there `loading-complete` waits for `reportMarkedGroups`.
    if (!runtime.rootScope().$$phase) names.forEach(sendEvents);
  }

  /** Outside a digest this also asks for one, to draw what listeners change. */
  function markChanged(name: string): void {
    if (!changed) {
      changed = createMap();
      runtime.afterPromises(reportMarkedGroups);
    }
    changed[name] = name;
  }

  function reportMarkedGroups(): void {
    const names = values(changed!);
    changed = undefined;
    names.forEach(sendEventsAndProgress);
  }

  function sendEventsAndProgress(name: string): void {
    sendEvents(name);
    progress[name]?.emit();
  }

  /** Broadcasts the start or the end, if the group has turned busy or idle since its last event. */
  function sendEvents(name: string): void {
    const group = groups[name];
    // A listener may start or end work while the event is being broadcast. The loop below sends the
    // next event once every listener has heard this one.
    if (!group || group.announcing) return;
    group.announcing = true;
    while (group.announced !== group.tally.isBusy()) {
      group.announced = !group.announced;
      if (group.announced) broadcastStart(name, group);
      else broadcastEnd(name);
    }
    group.announcing = false;
    if (!group.announced) delete groups[name];
  }

  function broadcastStart(name: string, { tally }: Group): void {
    const started = eventName(STARTED, name);
    const event = broadcast(started);
    if (settings.lateStart) lateListeners.noteStart(started, event, tally);
  }

  function broadcastEnd(name: string): void {
    lateListeners.noteEnd(eventName(STARTED, name));
    broadcast(eventName(COMPLETE, name));
  }

  /** $broadcast reports a listener's error itself, and throws only if $exceptionHandler does. */
  function broadcast(event: string): ng.IAngularEvent | undefined {
    return ignoreErrors(() => runtime.rootScope().$broadcast(event));
  }

  function onAdd(observer: WorkObserver): void {
    observers.push(observer);
    eachEntry(listings, ({ work, onRemove }) => onRemove.push(observer(work)));
  }

  function onProgress(name: string, listener: () => void): () => void {
    const emitter = progress[name] || (progress[name] = createEmitter());
    const stop = emitter.listen(listener);
    return () => {
      stop();
      if (!emitter.size()) delete progress[name];
    };
  }

  return {
    groups,
    failedRequests: () => failedRequests,
    noteRead: policy.noteRead,
    add,
    release,
    onAdd,
    onProgress,
  };
}
