import { isArray } from '../support/angular';
import { duration, type Kind } from '../support/input';
import type { RequestTest } from '../support/matcher';

type Range = [min: number, max: number];

export interface Options {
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

export function createLatencySettings(): LatencySettings {
  return { delay: [3000, 3000], delayErrors: false, enabled: true, rules: [], random: Math.random };
}
