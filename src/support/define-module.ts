import { angular, noop } from './angular';
import { ignoreErrors } from './runtime';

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
  if (!ignoreErrors(() => angular.module(name))) wire(angular.module(name, requires));
  return name;
}
