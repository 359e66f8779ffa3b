import { closest, isSubmitButton } from '../../page/dom';
import { angular, isString } from '../../support/angular';
import type { Runtime } from '../../support/runtime';

/** Calls back with a template, at once if it is cached. Fetching it is not loading. */
function loadTemplate(runtime: Runtime, name: string, use: (html: string) => void): void {
  const cache = runtime.get('$templateCache');
  const cached = cache.get(name);
  if (isString(cached)) return use(cached);

  function complain(): void {
    runtime.warnOnce('spinner-template "' + name + '" could not be loaded; using the ring');
  }
  runtime.tryAndReport(() => {
    // As for ng-include, a template from another origin has to be trusted.
    const url = runtime.get<ng.ISCEService>('$sce').getTrustedResourceUrl(name) as string;
    const config = { cache, nointercept: true, ignoreLoadingBar: true, transformResponse: [] };
    runtime
      .get('$http')
      .get<string>(url, config)
      // An interceptor may have unwrapped the response.
      .then((response) => use(isString(response) ? response : response.data), complain);
  });
}

/** A `<button>` submits unless it says otherwise, and here that would be the form beneath the cover. */
function keepFromOuterForm(this: HTMLElement, event: Event): void {
  const button = closest(event.target as Element, isSubmitButton) as HTMLButtonElement | undefined;
  if (button && !this.contains(button.form)) event.preventDefault();
}

/**
 * A template's watchers must go when it does, so it needs a scope of its own. But an expression such
 * as `cancelled = true` must still set the host's value. So every word in the template becomes a
 * property of the child that reads and writes the host's scope.
 */
function createScopeFor(html: string, parent: ng.IScope): ng.IScope {
  const child = parent.$new();
  const values = parent as unknown as Record<string, unknown>;
  (html.match(/[\w$]+/g) || []).forEach((word) => {
    if (word in Object.prototype || word.charAt(0) === '$') return;
    Object.defineProperty(child, word, {
      configurable: true,
      get: () => values[word],
      set(this: object, value: unknown) {
        // A scope further in, such as that of ng-repeat, keeps its values to itself as usual.
        const own = { value, configurable: true, enumerable: true, writable: true };
        if (this === child) values[word] = value;
        else Object.defineProperty(this, word, own);
      },
    });
  });
  return child;
}

export interface Template {
  /** Shows the named template, or none. */
  set(name: string | undefined): void;
}

/** Keeps a template compiled against a scope, and tells `onContent` of its element, or of none. */
export function createTemplate(
  runtime: Runtime,
  scope: ng.IScope,
  onContent: (content?: HTMLElement) => void,
): Template {
  let current: string | undefined;
  let content: JQLite | undefined;
  let contentScope: ng.IScope | undefined;

  function clear(): void {
    contentScope?.$destroy();
    content?.remove();
    content = contentScope = undefined;
  }

  function use(html: string): void {
    // A template that was asked for twice may arrive twice.
    clear();
    const holder = document.createElement('div');
    holder.className = 'hs-content';
    holder.innerHTML = html;
    holder.addEventListener('click', keepFromOuterForm);
    content = angular.element(holder);
    contentScope = createScopeFor(html, scope);
    runtime.get('$compile')(content)(contentScope);
    onContent(holder);
  }

  return {
    set(name) {
      if (name === current) return;
      current = name;
      clear();
      onContent();
      if (name) loadTemplate(runtime, name, (html) => name === current && use(html));
    },
  };
}
