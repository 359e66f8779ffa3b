import { remove } from './objects';

/**
 * An event between our own parts. Unlike a scope's event, the app's listeners and spies never see
 * it.
 */
export interface Emitter {
  listeners: (() => void)[];
  /** Returns the function that stops listening. */
  listen(listener: () => void): () => void;
  emit(): void;
}

export function createEmitter(): Emitter {
  const listeners: (() => void)[] = [];
  return {
    listeners,
    listen(listener) {
      let stopped = false;
      // One listener may stop another while they are being called.
      function hear(): void {
        if (!stopped) listener();
      }
      listeners.push(hear);
      return () => {
        stopped = true;
        remove(listeners, hear);
      };
    },
    emit: () => listeners.slice().forEach((hear) => hear()),
  };
}
