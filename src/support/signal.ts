import { includes, remove } from './objects';

/** An event of our own. Unlike a scope's, the app cannot hear it, and its spies do not see it. */
export interface Signal {
  listeners: (() => void)[];
  /** Returns the function that stops listening. */
  listen(listener: () => void): () => void;
  emit(): void;
}

export function createSignal(): Signal {
  const listeners: (() => void)[] = [];
  return {
    listeners,
    listen(listener) {
      listeners.push(listener);
      return () => remove(listeners, listener);
    },
    emit: () =>
      listeners.slice().forEach((listener) => includes(listeners, listener) && listener()),
  };
}
