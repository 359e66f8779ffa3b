// Lays an element over a host by measuring both, so that nothing on the page has to move for it.
import { boxOf, clips, LEAST_ROOM, overflows, visiblePart } from './boxes';
import { closest, detach, matches, openModal, rectOf, setAttribute } from './dom';
import { MANY } from './layers';
import { watchSize, type Step } from './layout';
import { hasArea, isSame, rect } from './rects';
import { angular } from '../support/angular';

/** The ring's disc with its margins, in pixels at the usual font size. */
const RING_ROOM = 56;
const SHOWS_NO_CHILD = 'input,select,textarea,img,iframe,canvas,video,audio,object,svg,svg *';

export interface Placement {
  /** They put the cover in the right parent, and then over the host. */
  steps: Step[];
  /** Puts the cover back, if the app has replaced the content that it was in. */
  reattach(): void;
  remove(): void;
}

interface Position {
  fit: 'bare' | 'tight' | null;
  left: number;
  top: number;
  width: number;
  height: number;
  isHostBox: boolean;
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

/** Where a cover belongs, in its own pixels, and how much room that leaves for a ring. */
function measure(host: HTMLElement, cover: HTMLElement): Position {
  // An empty `display: contents` element has no position at all, so its parent's is used.
  const own = boxOf(host);
  const box =
    hasArea(own) || host.getClientRects().length ? own : boxOf(host.parentElement || host);
  const room = Math.min(box.right - box.left, box.bottom - box.top);
  const bare = room < LEAST_ROOM;
  const wanted = bare
    ? rect(box.left, box.top, Math.max(box.right, box.left + RING_ROOM), box.top + RING_ROOM)
    : box;
  const from = host.contains(cover) ? host : host.parentElement;
  const area = visiblePart(wanted, from, cover.offsetParent);
  // A dialog that is zooming in scales the cover along with the host.
  const { width, height } = rectOf(host);
  const scale =
    host.offsetWidth && Math.abs(width - host.offsetWidth) > 1 ? width / host.offsetWidth : 1;
  const now = rectOf(cover);
  return {
    fit: bare ? 'bare' : room < RING_ROOM ? 'tight' : null,
    left: (parseFloat(cover.style.left) || 0) + (area.left - now.left) / scale,
    top: (parseFloat(cover.style.top) || 0) + (area.top - now.top) / scale,
    width: Math.max(0, area.right - area.left) / scale,
    height: Math.max(0, area.bottom - area.top) / scale,
    isHostBox: area.right - area.left === width && area.bottom - area.top === height,
  };
}

export interface PlacementOptions {
  /** Whether the cover is to lie over the whole window, and not just its host. */
  spansWindow?: () => boolean;
  /** Whether to keep the cover on `body`, away from the host and its siblings. */
  apart?: boolean;
}

export function createPlacement(
  host: HTMLElement,
  cover: HTMLElement,
  { spansWindow = () => false, apart }: PlacementOptions,
): Placement {
  const { style } = cover;
  let anchored: boolean | undefined;
  let home: Element = host;
  let overWindow: boolean | undefined;
  /** Whether the cover is displayed, and so its parent will do. */
  let housed = false;
  /** Whether the cover is exactly the host's box. It is then in place for as long as they agree. */
  let isHostBox = false;
  let unsettled = false;

  function findHome(): Element {
    if (apart) return closest(host, (each) => matches(each, ':modal')) || document.body;
    const modal = overWindow && openModal();
    // Outside a native modal dialog the cover could be neither clicked nor read.
    if (modal && host.contains(modal)) return modal;
    const holder = closest(host, (each) => roomIn(each, cover));
    return (holder && roomIn(holder, cover)) || host;
  }

  function reattach(): void {
    if (cover.parentNode !== home) home.appendChild(cover);
  }

  const house: Step = () => {
    const changed = overWindow !== spansWindow();
    if (housed && !changed) return;
    overWindow = spansWindow();
    if (!overWindow) watchSize(host);
    anchored = anchored ?? (!apart && host !== document.body && shouldAnchor(host));
    home = findHome();
    return () => {
      if (anchored) angular.element(host).addClass('hs-anchor');
      reattach();
      if (!changed) return;
      setAttribute(cover, 'data-hs-fit', overWindow ? 'window' : null);
      style.display = style.left = style.top = style.opacity = '';
      style.width = style.height = overWindow ? '' : '0';
    };
  };

  const position: Step = () => {
    unsettled = false;
    if (overWindow) housed = false;
    if (overWindow || (isHostBox && isSame(rectOf(host), rectOf(cover)) && !overflows(host)))
      return;
    housed = cover.getClientRects().length > 0;
    // A cover that is not displayed cannot be measured, and would drift with each try.
    if (!housed || !(host.contains(cover) || host.getClientRects().length)) {
      isHostBox = false;
      return () => (style.opacity = style.width = style.height = '0');
    }
    const at = measure(host, cover);
    isHostBox = at.isHostBox;
    return () => {
      // A bare cover is `position: fixed`, so it has to be measured anew from another origin.
      const moved = (at.fit === 'bare') !== (cover.getAttribute('data-hs-fit') === 'bare');
      setAttribute(cover, 'data-hs-fit', at.fit);
      (['left', 'top', 'width', 'height'] as const).forEach(
        (side) => (style[side] = at[side] + 'px'),
      );
      style.opacity = at.width && at.height ? '' : '0';
      unsettled = moved;
    };
  };

  // Until the first step has found its parent, it must not take part in the layout.
  style.display = 'none';
  reattach();

  return {
    steps: [house, position, () => (unsettled ? position() : undefined)],
    reattach,
    remove() {
      detach(cover);
      if (anchored) angular.element(host).removeClass('hs-anchor');
    },
  };
}
