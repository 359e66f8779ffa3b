import type { Runtime } from '../support/runtime';

/**
 * Hears of a `$http` call as it is made, and is told whether it drives an indicator. It may return
 * a function, which is called when the request stops counting.
 */
export type CallListener = (loading: boolean) => (() => void) | undefined;

/** What `httpSpinnerInterceptor` tells the rest of the library about the app's `$http`. */
export interface HttpCalls {
  listeners: CallListener[];
  /** Whether the app has registered the interceptor. */
  areIntercepted(): boolean;
  markIntercepted(): void;
}

export function createHttpCalls(runtime: Runtime): HttpCalls {
  let intercepted = false;
  return {
    listeners: [],
    areIntercepted() {
      // AngularJS looks up the interceptors only when something first asks for $http.
      runtime.get('$http');
      return intercepted;
    },
    markIntercepted() {
      intercepted = true;
    },
  };
}
