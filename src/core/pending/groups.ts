import { isString } from '../../support/angular';
import type { ValueType } from '../../support/validation';

/** The page-wide group. An empty name means it too. */
export const DEFAULT_GROUP = 'default';

export const groupNames: ValueType<string[]> = {
  accepts: 'a string or a list of strings',
  read(value) {
    const names = ([] as unknown[]).concat(value);
    if (!names.every(isString)) return undefined;
    return (names.length ? names : [''])
      .map((name) => name || DEFAULT_GROUP)
      .filter((name, index, all) => all.indexOf(name) === index);
  },
};
