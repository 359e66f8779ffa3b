import { outsideAngular } from '../support/zone';

/** With `<body ui-view>` there is no body at all until the first view is in. */
export function pageBody(): HTMLElement {
  return document.body || document.documentElement;
}

/**
 * Puts an element on `body`, and puts it back whenever a router replaces `body` or its content.
 * Returns the function that stops putting it back.
 */
export function keepOnBody(element: Element): () => void {
  const observer = outsideAngular(() => new MutationObserver(attach));

  function attach(): void {
    const body = pageBody();
    if (element.parentNode !== body) body.appendChild(element);
    [document.documentElement, body].forEach((each) => observer.observe(each, { childList: true }));
  }

  attach();
  return () => observer.disconnect();
}
