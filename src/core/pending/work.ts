import { assign, includes } from '../../support/objects';

/** How far a request under `spinnerProgress` has come. */
export interface Bytes {
  /** Of both bodies, as far as that is known. */
  size: number;
  share: number;
  /** Whether bytes are being reported now. They are not before a body, nor after it. */
  moving: boolean;
}

/**
 * A request, a route change, or work that was handed to the `httpSpinner` service. Whoever adds it
 * to the pending list keeps it up to date, through `updateWork`.
 */
export interface Work {
  /** `'request'` is one that `follow` found, and `'promise'` and `'manual'` are `track` and `begin`. */
  kind: 'http' | 'request' | 'route' | 'promise' | 'manual';
  method: string;
  url: string;
  /**
   * Later work whose first key is one of these is a retry of it. A `$http` request has one for the
   * config of its call, and one for the config that was sent.
   */
  retryKeys: string[];
  /** The groups that it keeps busy. Work that a flag or a rule leaves out has none. */
  groups: string[];
  /** Those of them in which `httpSpinner.release` has ended its count. */
  released?: string[];
  since: number;
  /** Set while a request is on the wire. */
  sentAt?: number;
  /** A request's `spinnerMessage`, or an empty string. */
  message: string;
  bytes?: Bytes;
  /** The `cache` of a `$http` request's config, by which a template is known. */
  cache?: unknown;
  /** For `$http` this is known only after it has stopped counting. */
  failed?: boolean;
  /** Called after each change. */
  watchers: (() => void)[];
}

/** Hears of work as it starts. It may return a function, which is called when the work ends. */
export type WorkObserver = (work: Work) => (() => void) | undefined;

export function createWork(
  kind: Work['kind'],
  method: string,
  url: string,
  groups: string[],
): Work {
  return {
    kind,
    method,
    url,
    retryKeys: [method + url],
    groups,
    since: Date.now(),
    message: '',
    watchers: [],
  };
}

export function isRequest({ kind }: Work): boolean {
  return kind === 'http' || kind === 'request';
}

/** The groups in which it counts now. */
export function countingGroups({ groups, released }: Work): string[] {
  return released ? groups.filter((name) => !includes(released, name)) : groups;
}

export function updateWork(work: Work, changes: Partial<Work>): void {
  assign(work, changes).watchers.forEach((watcher) => watcher());
}
