import { isArray, isFunction, isObject, isString } from './angular';
import { assign, includes } from './objects';
import { quietly, type Runtime } from './runtime';

/** A kind of value that users hand us. */
export interface Kind<T> {
  /** Completes "… must be". */
  accepts: string;
  /** The value in the form we keep, or `undefined` if it is not of this kind. */
  read(value: unknown): T | undefined;
}

export type Kinds<T> = { [Name in keyof T]-?: Kind<T[Name]> };

export function kindOf<T>(accepts: string, test: (value: unknown) => unknown): Kind<T> {
  return { accepts, read: (value) => (test(value) ? (value as T) : undefined) };
}

export function oneOf<T extends string>(words: T[]): Kind<T> {
  const quoted = words.map((word) => '"' + word + '"').join(', ');
  return kindOf(quoted.replace(/, (?!.*, )/, ' or '), (value) => includes<unknown>(words, value));
}

export const text = kindOf<string>('a string', isString);
export const flag = kindOf<boolean>('true or false', (value) => value === !!value);
export const callback = kindOf<() => void>('a function', isFunction);

/** Timers fire at once when given more. */
export const LONGEST_TIMER = 0x7fffffff;

export const duration: Kind<number> = {
  accepts: 'a duration from 0 to 2147483647 ms, such as 200, "200ms" or "0.5s"',
  read(value) {
    const parts = isString(value) && /^\s*(\d*\.?\d+)\s*(ms|(s))?\s*$/i.exec(value);
    const ms = parts ? +(parts[1] + (parts[3] ? 'e3' : '')) : value;
    return typeof ms === 'number' && ms >= 0 && ms <= LONGEST_TIMER ? ms : undefined;
  },
};

function isBlank(value: unknown): boolean {
  return value === undefined || (isString(value) && !value.trim());
}

function complaint(name: string, value: unknown, accepts: string): string {
  // JSON has no word for NaN, functions or cycles.
  const json = (isString(value) || isObject(value)) && quietly(() => JSON.stringify(value));
  return name + ' must be ' + accepts + ', got ' + (json || String(value));
}

export function refuse(name: string, value: unknown, accepts: string): never {
  throw new Error('httpSpinner: ' + complaint(name, value, accepts));
}

/** Reads an argument of a provider or service: a bad one throws. */
export function demand<T>(kind: Kind<T>, name: string, value: unknown): T {
  const result = kind.read(value);
  return result === undefined ? refuse(name, value, kind.accepts) : result;
}

/** Reads an attribute or request flag: an empty one is the fallback, and a bad one warns too. */
export function tolerate<T>(
  runtime: Runtime,
  kind: Kind<T>,
  name: string,
  value: unknown,
  fallback: T,
): T {
  if (value === null || isBlank(value)) return fallback;
  const result = kind.read(value);
  if (result !== undefined) return result;
  runtime.warnOnce(complaint(name, value, kind.accepts) + '; using the default');
  return fallback;
}

/** Reads an options object into `target`: all of it, or none if any option is bad. */
export function readOptions<T extends object>(
  target: T,
  kinds: Kinds<T>,
  where: string,
  options: unknown,
): T {
  const names = Object.keys(kinds);
  const read: Partial<T> = {};
  if (!isObject(options) || isArray(options)) refuse(where + ' options', options, 'an object');
  Object.keys(options).forEach((name) => {
    const value = (options as Record<string, unknown>)[name];
    const option = where + ' option';
    if (names.indexOf(name) < 0) refuse(option, name, 'one of ' + names.join(', '));
    if (!isBlank(value))
      read[name as keyof T] = demand(kinds[name as keyof T], option + ' ' + name, value);
  });
  return assign(target, read);
}
