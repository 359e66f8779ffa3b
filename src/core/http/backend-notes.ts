import { urlOf } from '../../support/matcher';
import { remove } from '../../support/objects';
import type { BackendCall } from './backend';

/** Carries a value from the end of the interceptor chain to the backend, which is told of no config. */
export interface BackendNotes<T> {
  /** Returns the function that drops the note, for a request that never reached the backend. */
  leave(config: ng.IRequestConfig, value: T): () => void;
  take(call: BackendCall): T | undefined;
}

export function createBackendNotes<T>(): BackendNotes<T> {
  const notes: { config: ng.IRequestConfig; value: T }[] = [];
  return {
    leave(config, value) {
      const note = { config, value };
      notes.push(note);
      return () => remove(notes, note);
    },
    take([, url, , , headers]) {
      // $http hands the backend the config's own `headers`. An interceptor may have given several
      // requests the same object, so the URL has to fit too.
      for (const note of notes) {
        if (note.config.headers !== headers || String(url).indexOf(urlOf(note.config)) !== 0)
          continue;
        remove(notes, note);
        return note.value;
      }
    },
  };
}
