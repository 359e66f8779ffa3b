import { isString } from '../support/angular';
import { RUNTIME } from '../support/module';
import type { Runtime } from '../support/runtime';
import { decorateHttp } from './decorator';
import type { Hooks } from './follower';
import { createGuard } from './guard';

type Factory = string | (() => unknown);

export interface HttpProvider {
  $get: unknown;
  interceptors: Factory[];
  /** Only in 1.2. */
  responseInterceptors?: Factory[];
}

/** Gives a list new items, and returns the old ones. $http holds on to the list itself. */
function replaceItems<T>(list: T[], items: T[]): T[] {
  const old = list.splice(0, list.length);
  items.forEach((item) => list.push(item));
  return old;
}

/**
 * Builds $http with the guard around its interceptors. That has to wait until $http is first needed,
 * when every config block has registered its own. If none of ours is among them, the guard has no
 * hooks and $http is returned as it is.
 */
function buildHttp(
  $injector: ng.auto.IInjectorService,
  runtime: Runtime,
  provider: HttpProvider,
  $get: unknown,
): unknown {
  const guard = createGuard(runtime);
  const { interceptors, responseInterceptors = [] } = provider;

  function instantiate<T>(factory: Factory): T {
    return isString(factory) ? $injector.get<T>(factory) : $injector.invoke<T>(factory as () => T);
  }

  /** 1.2 would run these between the network and the guard, so they join the chain in its form. */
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
    [() => guard.callerEnd].concat(
      interceptors.map((factory) => () => guard.seat(instantiate(factory))),
      legacy.map((factory) => () => asInterceptor(factory)).reverse(),
      guard.networkEnd.map((hooks) => () => hooks),
    ),
  );
  try {
    const $http = $injector.invoke($get as () => ng.IHttpService, provider);
    return guard.follows.length ? decorateHttp($http, guard) : $http;
  } finally {
    replaceItems(interceptors, registered);
    replaceItems(responseInterceptors, legacy);
  }
}

export function guardHttp(provider: HttpProvider): void {
  const { $get } = provider;
  provider.$get = [
    '$injector',
    RUNTIME,
    ($injector: ng.auto.IInjectorService, runtime: Runtime) =>
      buildHttp($injector, runtime, provider, $get),
  ];
}
