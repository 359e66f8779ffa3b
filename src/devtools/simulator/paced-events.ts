// Replaces a real request's progress events with ones at the simulated pace, which tell the same.
import type { EventHandlers } from '../../core/http/backend';
import { noop } from '../../support/angular';
import { assign, eachEntry } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';

/** The events of one body, going up or coming down. */
export interface PacedEvents {
  /** What the real XMLHttpRequest is to call. */
  handlers?: EventHandlers;
  /** @param bytes The body's size as we count it. The browser's own count is used once it is known. */
  progress?(done: number, bytes: number): void;
  /** Lets the real `load` and `loadend` through, which must not come before the last `progress`. */
  release(): void;
}

/** An event that was never dispatched has no target of its own, and an old browser cannot make one. */
function createProgressEvent(members: Record<string, unknown>): ProgressEvent {
  const event = ignoreErrors(() => new ProgressEvent('progress')) || { type: 'progress' };
  eachEntry(members, (value, name) => Object.defineProperty(event, name, { value }));
  return event as ProgressEvent;
}

export function paceEvents(runtime: Runtime, given: EventHandlers | undefined): PacedEvents {
  if (!given) return { release: noop };
  let held: (() => void)[] | undefined = [];
  let target: EventTarget | null = null;
  let realSize = 0;
  /** A compressed answer has no total. */
  let hasTotal: boolean | undefined;

  function hold(type: string, event: ProgressEvent): void {
    const handler = given![type];
    if (handler && held) held.push(() => handler(event));
    else handler?.(event);
  }

  const handlers = assign<EventHandlers>({}, given, {
    loadstart(event) {
      ({ target, total: realSize } = event);
      given.loadstart?.(event);
    },
    progress(event) {
      ({ target } = event);
      hasTotal = hasTotal ?? event.lengthComputable;
    },
    load(event) {
      realSize = event.loaded;
      hold('load', event);
    },
    loadend: (event) => hold('loadend', event),
  } satisfies EventHandlers);

  function progress(done: number, bytes: number): void {
    const size = realSize || bytes;
    const lengthComputable = hasTotal ?? true;
    const event = createProgressEvent({
      target,
      currentTarget: target,
      srcElement: target,
      lengthComputable,
      loaded: Math.round((size * done) / bytes),
      total: lengthComputable ? size : 0,
    });
    runtime.tryAndReport(() => given!.progress!(event));
  }

  return {
    handlers,
    progress: given.progress && progress,
    release() {
      const due = held || [];
      held = undefined;
      due.forEach((call) => runtime.tryAndReport(call));
    },
  };
}
