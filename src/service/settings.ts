import type { Timing } from '../core/gate';
import type { Source } from '../public';
import { createEmitter, type Emitter } from '../support/emitter';
import type { RequestTest } from '../support/matcher';
import { duration, text, type ValueTypes } from '../support/validation';

export interface Options extends Timing {
  label: string;
  slowAfter: number;
  slowLabel: string;
}

/** What an app told `httpSpinnerProvider`, and what the interceptor shares with the rest. */
export interface Settings {
  options: Options;
  /** The options were changed at run time. */
  changed: Emitter;
  ignored: RequestTest[];
  groupRules: { name: string; test: RequestTest }[];
  sources: Source[];
  registered?: boolean;
  /**
   * Busy buttons that want to hear of each call. One is told whether the request drives an indicator,
   * and returns what to call when it ends.
   */
  witnesses: ((loading: boolean) => (() => void) | undefined)[];
}

export const optionTypes: ValueTypes<Options> = {
  delay: duration,
  minDuration: duration,
  hideDelay: duration,
  label: text,
  slowAfter: duration,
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
    changed: createEmitter(),
    ignored: [],
    groupRules: [],
    sources: [],
    witnesses: [],
  };
}
