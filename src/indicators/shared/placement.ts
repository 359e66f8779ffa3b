// Lays an element over a host by measuring both, so that nothing on the page has to move for it.
import { closest, detach, matches, openModal, rectOf, setAttribute } from '../../page/dom';
import { hasArea, rect } from '../../page/rects';
import { angular } from '../../support/angular';
import { boxOf, clips, LEAST_ROOM, visiblePart } from './host-box';

/** The ring's disc with its margins, in pixels at the usual font size. */
const RING_ROOM = 56;
/** Checking every element of a long list would cost more than the rest of the wait. */
const MANY = 500;
const SHOWS_NO_CHILD = 'input,select,textarea,img,iframe,canvas,video,audio,object,svg,svg *';

export interface Placement {
  /** Puts the cover on the page, or back on it. */
  attach(): void;
  place(overWindow?: boolean): void;
  remove(): void;
}

/** Where a child goes in an element. Directly in a table or a row it would make a cell of its own. */
function roomIn(element: Element, cover: Element): Element | undefined {
  const { display } = getComputedStyle(element);
  if (matches(element, SHOWS_NO_CHILD + ',colgroup')) return undefined;
  if (!/^(inline-)?table(-row|-\w+-group)?$/.test(display)) return element;
  for (let child = element.lastElementChild; child; child = child.previousElementSibling) {
    const room = child !== cover && child.getClientRects().length && roomIn(child, cover);
    if (room) return room;
  }
}

function firstElementsIn(host: Element): HTMLElement[] {
  const all = host.getElementsByTagName('*');
  const first: HTMLElement[] = [];
  while (first.length < MANY && all[first.length]) first.push(all[first.length] as HTMLElement);
  return first;
}

/**
 * Whether to make the host `position: relative`, so that the cover scrolls along with it. That
 * would move a host that has offsets, and any content that is positioned against something further
 * out. It also makes the browser paint a large host anew, which is worth it only inside a scrolling
 * container, where the wheel must reach that container.
 */
function shouldAnchor(host: HTMLElement): boolean {
  const { position, top, right, bottom, left } = getComputedStyle(host);
  if (position !== 'static' || [top, right, bottom, left].some((offset) => offset !== 'auto'))
    return false;
  const content = firstElementsIn(host);
  const inScroller =
    closest(host, (each) => each === document.body || clips(each)) !== document.body;
  const reachesOut = (each: HTMLElement): unknown =>
    getComputedStyle(each).position === 'absolute' &&
    each.offsetParent &&
    !host.contains(each.offsetParent);
  return (content.length < MANY || inScroller) && !content.some(reachesOut);
}

export function createPlacement(host: HTMLElement, cover: HTMLElement): Placement {
  const { style } = cover;
  const onBody = host === document.body;
  const anchored = !onBody && shouldAnchor(host);
  let spansWindow = onBody;

  function findHome(): Element {
    const modal = spansWindow && openModal();
    // Outside a native modal dialog the cover could be neither clicked nor read.
    if (modal && host.contains(modal)) return modal;
    const holder = closest(host, (each) => roomIn(each, cover));
    return (holder && roomIn(holder, cover)) || host;
  }

  function attach(): void {
    const home = findHome();
    if (cover.parentNode !== home) home.appendChild(cover);
  }

  function placeOverHost(): void {
    // An empty `display: contents` element has no position at all, so its parent's is used.
    const own = boxOf(host);
    const box =
      hasArea(own) || host.getClientRects().length ? own : boxOf(host.parentElement || host);
    const room = Math.min(box.right - box.left, box.bottom - box.top);
    const bare = room < LEAST_ROOM;
    setAttribute(cover, 'data-hs-fit', bare ? 'bare' : room < RING_ROOM ? 'tight' : null);

    const wanted = bare
      ? rect(box.left, box.top, Math.max(box.right, box.left + RING_ROOM), box.top + RING_ROOM)
      : box;
    const inside = host.contains(cover);
    const area = visiblePart(wanted, inside ? host : host.parentElement, cover.offsetParent);
    // A dialog that is zooming in scales the cover along with the host.
    const { width } = rectOf(host);
    const scale =
      host.offsetWidth && Math.abs(width - host.offsetWidth) > 1 ? width / host.offsetWidth : 1;
    const now = rectOf(cover);

    style.left = (parseFloat(style.left) || 0) + (area.left - now.left) / scale + 'px';
    style.top = (parseFloat(style.top) || 0) + (area.top - now.top) / scale + 'px';
    style.width = Math.max(0, area.right - area.left) / scale + 'px';
    style.height = Math.max(0, area.bottom - area.top) / scale + 'px';
    style.opacity = hasArea(area) ? '' : '0';
  }

  function clear(size: string): void {
    style.left = style.top = style.opacity = '';
    style.width = style.height = size;
  }

  if (anchored) angular.element(host).addClass('hs-anchor');
  clear('0');

  return {
    attach,
    place(overWindow) {
      spansWindow = onBody || !!overWindow;
      if (spansWindow) {
        setAttribute(cover, 'data-hs-fit', 'window');
        clear('');
      }
      attach();
      if (spansWindow) return;
      // A cover that is not displayed cannot be measured, and would drift with each try.
      if (cover.getClientRects().length && (host.contains(cover) || host.getClientRects().length))
        placeOverHost();
      else style.opacity = style.width = style.height = '0';
    },
    remove() {
      detach(cover);
      if (anchored) angular.element(host).removeClass('hs-anchor');
    },
  };
}
