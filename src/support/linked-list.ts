/** Tells which of its items is the newest or the oldest, and lets any leave, without a walk over the rest. */
export interface LinkedList<T> {
  /** Returns the function that takes the item off again. Call that only once. */
  add(item: T): () => void;
  newest(): T | undefined;
  oldest(): T | undefined;
}

interface Link<T> {
  item?: T;
  older: Link<T>;
  newer: Link<T>;
}

export function createLinkedList<T>(): LinkedList<T> {
  // The links form a ring, which this empty one closes.
  const end = {} as Link<T>;
  end.older = end.newer = end;
  return {
    add(item) {
      const link: Link<T> = { item, older: end.older, newer: end };
      end.older = link;
      link.older.newer = link;
      return () => {
        link.older.newer = link.newer;
        link.newer.older = link.older;
      };
    },
    newest: () => end.older.item,
    oldest: () => end.newer.item,
  };
}
