// Where an element is on the screen, whether or not it has a box of its own.
import { toArray } from '../support/objects';
import { isFixed, isPositioned, rectOf } from './dom';
import { hasArea, intersection, rect, union, windowRect, type Rect } from './rects';

/** A host lower or narrower than this, in pixels, has nothing to cover and no room for a ring. */
export const LEAST_ROOM = 12;

export function clips(element: Element): boolean {
  return getComputedStyle(element).overflow !== 'visible';
}

/** Whether content may reach beyond an element's own box. An inline element has no way to say. */
export function overflows({ clientHeight, scrollHeight }: Element): boolean {
  return !clientHeight || scrollHeight > clientHeight + 1;
}

/** An element's box, grown by content that it does not enclose: floats, or blocks in an inline. */
export function boxOf(element: Element): Rect {
  const own = rectOf(element);
  if (!overflows(element) || clips(element)) return own;
  const inFlow = toArray(element.children).filter((child) => !isPositioned(child));
  const boxes = inFlow.map(boxOf).concat(own).filter(hasArea);
  return boxes.length ? boxes.reduce(union) : own;
}

/** Within the borders and scrollbars. */
export function viewportOf(element: HTMLElement): Rect {
  const { left, top, right, bottom } = rectOf(element);
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } = element;
  return rect(
    left + clientLeft,
    top + clientTop,
    right - (offsetWidth - clientWidth - clientLeft),
    bottom - (offsetHeight - clientHeight - clientTop),
  );
}

/** The part of an area that can be seen through an element and its ancestors, up to `last`. */
export function visiblePart(area: Rect, element: HTMLElement | null, last: Element | null): Rect {
  if (!element || element === document.body) return area;
  const seen =
    clips(element) && element.clientHeight >= LEAST_ROOM
      ? intersection(area, viewportOf(element))
      : area;
  return element === last || isFixed(element)
    ? seen
    : visiblePart(seen, element.parentElement, last);
}

/** The part of an area that a person can see, where it lies within an element. */
export function inSight(area: Rect, element: HTMLElement | null): Rect {
  return visiblePart(intersection(area, windowRect()), element, null);
}
