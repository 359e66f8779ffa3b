import { isArray, isObject, isString } from './angular';
import { assign, includes } from './objects';
import { ignoreErrors, type Runtime } from './runtime';

/** A type of value that users hand us, such as a duration. */
export interface ValueType<T> {
  /** The words that follow "… must be" in an error message. */
  accepts: string;
  /** The value in the form that we keep, or `undefined` if it is not of this type. */
  read(value: unknown): T | undefined;
}

export type ValueTypes<T> = { [Name in keyof T]-?: ValueType<T[Name]> };

export function valueType<T>(accepts: string, test: (value: unknown) => unknown): ValueType<T> {
  return { accepts, read: (value) => (test(value) ? (value as T) : undefined) };
}

export function oneOf<T extends string>(words: T[]): ValueType<T> {
  const quoted = words.map((word) => '"' + word + '"').join(', ');
  return valueType(quoted.replace(/, (?!.*, )/, ' or '), (value) =>
    includes<unknown>(words, value),
  );
}

// These are written out, so that a file which does not use them is built without them.
export const text: ValueType<string> = {
  accepts: 'a string',
  read: (value) => (isString(value) ? value : undefined),
};

export const flag: ValueType<boolean> = {
  accepts: 'true or false',
  read: (value) => (value === !!value ? value : undefined),
};

/** Browsers keep a timer's delay in 32 bits, and fire at once when given more than this. */
export const LONGEST_TIMER = 0x7fffffff;

export const duration: ValueType<number> = {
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

function describeBadValue(name: string, value: unknown, accepts: string): string {
  // `JSON.stringify` misprints NaN and functions, and throws on a cycle, so those go to `String`.
  const json = (isString(value) || isObject(value)) && ignoreErrors(() => JSON.stringify(value));
  return name + ' must be ' + accepts + ', got ' + (json || String(value));
}

export function throwBadValue(name: string, value: unknown, accepts: string): never {
  throw new Error('httpSpinner: ' + describeBadValue(name, value, accepts));
}

/** Reads an argument of a provider or service: a bad one throws. */
export function readArgument<T>(type: ValueType<T>, name: string, value: unknown): T {
  const result = type.read(value);
  return result === undefined ? throwBadValue(name, value, type.accepts) : result;
}

/** Reads an attribute or request flag: an empty one is the fallback, and a bad one warns too. */
export function readOrWarn<T>(
  runtime: Runtime,
  type: ValueType<T>,
  name: string,
  value: unknown,
  fallback: T,
): T {
  if (value === null || isBlank(value)) return fallback;
  const result = type.read(value);
  if (result !== undefined) return result;
  runtime.warnOnce(describeBadValue(name, value, type.accepts) + '; using the default');
  return fallback;
}

/** Reads an options object into `target`: all of it, or none if any option is bad. */
export function readOptions<T extends object>(
  target: T,
  types: ValueTypes<T>,
  where: string,
  options: unknown,
): T {
  const names = Object.keys(types);
  const read: Partial<T> = {};
  if (!isObject(options) || isArray(options))
    throwBadValue(where + ' options', options, 'an object');
  Object.keys(options).forEach((name) => {
    const value = (options as Record<string, unknown>)[name];
    const option = where + ' option';
    if (names.indexOf(name) < 0) throwBadValue(option, name, 'one of ' + names.join(', '));
    if (!isBlank(value))
      read[name as keyof T] = readArgument(types[name as keyof T], option + ' ' + name, value);
  });
  return assign(target, read);
}
