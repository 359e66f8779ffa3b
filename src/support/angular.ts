import imported from 'angular';

// The import does not always hold AngularJS: a RequireJS shim without `exports` gives nothing, and
// early npm releases give an empty object. The global is there in both cases.
export const angular = imported && 'module' in imported ? imported : window.angular;

if (!angular || !angular.module) {
  throw new Error('httpSpinner: AngularJS is missing; load angular.js before http-spinner.js');
}

export const { isArray, isFunction, isObject, isString, noop } = angular;

/** The private members of `$rootScope` that we read. They are the same from 1.2 to 1.8. */
export interface RootScope extends ng.IRootScopeService {
  $$phase: '$apply' | '$digest' | null;
  $$asyncQueue: unknown[];
  $$listeners: Record<string, unknown>;
  $$listenerCount: Record<string, number>;
  $$postDigestQueue: unknown[];
  $$postDigest(callback: () => void): void;
}

/** Whether the running AngularJS is 1.`minor`.`dot` or later. */
export function isAtLeast(minor: number, dot = 0): boolean {
  const { version } = angular;
  return version.minor > minor || (version.minor === minor && version.dot >= dot);
}
