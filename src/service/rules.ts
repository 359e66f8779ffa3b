import { groupNames } from '../core/pending/groups';
import type { RequestTest } from '../support/matcher';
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
