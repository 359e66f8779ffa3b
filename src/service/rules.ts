import { groupNames } from '../core/pending/groups';
import type { RequestTest } from '../support/matcher';
import type { Runtime } from '../support/runtime';
import { readOrWarn, text } from '../support/validation';
import type { Settings } from './settings';

/** The groups that the provider's rules give a request, or none if they leave it out. */
export function groupsByRule(
  settings: Settings,
  matches: (test: RequestTest) => unknown,
): string[] {
  if (settings.ignored.some(matches)) return [];
  const names = settings.groupRules.filter((rule) => matches(rule.test)).map((rule) => rule.name);
  return groupNames.read(names)!;
}

export function isFlaggedOut(config: ng.IRequestConfig): boolean {
  return !!(config.nointercept || config.ignoreLoadingBar);
}

/** The groups of a request, once its own flags are applied to those that the rules gave it. */
export function groupsByFlag(
  runtime: Runtime,
  config: ng.IRequestConfig,
  ruled: string[],
): string[] {
  if (isFlaggedOut(config) || !ruled.length) return [];
  return readOrWarn(runtime, groupNames, 'spinnerGroup', config.spinnerGroup, ruled);
}

export function messageOf(runtime: Runtime, config: ng.IRequestConfig): string {
  return readOrWarn(runtime, text, 'spinnerMessage', config.spinnerMessage, '');
}
