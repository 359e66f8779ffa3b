import { createEmitter, type Emitter } from '../../support/emitter';
import { createMap } from '../../support/objects';

const MOST_SPANS = 8;
const MOST_WAITS = 200;

export interface Span {
  start: number;
  /** Unset while it lasts. */
  end?: number;
}

export interface Work extends Span {
  /** Such as `GET /api/orders`, already masked. */
  name: string;
  /** A status, or `failed`. */
  result?: string;
  failed?: boolean;
  /** Whether it is flagged or ruled to drive no indicator. */
  unseen?: boolean;
}

/** What the panel remembers. However much the app does, that stays the same size. */
export interface History {
  /** The latest work, oldest first. */
  recent: Work[];
  /** The work that is under way, by a number that grows. */
  pending: Record<string, Work>;
  /** When an indicator was up. */
  shown: Span[];
  /** How long the page-wide group's latest waits took. */
  waits: number[];
  changed: Emitter;
  /** Returns the function that ends it. */
  begin(work: Omit<Work, 'start'>): () => void;
  setShown(up: boolean): void;
  addWait(ms: number): void;
}

function keepLast<T>(list: T[], most: number, item: T): void {
  if (list.push(item) > most) list.shift();
}

export function createHistory(): History {
  const changed = createEmitter();
  let lastId = 0;

  const history: History = {
    recent: [],
    pending: createMap(),
    shown: [],
    waits: [],
    changed,
    begin(given) {
      const id = ++lastId;
      const work = (history.pending[id] = given as Work);
      work.start = Date.now();
      keepLast(history.recent, MOST_SPANS, work);
      changed.emit();
      return () => {
        if (!history.pending[id]) return;
        delete history.pending[id];
        work.end = Date.now();
        changed.emit();
      };
    },
    setShown(up) {
      const last = history.shown[history.shown.length - 1];
      if (up) keepLast(history.shown, MOST_SPANS, { start: Date.now() });
      else if (last) last.end = Date.now();
      changed.emit();
    },
    addWait(ms) {
      keepLast(history.waits, MOST_WAITS, ms);
      changed.emit();
    },
  };
  return history;
}
