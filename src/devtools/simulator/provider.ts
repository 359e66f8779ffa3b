import type {
  HttpLatencyProvider,
  HttpLatencyService,
  LatencyOptions,
  Matcher,
} from '../../public';
import { compileMatcher } from '../../support/matcher';
import { assign, remove } from '../../support/objects';
import {
  readArgument,
  flag,
  valueType,
  oneOf,
  readOptions,
  type ValueTypes,
} from '../../support/validation';
import { failure } from './failures';
import { seededRandom } from './random';
import { bandwidth, latencyRange, PRESETS, type LatencySettings, type Options } from './settings';

const optionTypes: ValueTypes<Options> = {
  preset: oneOf(Object.keys(PRESETS) as (keyof typeof PRESETS)[]),
  delay: latencyRange,
  bandwidth,
  offline: flag,
  delayErrors: flag,
  seed: valueType('an integer', (value) => typeof value === 'number' && value % 1 === 0),
  enabled: flag,
};

const share = valueType<number>(
  'a number from 0 to 1',
  (value) => typeof value === 'number' && value >= 0 && value <= 1,
);

function configure(settings: LatencySettings, where: string, options: LatencyOptions): void {
  const given = readOptions({} as Options, optionTypes, where, options);
  assign(settings, given.preset && PRESETS[given.preset], given);
  if (given.preset || given.delay) settings.delayGiven = true;
  if (given.seed !== undefined) settings.random = seededRandom(given.seed);
  settings.changed.emit();
}

/** Returns the undo. */
function addFailure(
  settings: LatencySettings,
  where: string,
  matcher: Matcher,
  how: unknown,
  rate: unknown = 1,
): () => void {
  const rule = {
    test: compileMatcher(where, matcher),
    how: readArgument(failure, where + ' how', how),
    rate: readArgument(share, where + ' rate', rate),
  };
  settings.failures.push(rule);
  settings.changed.emit();
  return () => {
    remove(settings.failures, rule);
    settings.changed.emit();
  };
}

export function createLatencyProvider(settings: LatencySettings): HttpLatencyProvider {
  const provider: HttpLatencyProvider = {
    defaults(options) {
      configure(settings, 'httpLatencyProvider.defaults', options);
      return provider;
    },
    rule(matcher, delay) {
      settings.rules.push({
        test: compileMatcher('httpLatencyProvider.rule', matcher),
        delay: readArgument(latencyRange, 'httpLatencyProvider.rule delay', delay),
      });
      return provider;
    },
    fail(matcher, how, rate) {
      addFailure(settings, 'httpLatencyProvider.fail', matcher, how, rate);
      return provider;
    },
  };
  return provider;
}

export function createLatencyService(settings: LatencySettings): HttpLatencyService {
  return {
    configure: (options) => configure(settings, 'httpLatency.configure', options),
    fail: (matcher, how, rate) => addFailure(settings, 'httpLatency.fail', matcher, how, rate),
  };
}
