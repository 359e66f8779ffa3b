import type { WorkObserver } from '../core/pending/work';
import type { Runtime } from '../support/runtime';

/** What `httpSpinnerInterceptor` tells the rest of the library about the app's `$http`. */
export interface HttpCalls {
  /** They hear of each call as it is made, and only once, whatever groups it moves through later. */
  observers: WorkObserver[];
  /** Whether the app has registered the interceptor. */
  areIntercepted(): boolean;
  markIntercepted(): void;
}

export function createHttpCalls(runtime: Runtime): HttpCalls {
  let intercepted = false;
  return {
    observers: [],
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
