import type { HttpLatencyProvider, HttpLatencyService, LatencyOptions } from '../public';
import { demand, flag, kindOf, readOptions, type Kinds } from '../support/input';
import { compileMatcher } from '../support/matcher';
import { seededRandom } from './random';
import { latencyRange, type LatencySettings, type Options } from './settings';

const optionKinds: Kinds<Options> = {
  delay: latencyRange,
  delayErrors: flag,
  seed: kindOf('an integer', (value) => typeof value === 'number' && value % 1 === 0),
  enabled: flag,
};

function configure(settings: LatencySettings, where: string, options: LatencyOptions): void {
  const { seed } = readOptions<Options>(settings, optionKinds, where, options);
  if (seed !== undefined && options.seed === seed) settings.random = seededRandom(seed);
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
        delay: demand(latencyRange, 'httpLatencyProvider.rule delay', delay),
      });
      return provider;
    },
  };
  return provider;
}

export function createLatencyService(settings: LatencySettings): HttpLatencyService {
  return { configure: (options) => configure(settings, 'httpLatency.configure', options) };
}
