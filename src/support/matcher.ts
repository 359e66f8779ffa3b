import type { Matcher, MatcherFields } from '../public';
import { isArray, isFunction, isString } from './angular';
import type { Runtime } from './runtime';
import { valueType, readOptions, throwBadValue, text } from './validation';

export type RequestTest = (config: ng.IRequestConfig) => boolean;

const urlPattern = valueType<string | RegExp>('a string or a RegExp', isUrlPattern);

function isUrlPattern(value: unknown): value is string | RegExp {
  return isString(value) || value instanceof RegExp;
}

/** A `$sce`-trusted URL is an object that prints as its URL. */
export function urlOf(config: ng.IRequestConfig): string {
  return String(config.url);
}

function sameName(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase();
}

function hasUrl(config: ng.IRequestConfig, url: string | RegExp): boolean {
  // Unlike `test`, `search` keeps no state on a global RegExp.
  return (isString(url) ? urlOf(config).indexOf(url) : urlOf(config).search(url)) >= 0;
}

function hasHeader({ headers = {} }: ng.IRequestConfig, header: string): boolean {
  // A header may be given as a function, which $http runs later and which may return nothing. Until
  // then the header does not count as set.
  return Object.keys(headers).some(
    (name) => sameName(name, header) && headers[name] != null && !isFunction(headers[name]),
  );
}

/**
 * Returns a function that runs a matcher's test on this request. A test that throws does not match,
 * and its error is reported the first time.
 */
export function matching(
  runtime: Runtime,
  config: ng.IRequestConfig,
): (test: RequestTest) => boolean {
  return (test) => !!runtime.tryAndReport(() => test(config), test);
}

/** Checks a matcher now, and returns its test. `where` names the method that was given it. */
export function compileMatcher(where: string, matcher: Matcher): RequestTest {
  if (isFunction(matcher)) return matcher;
  if (isArray(matcher)) {
    const tests = matcher.map((item: Matcher) => compileMatcher(where, item));
    return (config) => tests.some((test) => test(config));
  }

  const fields = isUrlPattern(matcher) ? { url: matcher } : typeof matcher === 'object' && matcher;
  const { method, url, header } = readOptions<MatcherFields>(
    {},
    { method: text, url: urlPattern, header: text },
    where + ' matcher',
    fields || {},
  );
  if (!(method || url || header)) {
    throwBadValue(
      where + ' matcher',
      matcher,
      'part of a URL, a RegExp, { method, url, header }, a function or a list of these',
    );
  }
  return (config) =>
    (!method || sameName(config.method, method)) &&
    (!url || hasUrl(config, url)) &&
    (!header || hasHeader(config, header));
}
