import { isArray, isString } from '../../support/angular';
import { assign } from '../../support/objects';
import { throwBadValue } from '../../support/validation';
import { isWork } from './tracker';

export const TEMPLATE_URL = 'angular-busy.html';

export const MESSAGE = 'Please Wait...';

const SPOKES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map(
  (n) => '<div class="bar' + n + '"></div>',
);

export const TEMPLATE =
  '<div class="cg-busy-default-wrapper"><div class="cg-busy-default-sign">' +
  ('<div class="cg-busy-default-spinner">' + SPOKES.join('') + '</div>') +
  '<div class="cg-busy-default-text">{{$message}}</div></div></div>';

export interface Options {
  promise?: unknown;
  message: unknown;
  backdrop?: unknown;
  templateUrl: string;
  delay: unknown;
  minDuration: unknown;
  wrapperClass: string;
}

/** The built-in options, and over them the app's `cgBusyDefaults`. */
export function withDefaults(appDefaults: unknown): Options {
  const builtIn: Options = {
    templateUrl: TEMPLATE_URL,
    delay: 0,
    minDuration: 0,
    backdrop: true,
    message: MESSAGE,
    wrapperClass: 'cg-busy cg-busy-animation',
  };
  return assign(builtIn, appDefaults);
}

/** The value of `cg-busy` is the work itself, or options. A deferred has a `promise`, so it is the latter. */
export function readValue(value: unknown, defaults: Options): Options {
  if (value && isString(value))
    throwBadValue('cg-busy', value, 'a promise, a list of them or options');
  const given = !value || isArray(value) || isWork(value) ? { promise: value } : value;
  const options = assign({} as Options, defaults, given);
  options.templateUrl = options.templateUrl || defaults.templateUrl;
  return options;
}
