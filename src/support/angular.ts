export const angular = LOADED_ANGULAR;

// angular-loader's stub has `module`, but no `version`.
if (!angular || !angular.version) {
  throw new Error('httpSpinner: AngularJS is missing; load angular.js before http-spinner.js');
}

export const { isArray, isFunction, isObject, isString, noop } = angular;

/**
 * The private members of `$rootScope` that we read. They are the same from 1.2 to 1.8, but an app's
 * spec may put a stub in its place that has none of them.
 */
export interface RootScope extends ng.IRootScopeService {
  $$phase: '$apply' | '$digest' | null;
  $$asyncQueue?: unknown[];
  $$listeners?: Record<string, unknown>;
  $$listenerCount?: Record<string, number>;
  $$postDigestQueue?: unknown[];
  $$postDigest?(callback: () => void): void;
}

/** Whether the running AngularJS is 1.`minor`.`dot` or later. */
export function isAtLeast(minor: number, dot = 0): boolean {
  const { version } = angular;
  return version.minor > minor || (version.minor === minor && version.dot >= dot);
}
