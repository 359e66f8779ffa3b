/**
 * A request, a route change, or work that was handed to the `httpSpinner` service. Whoever adds it
 * to the pending list keeps it up to date, and then calls the list's `update`.
 */
export interface Work {
  /** `'request'` is one that `follow` found, and `'promise'` and `'manual'` are `track` and `begin`. */
  kind: 'http' | 'request' | 'route' | 'promise' | 'manual';
  method: string;
  url: string;
  /** The groups that it keeps busy. Work that a flag or a rule leaves out has none. */
  groups: string[];
  since: number;
  /** Set while a request is on the wire. */
  sentAt?: number;
}

/** Hears of work as it starts. It may return a function, which is called when the work ends. */
export type WorkObserver = (work: Work) => (() => void) | undefined;

export function createWork(
  kind: Work['kind'],
  method: string,
  url: string,
  groups: string[],
): Work {
  return { kind, method, url, groups, since: Date.now() };
}

export function isRequest({ kind }: Work): boolean {
  return kind === 'http' || kind === 'request';
}
