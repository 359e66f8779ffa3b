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
import { createRandom } from './random';
import { bandwidth, latencyRange, PRESETS, type LatencySettings, type Options } from './settings';
import type { SimulatorState } from './state';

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

function configure(settings: LatencySettings, where: string, options: LatencyOptions): Options {
  const given = readOptions({} as Options, optionTypes, where, options);
  assign(settings, given.preset && PRESETS[given.preset], given);
  if (given.preset || given.delay) settings.delayGiven = true;
  return given;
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
  return () => remove(settings.failures, rule);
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

export function createLatencyService(
  settings: LatencySettings,
  state: SimulatorState,
): HttpLatencyService {
  return {
    configure(options) {
      const { seed } = configure(settings, 'httpLatency.configure', options);
      if (seed !== undefined) state.random = createRandom(seed);
      state.changed.emit();
    },
    fail(matcher, how, rate) {
      const undo = addFailure(settings, 'httpLatency.fail', matcher, how, rate);
      state.changed.emit();
      return () => {
        undo();
        state.changed.emit();
      };
    },
  };
}
