import { aroundBuild } from '../../support/around-build';
import type { Injector } from '../../support/injection';
import { assign } from '../../support/objects';
import { withLocals, type Locals } from '../../support/with-locals';
import type { HttpProvider } from './provider';

export type Answer = (
  status: number,
  body: unknown,
  headers: string | null,
  statusText: string,
  xhrStatus: string,
) => void;

export type EventHandlers = Record<string, ((event: ProgressEvent) => void) | undefined>;

/** The arguments that `$http` calls `$httpBackend` with. */
export type BackendCall = [
  method: string,
  url: string,
  body: unknown,
  answer: Answer,
  headers: object,
  timeout: unknown,
  withCredentials: boolean,
  responseType?: string,
  // From AngularJS 1.5.5.
  eventHandlers?: EventHandlers,
  uploadEventHandlers?: EventHandlers,
];

/** Where the arguments that we change or read stand in a `BackendCall`. */
export const enum Argument {
  Body = 2,
  Answer = 3,
  EventHandlers = 8,
  UploadEventHandlers = 9,
}

export type Backend = (...call: BackendCall) => unknown;

/**
 * Puts something between `$http` and its backend. A decorator would change the `$httpBackend` that
 * the app and its specs see, and would be bypassed by ngMockE2E's, so only `$http` is handed this.
 */
export function wrapBackend(
  provider: HttpProvider,
  wrap: (backend: Backend, $injector: Injector) => Backend,
): void {
  aroundBuild(provider, (build, $injector) => {
    function addBackend(self: unknown, locals: Locals): Locals {
      if (self !== provider) return locals;
      const backend = (locals?.$httpBackend || $injector.get('$httpBackend')) as Backend;
      return assign({}, locals, { $httpBackend: wrap(backend, $injector) });
    }
    return withLocals($injector, addBackend, build);
  });
}
