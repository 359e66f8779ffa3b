import { angular, isFunction, isObject } from './angular';
import { urlOf } from './matcher';
import { eachEntry } from './objects';

function queryOf({ params, paramSerializer }: ng.IRequestConfig): string {
  if (isFunction(paramSerializer)) return paramSerializer(params);
  // Before 1.4 a config has no `paramSerializer`, so we build the query ourselves.
  const pairs: string[] = [];
  eachEntry(params as Record<string, unknown>, (value, name) => {
    if (value == null) return;
    const printed = isObject(value) ? angular.toJson(value) : (value as string);
    pairs.push(encodeURIComponent(name) + '=' + encodeURIComponent(printed));
  });
  return pairs.join('&');
}

/** The URL with its `params`, and without the fragment, which is never sent. */
export function fullUrl(config: ng.IRequestConfig): string {
  const url = urlOf(config).split('#')[0];
  const query = queryOf(config);
  return query ? url + (url.indexOf('?') < 0 ? '?' : '&') + query : url;
}

/** Masks credentials and query values. A part with no `=` may be a bare token, so it goes too. */
export function maskUrl(url: string): string {
  return url
    .replace(/^([^/?]*\/\/)[^/?]*@/, '$1***@')
    .replace(/\?[^]*/, (query) => query.replace(/(^\?|&)([^&=]*=)?[^&]*/g, '$1$2***'));
}
