import { createMap } from './objects';

/**
 * An event between our own parts. Unlike a scope's event, the app's listeners and spies never see
 * it.
 */
export interface Emitter {
  /** How many listen. */
  size(): number;
  /** Returns the function that stops listening. */
  listen(listener: () => void): () => void;
  emit(): void;
}

export function createEmitter(): Emitter {
  const listeners = createMap<(() => void) | undefined>();
  let lastId = 0;
  let size = 0;
  return {
    size: () => size,
    listen(listener) {
      const id = ++lastId;
      listeners[id] = listener;
      size++;
      return () => {
        if (listeners[id]) size--;
        delete listeners[id];
      };
    },
    // One listener may stop another while they are being called.
    emit: () => Object.keys(listeners).forEach((id) => listeners[id]?.()),
  };
}
