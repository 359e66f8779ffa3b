import type { Timing } from '../core/gate';
import type { Source } from '../public';
import type { RequestTest } from '../support/matcher';
import { duration, text, type ValueType, type ValueTypes } from '../support/validation';

export interface Options extends Timing {
  label: string;
  slowAfter: number | false;
  slowLabel: string;
}

/** What an app told `httpSpinnerProvider`. */
export interface Settings {
  options: Options;
  ignored: RequestTest[];
  groupRules: { name: string; test: RequestTest }[];
  sources: Source[];
  lateStart: boolean;
}

/** An attribute gives `false` as text. */
const durationOrFalse: ValueType<number | false> = {
  accepts: 'false or ' + duration.accepts,
  read: (value) => (value === false || value === 'false' ? false : duration.read(value)),
};

export const optionTypes: ValueTypes<Options> = {
  delay: duration,
  minDuration: duration,
  hideDelay: duration,
  label: text,
  slowAfter: durationOrFalse,
  slowLabel: text,
};

export function createSettings(): Settings {
  return {
    options: {
      delay: 200,
      minDuration: 400,
      hideDelay: 0,
      label: 'Loading',
      slowAfter: 10000,
      slowLabel: 'Still loading',
    },
    ignored: [],
    groupRules: [],
    sources: [],
    lateStart: true,
  };
}
