import { angular, extend, noop } from './angular';
import { quietly } from './runtime';

/**
 * Defines a module and returns its name. Each built file brings the modules that it needs, so on a
 * page with several, or with one twice, the first definition serves them all.
 */
export function defineModule(
  name: string,
  requires: string[],
  wire: (module: ng.IModule) => unknown = noop,
): string {
  // Looking up a module that does not exist throws.
  if (!quietly(() => angular.module(name))) wire(angular.module(name, requires));
  return name;
}

/** A provider that makes one app's settings, and shares them with its services under `name`. */
export function providerOf<T>(
  name: string,
  create: () => T,
  createProvider: (settings: T) => object,
  $get: unknown,
): ng.IServiceProviderFactory[] {
  function provider($provide: ng.auto.IProvideService): unknown {
    const settings = create();
    $provide.value(name, settings);
    return extend(createProvider(settings), { $get });
  }
  return ['$provide', provider] as ng.IServiceProviderFactory[];
}
