import { detach } from './dom';

/** By AngularJS's rule: a bare `ng-csp` forbids inline styles, and one with a value may name them. */
function inlineStylesAllowed(): boolean {
  const marked = document.querySelector('[ng-csp],[data-ng-csp]');
  const rules = marked && (marked.getAttribute('ng-csp') || marked.getAttribute('data-ng-csp'));
  return !marked || (!!rules && rules.indexOf('no-inline-style') < 0);
}

/** Puts a `style` ahead of the page's own, so that those win. */
export function attachStyle(style: HTMLStyleElement): void {
  if (!style.parentNode && inlineStylesAllowed())
    document.head.insertBefore(style, document.head.firstChild);
}

/** Adds a stylesheet, or takes it off again. */
export type Stylesheet = (wanted?: boolean) => void;

/** Nothing is added until it is called, so a page whose app does not depend on us gets none. */
export function createStylesheet(css: string): Stylesheet {
  const style = document.createElement('style');
  style.textContent = css;
  return (wanted = true) => (wanted ? attachStyle : detach)(style);
}
