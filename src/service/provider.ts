import type { HttpSpinnerProvider, Source } from '../public';
import { compileMatcher } from '../support/matcher';
import { includes } from '../support/objects';
import { flag, readArgument, oneOf, readOptions, text } from '../support/validation';
import { optionTypes, type Settings } from './settings';

const source = oneOf<Source>(['routes', 'jquery', 'fetch']);

export function createSpinnerProvider(settings: Settings): HttpSpinnerProvider {
  const provider: HttpSpinnerProvider = {
    defaults(options) {
      readOptions(settings.options, optionTypes, 'httpSpinnerProvider.defaults', options);
      return provider;
    },
    ignore(matcher) {
      settings.ignored.push(compileMatcher('httpSpinnerProvider.ignore', matcher));
      return provider;
    },
    follow(...sources) {
      sources
        .map((given) => readArgument(source, 'httpSpinnerProvider.follow source', given))
        .forEach((name) => includes(settings.sources, name) || settings.sources.push(name));
      return provider;
    },
    lateStart(enabled) {
      settings.lateStart = readArgument(flag, 'httpSpinnerProvider.lateStart value', enabled);
      return provider;
    },
    group(name, matcher) {
      settings.groupRules.push({
        name: readArgument(text, 'httpSpinnerProvider.group name', name),
        test: compileMatcher('httpSpinnerProvider.group', matcher),
      });
      return provider;
    },
  };
  return provider;
}
