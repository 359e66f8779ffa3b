import { toArray } from '../support/objects';
import { setAttribute } from '../page/dom';

const INPUT_EVENTS = 'click dblclick mousedown mouseup keydown keypress keyup'.split(' ');
const TAB = 9;
const ESCAPE = 27;

interface Hold {
  holders: number;
  before: string | null;
}

/** Sets an attribute until every holder has let go, since nested overlays share elements. */
function holdAttribute(element: Element, name: string, value: string): () => void {
  const holds = element as unknown as Record<string, Hold>;
  const key = '$$hs-' + name;
  const hold = holds[key] || (holds[key] = { holders: 0, before: element.getAttribute(name) });
  hold.holders++;
  setAttribute(element, name, value);
  return () => {
    if (--hold.holders) return;
    setAttribute(element, name, hold.before);
    delete holds[key];
  };
}

/**
 * Puts a cover on `host`, and keeps mouse and keyboard from all beneath it. Returns the undo.
 *
 * It is the children that turn inert. An inert host would let clicks fall through to whatever lies
 * behind it, and would take its `aria-busy` out of the accessibility tree.
 */
export function blockInput(host: HTMLElement, cover: HTMLElement): () => void {
  const hasInert = 'inert' in HTMLElement.prototype;
  const releaseBusy = holdAttribute(host, 'aria-busy', 'true');
  let releases: (() => void)[] = [];

  function releaseContent(): void {
    releases.forEach((release) => release());
    releases = [];
  }

  function holdContent(): void {
    releaseContent();
    if (cover.parentNode !== host) host.appendChild(cover);
    toArray(host.querySelectorAll<HTMLElement>(hasInert ? ':scope > *' : '*')).forEach((child) => {
      if (child === cover || child.className === 'hs-live') return;
      if (hasInert) releases.push(holdAttribute(child, 'inert', ''));
      else if (child.tabIndex >= 0 || child.hasAttribute('tabindex')) {
        releases.push(holdAttribute(child, 'tabindex', '-1'));
      }
    });
  }

  /** Guards the host itself, and everything in it where there is no `inert`. */
  function stopEvent(event: Event): void {
    const { keyCode } = event as KeyboardEvent;
    const target = event.target as HTMLAnchorElement;
    // Scripts may still click, as under `inert`. Without it, only a download is sure to be theirs.
    const scripted = !event.isTrusted && (hasInert || target.download);
    if (scripted || keyCode === TAB || keyCode === ESCAPE) return;
    event.stopImmediatePropagation();
    // Keys that land on no control keep their meaning to the browser: reload, find, scroll.
    if (!keyCode || (target !== cover && target !== document.body)) event.preventDefault();
  }

  /** Keeps the cover over the visible part of a host that scrolls. */
  function place(): void {
    cover.style.top = host.scrollTop + 'px';
    cover.style.left = host.scrollLeft + 'px';
  }

  function listen(method: 'addEventListener' | 'removeEventListener'): void {
    INPUT_EVENTS.forEach((type) => host[method](type, stopEvent, true));
    host[method]('scroll', place);
  }

  const observer = window.MutationObserver && new MutationObserver(holdContent);
  holdContent();
  place();
  listen('addEventListener');
  if (observer) observer.observe(host, { childList: true, subtree: !hasInert });

  return () => {
    if (observer) observer.disconnect();
    listen('removeEventListener');
    releaseContent();
    releaseBusy();
  };
}
