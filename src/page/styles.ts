/** By AngularJS's rule: a bare `ng-csp` forbids inline styles, and one with a value may name them. */
function inlineStylesAllowed(): boolean {
  const marked = document.querySelector('[ng-csp],[data-ng-csp]');
  const rules = marked && (marked.getAttribute('ng-csp') || marked.getAttribute('data-ng-csp'));
  return !marked || (!!rules && rules.indexOf('no-inline-style') < 0);
}

/**
 * A run block that adds a stylesheet, once for the page, and ahead of the page's so that those win.
 * A page whose app does not depend on us gets none.
 */
export function stylesRunBlock(css: string): () => void {
  let style: HTMLElement | undefined;
  return () => {
    if (style?.parentNode || !inlineStylesAllowed()) return;
    style = document.createElement('style');
    style.textContent = css;
    document.head.insertBefore(style, document.head.firstChild);
  };
}
