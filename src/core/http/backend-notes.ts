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

interface Note<T> {
  config: ng.IRequestConfig;
  /** The config's `headers` as it was then. `$http` hands the backend this very object. */
  headers: unknown;
  value: T;
}

declare const WeakMap:
  (new <K, V>() => { get(key: K): V | undefined; set(key: K, value: V): void }) | undefined;

/** Gives the list in which to look for a note. PhantomJS has no `WeakMap`, and so one list for all. */
function createLists<T>(): (headers: unknown) => T[] {
  const common: T[] = [];
  const own = typeof WeakMap === 'function' && new WeakMap<object, T[]>();
  return (headers) => {
    if (!own || !isObject(headers)) return common;
    if (!own.get(headers)) own.set(headers, []);
    return own.get(headers)!;
  };
}

export function createBackendNotes<T>(): BackendNotes<T> {
  const listFor = createLists<Note<T>>();
  return {
    leave(config, value) {
      const note = { config, headers: config.headers, value };
      const notes = listFor(note.headers);
      notes.push(note);
      return () => remove(notes, note);
    },
    take([, url, , , headers]) {
      const notes = listFor(headers);
      for (const note of notes) {
        if (isObject(note.headers) && note.headers !== headers) continue;
        // An interceptor may have given several requests the same object, so the URL has to fit too.
        if (String(url).indexOf(urlOf(note.config)) !== 0) continue;
        remove(notes, note);
        return note.value;
      }
    },
  };
}
