import { angular } from '../../support/angular';
import type { Runtime } from '../../support/runtime';
import type { BeginRequest } from './requests';

interface AjaxOptions {
  type: string;
  url: string;
  /** One for each app on the page that counts the request. */
  $$hsEnds?: (() => void)[];
}

type OnSend = (event: unknown, xhr: unknown, options: AjaxOptions) => void;

interface JQuery {
  (target: Document): Record<'on' | 'off', (event: string, handler: OnSend) => void>;
  ajaxPrefilter?(types: string, prefilter: typeof endWithRequest): void;
  $$hsPrefiltered?: boolean;
}

/**
 * Once a callback of a request has thrown, jQuery runs no more of them. So ours must come before
 * the caller's, and only a prefilter can add one that early. A prefilter cannot be removed, so
 * there is one for the page, and it holds on to no app.
 */
function endWithRequest(
  options: AjaxOptions,
  _: unknown,
  xhr: { always(callback: () => void): void },
): void {
  xhr.always(() => options.$$hsEnds?.forEach((end) => end()));
}

/** Returns whether the page has a jQuery that can make requests. */
export function followJQuery(runtime: Runtime, beginRequest: BeginRequest): boolean {
  // After `noConflict`, AngularJS may be all that still has it.
  const jQuery = ((window as { jQuery?: unknown }).jQuery || angular.element) as JQuery;
  if (!jQuery.ajaxPrefilter) return false;
  if (!jQuery.$$hsPrefiltered) jQuery.ajaxPrefilter('+*', endWithRequest);
  jQuery.$$hsPrefiltered = true;

  const onSend: OnSend = (_event, _xhr, options) => {
    options.$$hsEnds = (options.$$hsEnds || []).concat(beginRequest(options.type, options.url));
  };
  jQuery(document).on('ajaxSend', onSend);
  runtime.onDestroy(() => jQuery(document).off('ajaxSend', onSend));
  return true;
}
