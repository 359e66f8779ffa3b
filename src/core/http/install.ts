import { isString } from '../../support/angular';
import { aroundBuild } from '../../support/around-build';
import { RUNTIME } from '../../support/module';
import { createChainHooks } from './chain-hooks';
import { decorateHttp } from './decorator';
import type { Hooks } from './observer';
import type { Factory, HttpProvider } from './provider';

/** Gives a list new items, and returns the old ones. */
function replaceItems<T>(list: T[], items: T[]): T[] {
  const old = list.splice(0, list.length);
  items.forEach((item) => list.push(item));
  return old;
}

/**
 * Has $http built with our chain hooks before and after its interceptors. If the app registered
 * none of our interceptors, the hooks are empty and $http is returned as it is.
 */
export function installChainHooks(provider: HttpProvider): void {
  // $http holds on to these very lists, and ignores any that a config block assigns in their place.
  const { defaults, interceptors, responseInterceptors = [] } = provider;

  aroundBuild<ng.IHttpService>(provider, (build, $injector) => {
    const runtime = $injector.get(RUNTIME);
    const chain = createChainHooks(runtime);

    function instantiate<T>(factory: Factory): T {
      return isString(factory)
        ? $injector.get<T>(factory)
        : $injector.invoke<T>(factory as () => T);
    }

    /**
     * AngularJS 1.2 runs its older `responseInterceptors` nearest the network, where they could
     * hide a failure from our hooks. So they join the chain as ordinary interceptors, in the same
     * order.
     */
    function asInterceptor(factory: Factory): Hooks {
      const $q = runtime.get('$q');
      const intercept = instantiate<(promise: unknown) => unknown>(factory);
      return {
        response: (outcome) => intercept($q.when(outcome)),
        responseError: (outcome) => intercept($q.reject(outcome)),
      };
    }

    const legacy = replaceItems(responseInterceptors, []);
    const registered = replaceItems(
      interceptors,
      [() => chain.callerEnd].concat(
        interceptors.map((factory) => () => chain.hooksFor(instantiate(factory))),
        legacy.map((factory) => () => asInterceptor(factory)).reverse(),
        chain.networkEnd.map((hooks) => () => hooks),
      ),
    );
    try {
      const $http = build();
      return chain.registered.length ? decorateHttp($http, defaults, chain) : $http;
    } finally {
      replaceItems(interceptors, registered);
      replaceItems(responseInterceptors, legacy);
    }
  });
}
