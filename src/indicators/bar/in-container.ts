// Where a bar belongs in a container that scrolls, or that has a header over it.
import { inSight, viewportOf } from '../../page/boxes';
import { elementsAt, isFixed, rectOf } from '../../page/dom';
import { layerOver } from '../../page/layers';
import { hasArea, type Rect } from '../../page/rects';

/** Asks the styles, not `offsetParent`, which has no answer within a hidden tab. */
export function containerOf({ parentElement: parent }: Element): HTMLElement | undefined {
  if (!parent || parent === document.body) return undefined;
  // An old WebKit knows `transform` only by another name.
  const { position, transform = 'none' } = getComputedStyle(parent);
  return position !== 'static' || transform !== 'none' ? parent : containerOf(parent);
}

/** A header lies along the container's top. A backdrop reaches the middle of the window, and a toast is narrow. */
function isHeaderOf(container: HTMLElement, element: Element): boolean {
  const { top, bottom, width } = rectOf(element);
  const atTop = top <= Math.max(0, rectOf(container).top) && bottom > 0;
  return atTop && bottom < window.innerHeight / 2 && width > container.offsetWidth / 2;
}

/** Over the container's content, its cover and a fixed header of its own, and beneath all else that is fixed. */
export function layerIn(container: HTMLElement): number {
  return layerOver(container, (each) => isFixed(each) && !isHeaderOf(container, each)) + 1;
}

/** A container that scrolls with the page may pass beneath a fixed header. */
function topBelowHeaders(container: Element, { left, top, right, bottom }: Rect): number {
  const stack = top < window.innerHeight / 3 ? elementsAt((left + right) / 2, top + 1) : [];
  const edges = stack
    .slice(0, Math.max(0, stack.indexOf(container)))
    .filter(
      (each) => !container.contains(each) && /fixed|sticky/.test(getComputedStyle(each).position),
    )
    .map((each) => rectOf(each).bottom)
    .filter((edge) => edge < bottom);
  return Math.max(top, ...edges);
}

/**
 * The bar keeps its distance from the nearer edge of what can be seen of its container. A header pushes
 * it no further than it must, since the page may have left room for that header already.
 *
 * @param animated Whether the page animates the bar, which may then be on its way in.
 */
export function shiftIntoSight(bar: Rect, container: HTMLElement, animated: boolean): number {
  const frame = viewportOf(container);
  const seen = inSight(frame, container);
  if (!hasArea(seen)) return 0;
  const above = bar.top - frame.top + container.scrollTop;
  const below = frame.bottom - container.scrollTop - bar.bottom;
  const topSeen = topBelowHeaders(container, seen);
  // The page may have lifted the bar above the container's edge. It stays so while it can be seen there.
  const staysClipped = !animated && getComputedStyle(container).overflowY !== 'visible';
  const lift = topSeen > frame.top || staysClipped ? 0 : Math.max(0, -above);
  const least = topSeen - lift - bar.top;
  return above <= below
    ? Math.min(Math.max(seen.top + above - bar.top, least), seen.bottom - bar.bottom)
    : Math.max(seen.bottom - below - bar.bottom, least);
}
