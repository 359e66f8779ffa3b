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

/**
 * The name of a private module or service. Files of one release share these. A file of another
 * release expects other members in them, so it must get its own.
 */
export function privateName(name: string): string {
  return '$$hs' + name + VERSION;
}
