import { assign, forwardMember } from '../../support/objects';
import type { ChainHooks } from './chain-hooks';

type Send = (...args: unknown[]) => unknown;
type Members = Record<string, unknown>;

/** The shortcut methods, each with whether it takes a body between the URL and the config. */
const TAKES_BODY: Record<string, boolean | undefined> = {
  get: false,
  delete: false,
  head: false,
  jsonp: false,
  post: true,
  put: true,
  patch: true,
};

/**
 * Wraps $http so that a request counts from the call, not from the next digest. Arguments and
 * results pass through untouched.
 */
export function decorateHttp(
  $http: ng.IHttpService,
  defaults: ng.IHttpProviderDefaults,
  chain: ChainHooks,
): unknown {
  const original = $http as unknown as Send & Members;

  /** Matchers expect a method and headers, which $http adds only to its own copy of the config. */
  function complete(given: Partial<ng.IRequestConfig>): ng.IRequestConfig {
    const method = String(given.method || 'get');
    const headers = (defaults.headers || {}) as Members;
    return assign({}, given, {
      method: method.toUpperCase(),
      headers: assign({}, headers.common, headers[method.toLowerCase()], given.headers),
    }) as ng.IRequestConfig;
  }

  function wrap(send: Send, configOf: (args: unknown[]) => unknown): Send {
    return function (this: unknown, ...args) {
      chain.onCall = undefined;
      const promise = send.apply(this, args);
      // Another decorator of $http may put the real call off, and then there is no `onCall` yet.
      // The chain's hooks start counting the request when it is made.
      const onCall = chain.onCall as ChainHooks['onCall'];
      chain.onCall = undefined;
      if (onCall) onCall(complete(configOf(args) || {}), promise);
      return promise;
    };
  }

  function forward(name: string): void {
    const takesBody = TAKES_BODY[name];
    if (takesBody !== undefined) {
      // Shortcut methods call the undecorated $http, so each needs its own wrapper.
      decorated[name] = wrap(original[name] as Send, (args): unknown =>
        assign(
          {},
          args[takesBody ? 2 : 1],
          { method: name, url: args[0] },
          takesBody && { data: args[1] },
        ),
      );
    } else {
      // $http reads `pendingRequests` from itself, and an app may assign a new one.
      forwardMember(decorated, original, name);
    }
  }

  const decorated = wrap(original, (args) => args[0]) as Send & Members;
  for (const name in original) forward(name);
  return decorated;
}
