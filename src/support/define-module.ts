import { angular, noop } from './angular';
import type { Module, Name } from './injection';
import { ignoreErrors } from './runtime';

export function createModule(name: string, requires: string[]): Module {
  return angular.module(name, requires) as unknown as Module;
}

/**
 * Defines a module and returns its name. Each built file brings the modules that it needs, so on a
 * page with several, or with one twice, the first definition serves them all.
 */
export function defineModule(
  name: string,
  requires: string[],
  wire: (module: Module) => unknown = noop,
): string {
  // Looking up a module that does not exist throws.
  if (!ignoreErrors(() => angular.module(name))) wire(createModule(name, requires));
  return name;
}

/**
 * The name of a private module or service. Files of one release share these. A file of another
 * release expects other members in them, so it must get its own.
 */
export function privateName<T>(name: string): Name<T> {
  return ('$$hs' + name + VERSION) as Name<T>;
}
