import { isObject } from '../../support/angular';
import { urlOf } from '../../support/matcher';
import { remove } from '../../support/objects';
import type { BackendCall } from './backend';

/** Carries a value from the end of the interceptor chain to the backend, which is told of no config. */
export interface BackendNotes<T> {
  /** Returns the function that drops the note, for a request that never reached the backend. */
  leave(config: ng.IRequestConfig, value: T): () => void;
  take(call: BackendCall): T | undefined;
}

/** Every browser that has `MutationObserver`, which we need too, has this much of `WeakMap`. */
declare const WeakMap: new <K, V>() => { get(key: K): V | undefined; set(key: K, value: V): void };

export function createBackendNotes<T>(): BackendNotes<T> {
  // $http hands the backend the config's own `headers`.
  const byHeaders = new WeakMap<object, { config: ng.IRequestConfig; value: T }[]>();
  const keyOf = (headers: unknown): object => (isObject(headers) ? headers : byHeaders);
  return {
    leave(config, value) {
      const note = { config, value };
      const notes = byHeaders.get(keyOf(config.headers)) || [];
      byHeaders.set(keyOf(config.headers), notes);
      notes.push(note);
      return () => remove(notes, note);
    },
    take([, url, , , headers]) {
      const notes = byHeaders.get(keyOf(headers)) || [];
      // An interceptor may have given several requests the same object, so the URL has to fit too.
      for (const note of notes) {
        if (String(url).indexOf(urlOf(note.config)) !== 0) continue;
        remove(notes, note);
        return note.value;
      }
    },
  };
}
