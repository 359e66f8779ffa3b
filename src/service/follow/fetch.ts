import { isThenable } from '../../support/promises';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import type { BeginRequest, FollowedRequest } from './requests';
import { wrapFetch, type OnFetch } from './wrap-fetch';

/** The methods of a `Response` that read its whole body. */
const READERS = ['json', 'text', 'blob', 'arrayBuffer', 'formData', 'bytes'];

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The caller gets the derived promise, so a rejection that they ignore is still reported. */
function observe<T>(
  promise: Promise<T>,
  onValue: (value: T) => void,
  onError: (reason: unknown) => void,
): Promise<T> {
  return promise.then(
    (value) => {
      onValue(value);
      return value;
    },
    (reason) => {
      onError(reason);
      throw reason;
    },
  );
}

/**
 * `fetch` settles at the headers, and the body may take much longer. If the caller's callbacks start
 * to read it whole, the request ends when that is done. It ends after those callbacks in any case,
 * so that a request which they make continues the wait.
 */
function endAfterBody(
  runtime: Runtime,
  response: Response,
  end: FollowedRequest['end'],
  isFailure: (reason: unknown) => boolean,
): void {
  const restores: (() => void)[] = [];
  let unfinished = 1;
  let failed = response?.status >= 400;

  function finishOne(): void {
    runtime.afterNativePromises(() => {
      restores.splice(0).forEach((restore) => restore());
      if (!--unfinished) end(failed);
    });
  }

  function hookInto(target: Response, name: string, onResult: (result: never) => unknown): void {
    const members = target as unknown as Record<string, Method>;
    const method = members[name];
    const own = Object.getOwnPropertyDescriptor(target, name);
    if (!method) return;
    const value: Method = function (...args) {
      return onResult(method.apply(this, args) as never);
    };
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
    restores.push(() => (own ? Object.defineProperty(target, name, own) : delete members[name]));
  }

  function onRead(body: Promise<unknown>): unknown {
    if (!isThenable(body)) return body;
    unfinished++;
    return observe(body, finishOne, (reason) => {
      failed = failed || isFailure(reason);
      finishOne();
    });
  }

  function watchReaders(target: Response): Response {
    READERS.forEach((name) => hookInto(target, name, onRead));
    hookInto(target, 'clone', watchReaders);
    return target;
  }

  finishOne();
  // A mock of `fetch` may answer with anything.
  ignoreErrors(() => watchReaders(response));
}

/**
 * A signal may give any reason. That of `AbortSignal.timeout` means a real time limit, and Safari
 * tells it only on the signal.
 */
function wasAborted(reason: unknown, input: RequestInfo | URL, init?: RequestInit): boolean {
  const nameOf = (error: unknown): unknown => (error as Error | undefined)?.name;
  const signal = init?.signal || (input as Partial<Request>).signal;
  return signal?.aborted
    ? nameOf(signal.reason) !== 'TimeoutError'
    : nameOf(reason) === 'AbortError';
}

function readHeaders(given: HeadersInit): object {
  // A small polyfill has no `Headers`, and takes only a plain object.
  if (!window.Headers) return given;
  const headers: Record<string, string> = {};
  new Headers(given).forEach((value, name) => (headers[name] = value));
  return headers;
}

/** Returns whether the browser has `fetch`. */
export function followFetch(runtime: Runtime, beginRequest: BeginRequest): boolean {
  if (!window.fetch) return false;

  function begin(input: RequestInfo | URL, init?: RequestInit): FollowedRequest {
    const { method = 'GET', url = input, headers: own } = input as Partial<Request>;
    const headers = readHeaders(init?.headers || own || {});
    return beginRequest(init?.method || method, (url as string).toString(), headers, init);
  }

  const follow: OnFetch = (promise, args) => {
    // Arguments that cannot be read are for fetch to complain of, and a mock may return anything.
    const request = isThenable(promise) && ignoreErrors(() => begin(...args));
    if (!request) return promise;
    const { end, measure } = request;
    if (measure)
      runtime.warnOnce('spinnerProgress cannot measure a fetch; the request counts as usual');
    const isFailure = (reason: unknown): boolean => !wasAborted(reason, ...args);
    return observe(
      promise,
      (response) => endAfterBody(runtime, response, end, isFailure),
      (reason) => end(isFailure(reason)),
    );
  };

  // The wrapper may outlive the app. If the minifier moved it here, it would hold all that is in scope.
  runtime.onDestroy(/*#__NOINLINE__*/ wrapFetch(follow));
  return true;
}
