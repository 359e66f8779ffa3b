import { noop } from '../../support/angular';
import { assign } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import type { BeginRequest } from './requests';

/** Returns whether the browser has `fetch`. */
export function followFetch(runtime: Runtime, beginRequest: BeginRequest): boolean {
  const original = window.fetch;
  if (!original) return false;
  let destroyed = false;

  function begin(input: RequestInfo | URL, init?: RequestInit): () => void {
    const { method = 'GET', url = input } = input as Partial<Request>;
    return beginRequest(init?.method || method, (url as string).toString());
  }

  function followed(this: unknown, ...args: Parameters<typeof fetch>): Promise<Response> {
    const response = original.apply(this, args);
    if (destroyed) return response;
    // Arguments that cannot be read are for fetch to complain of.
    const end = ignoreErrors(() => begin(...args)) || noop;
    // The caller gets the derived promise, so a rejection that they ignore is still reported.
    return response.then(
      (value) => {
        end();
        return value;
      },
      (reason) => {
        end();
        throw reason;
      },
    );
  }

  // A polyfill or a mock may have members of its own.
  window.fetch = assign(followed, original);
  runtime.onDestroy(() => {
    destroyed = true;
    // If someone has wrapped ours since, it stays where it is and passes calls through.
    if (window.fetch === followed) window.fetch = original;
  });
  return true;
}
