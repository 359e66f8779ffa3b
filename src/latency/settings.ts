import type { HttpLatencyProvider, HttpLatencyService, LatencyOptions } from '../public';
import { isArray } from '../support/angular';
import { demand, duration, flag, kindOf, readOptions } from '../support/input';
import type { Kind, Kinds } from '../support/input';
import { compileMatcher, type RequestTest } from '../support/matcher';
import { seededRandom } from './random';

export type Range = [min: number, max: number];

interface Options {
  delay: Range;
  delayErrors: boolean;
  seed?: number;
  enabled: boolean;
}

export interface LatencySettings extends Options {
  rules: { test: RequestTest; delay: Range }[];
  random(): number;
}

export const latencyRange: Kind<Range> = {
  accepts: duration.accepts + ', [min, max] or false',
  read(value) {
    const ends: unknown[] = isArray(value) ? value : value === false ? [0, 0] : [value, value];
    const [min, max] = ends.map(duration.read);
    return ends.length === 2 && min! <= max! ? [min!, max!] : undefined;
  },
};

const optionKinds: Kinds<Options> = {
  delay: latencyRange,
  delayErrors: flag,
  seed: kindOf('an integer', (value) => typeof value === 'number' && value % 1 === 0),
  enabled: flag,
};

export function createLatencySettings(): LatencySettings {
  return { delay: [3000, 3000], delayErrors: false, enabled: true, rules: [], random: Math.random };
}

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
