import type { HttpSpinnerProvider } from '../public';
import { demand, readOptions, text } from '../support/input';
import { compileMatcher } from '../support/matcher';
import { optionKinds, type Settings } from './settings';

export function createSpinnerProvider(settings: Settings): HttpSpinnerProvider {
  const provider: HttpSpinnerProvider = {
    defaults(options) {
      readOptions(settings.options, optionKinds, 'httpSpinnerProvider.defaults', options);
      return provider;
    },
    ignore(matcher) {
      settings.ignored.push(compileMatcher('httpSpinnerProvider.ignore', matcher));
      return provider;
    },
    group(name, matcher) {
      settings.groupRules.push({
        name: demand(text, 'httpSpinnerProvider.group name', name),
        test: compileMatcher('httpSpinnerProvider.group', matcher),
      });
      return provider;
    },
  };
  return provider;
}
