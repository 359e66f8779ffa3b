import { angular } from '../../support/angular';
import { remove } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import type { BeginRequest, FollowedRequest } from './requests';

const SEND = 'ajaxSend.httpSpinner';

interface AjaxOptions {
  type: string;
  url: string;
  hasContent: boolean;
  data?: unknown;
  xhr(): XMLHttpRequest;
  dataFilter?: (...args: unknown[]) => unknown;
  /** Starts counting this request. */
  $$hsBegin?(): void;
}

interface JqXhr {
  statusText: string;
  state(): string;
  always(callback: () => void): void;
  setRequestHeader(name: string, value: string): unknown;
}

interface JQuery {
  (target: Document): Record<'on' | 'off', (event: string, handler: typeof onSend) => void>;
  ajaxPrefilter?(
    types: string,
    prefilter: (options: AjaxOptions, given: unknown, xhr: JqXhr) => void,
  ): void;
  /** One for each app on the page that follows this jQuery. */
  $$hsApps?: BeginRequest[];
}

function onSend(_event: unknown, xhr: JqXhr, options: AjaxOptions): void {
  // An earlier handler of `ajaxSend` may have aborted the request.
  if (xhr.state() === 'pending') options.$$hsBegin?.();
}

/**
 * Once a callback of a request has thrown, jQuery runs no more of them. So the one that ends the
 * count must come before the caller's, and only a prefilter can add one that early.
 */
function prepare(apps: BeginRequest[], options: AjaxOptions, xhr: JqXhr): void {
  const headers: Record<string, string> = {};
  const { setRequestHeader } = xhr;
  const { dataFilter } = options;
  let requests: FollowedRequest[] = [];
  const end = (failed: boolean): void => requests.forEach((request) => request.end(failed));

  function begin(): void {
    const { type, url, hasContent, data, xhr: create } = options;
    requests = apps.map((beginRequest) => beginRequest(type, url, headers, options));
    if (!requests.some(({ measure }) => measure)) return;
    options.xhr = () => {
      const native = create.call(options);
      requests.forEach(({ measure }) => measure?.(native, hasContent ? data : undefined));
      return native;
    };
  }

  // jQuery sets the `headers` option this way too.
  xhr.setRequestHeader = (name, value) => setRequestHeader.call(xhr, name, (headers[name] = value));
  xhr.always(() => end(xhr.state() === 'rejected' && xhr.statusText !== 'abort'));
  options.$$hsBegin = begin;
  if (!dataFilter) return;
  // If this throws, jQuery never settles the request.
  options.dataFilter = function (...args) {
    try {
      return dataFilter.apply(this, args);
    } catch (error) {
      end(true);
      throw error;
    }
  };
}

/** A prefilter cannot be removed, so there is one for the page, and apps join and leave its list. */
function addPrefilter(jQuery: JQuery): BeginRequest[] {
  const apps: BeginRequest[] = [];
  jQuery.ajaxPrefilter!('+*', (options, _given, xhr) => {
    if (!apps.length) return;
    prepare(apps, options, xhr);
    // Ours goes last, since a request is never sent if a handler of `ajaxSend` throws.
    jQuery(document).off(SEND, onSend);
    jQuery(document).on(SEND, onSend);
  });
  return apps;
}

/** Returns whether the page has a jQuery that can make requests. */
export function followJQuery(runtime: Runtime, beginRequest: BeginRequest): boolean {
  // After `noConflict`, AngularJS may be all that still has it.
  const jQuery = ((window as { jQuery?: unknown }).jQuery || angular.element) as JQuery;
  if (!jQuery.ajaxPrefilter) return false;
  // If the minifier moved the prefilter here, it would hold this app for good.
  const apps = (jQuery.$$hsApps = jQuery.$$hsApps || /*#__NOINLINE__*/ addPrefilter(jQuery));
  apps.push(beginRequest);
  runtime.onDestroy(() => {
    remove(apps, beginRequest);
    if (!apps.length) jQuery(document).off(SEND, onSend);
  });
  return true;
}
