import { noop } from './angular';
import { remove } from './objects';

/** The users of something that the page needs only once, such as a listener or an observer. */
export interface SharedList<T> {
  items: T[];
  /** Returns the function that takes the item off again. */
  add(item: T): () => void;
}

/** @param start Called as the first item is added. What it returns is called when the last goes. */
export function createSharedList<T>(start: () => () => void): SharedList<T> {
  const items: T[] = [];
  let stop: () => void = noop;
  return {
    items,
    add(item) {
      if (items.push(item) === 1) stop = start();
      return () => {
        if (remove(items, item) && !items.length) stop();
      };
    },
  };
}
