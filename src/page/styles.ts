/** By AngularJS's rule: a bare `ng-csp` forbids inline styles, and one with a value may name them. */
function inlineStylesAllowed(): boolean {
  const marked = document.querySelector('[ng-csp],[data-ng-csp]');
  const rules = marked && (marked.getAttribute('ng-csp') || marked.getAttribute('data-ng-csp'));
  return !marked || (!!rules && rules.indexOf('no-inline-style') < 0);
}

/** Adds our styles ahead of the page's, so that the page's win. */
export function addStyles(css: string): void {
  if (!inlineStylesAllowed()) return;
  const style = document.createElement('style');
  style.textContent = css;
  document.head.insertBefore(style, document.head.firstChild);
}
