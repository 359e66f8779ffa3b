import type { Injector } from './injection';

export type Locals = Record<string, unknown> | undefined;

interface Invoker {
  invoke(factory: unknown, self?: unknown, locals?: Locals, serviceName?: string): unknown;
}

/**
 * Builds a service, and hands chosen factories other dependencies than the app's. A decorator would
 * change those dependencies for the whole app, and could not get beneath decorators that were
 * registered earlier. AngularJS calls every factory through `$injector.invoke`, so we step in there
 * for as long as `build` runs.
 *
 * @param change Gets the `this` of each call, which for a provider's `$get` is the provider.
 */
export function withLocals<T>(
  $injector: Injector,
  change: (self: unknown, locals: Locals) => Locals,
  build: () => T,
): T {
  const injector = $injector as Invoker;
  const { invoke } = injector;
  injector.invoke = (factory, self, locals, serviceName) =>
    invoke(factory, self, change(self, locals), serviceName);
  try {
    return build();
  } finally {
    injector.invoke = invoke;
  }
}
