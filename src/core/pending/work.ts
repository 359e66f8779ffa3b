/**
 * A request, a route change, or work that was handed to the `httpSpinner` service. Whoever adds it
 * to the pending list keeps it up to date.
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
  /** A request's `spinnerMessage`, or an empty string. */
  message: string;
  /** Under `spinnerProgress`, the share of its bytes that have travelled. */
  share?: number;
  /** Called if it fails. For `$http` that is known only after it has stopped counting. */
  onFailure: (() => void)[];
}

/** Hears of work as it starts. It may return a function, which is called when the work ends. */
export type WorkObserver = (work: Work) => (() => void) | undefined;

export function createWork(
  kind: Work['kind'],
  method: string,
  url: string,
  groups: string[],
): Work {
  return { kind, method, url, groups, since: Date.now(), message: '', onFailure: [] };
}

export function isRequest({ kind }: Work): boolean {
  return kind === 'http' || kind === 'request';
}

export function markFailed(work: Work): void {
  work.onFailure.splice(0).forEach((callback) => callback());
}

/** The newest message wins. `list` has the oldest work first. */
export function newestMessage(list: Work[]): string {
  return list.reduce((text, { message }) => message || text, '');
}
