import type { Preset } from '../../public';
import { isArray } from '../../support/angular';
import type { RequestTest } from '../../support/matcher';
import { duration, type ValueType } from '../../support/validation';
import type { Failure } from './failures';

type Range = [min: number, max: number];
/** In kbit/s, which is also bits for each millisecond. */
export type Bandwidth = [down: number, up: number];

/** A terabit a second stands for `Infinity`, with which no time could be worked out. */
const FASTEST = 1e9;

/** What `false` is read as. On a request or in a rule it spares the bandwidth's time too. */
export const NO_LATENCY: Range = [0, 0];

export interface Options {
  preset?: Preset;
  delay: Range;
  bandwidth: Bandwidth | false;
  offline: boolean;
  delayErrors: boolean;
  seed?: number;
  enabled: boolean;
}

export interface FailureRule {
  test: RequestTest;
  how: Failure;
  rate: number;
}

export interface LatencySettings extends Options {
  rules: { test: RequestTest; delay: Range }[];
  failures: FailureRule[];
  /** Whether anyone has chosen `delay`. */
  delayGiven?: boolean;
}

/** The figures of Chrome's DevTools, whose throttling slows a failure like any other answer. */
export const PRESETS: Record<Preset, Pick<Options, 'delay' | 'bandwidth' | 'delayErrors'>> = {
  '3g': { delay: [2000, 2000], bandwidth: [400, 400], delayErrors: true },
  'slow-4g': { delay: [563, 563], bandwidth: [1440, 675], delayErrors: true },
  'fast-4g': { delay: [165, 165], bandwidth: [8100, 1350], delayErrors: true },
};

function asPair(value: unknown): unknown[] {
  return isArray(value) ? value : [value, value];
}

export const latencyRange: ValueType<Range> = {
  accepts: duration.accepts + ', [min, max] or false',
  read(value) {
    if (value === false) return NO_LATENCY;
    const ends = asPair(value);
    const [min, max] = ends.map(duration.read);
    return ends.length === 2 && min! <= max! ? [min!, max!] : undefined;
  },
};

export const bandwidth: ValueType<Bandwidth | false> = {
  accepts: 'kbit/s above 0, [down, up] or false',
  read(value) {
    if (value === false) return value;
    const speeds = asPair(value);
    const valid =
      speeds.length === 2 && speeds.every((speed) => typeof speed === 'number' && speed > 0);
    return valid
      ? (speeds.map((speed) => Math.min(speed as number, FASTEST)) as Bandwidth)
      : undefined;
  },
};

/** Whether the settings alone would slow or fail a request. */
export function isSimulating({
  enabled,
  delay,
  bandwidth,
  offline,
  rules,
  failures,
}: LatencySettings): boolean {
  return enabled && !!(delay[1] || bandwidth || offline || rules.length || failures.length);
}

export function createLatencySettings(): LatencySettings {
  return {
    delay: [3000, 3000],
    bandwidth: false,
    offline: false,
    delayErrors: false,
    enabled: true,
    rules: [],
    failures: [],
  };
}
