// Where a bar belongs in a panel that scrolls, or that has a header over it.
import { clips, inSight, viewportOf } from '../../page/boxes';
import { elementsAt, isFixed, rectOf } from '../../page/dom';
import { layerOver } from '../../page/layers';
import { hasArea, type Rect } from '../../page/rects';

/** Asks the styles, not `offsetParent`, which has no answer within a hidden tab. */
export function panelOf({ parentElement: parent }: Element): HTMLElement | undefined {
  if (!parent || parent === document.body) return undefined;
  // An old WebKit knows `transform` only by another name.
  const { position, transform = 'none' } = getComputedStyle(parent);
  return position !== 'static' || transform !== 'none' ? parent : panelOf(parent);
}

/** A header lies along the panel's top. A backdrop reaches the middle of the window, and a toast is narrow. */
function isHeaderOf(panel: HTMLElement, element: Element): boolean {
  const { top, bottom, width } = rectOf(element);
  const atTop = top <= Math.max(0, rectOf(panel).top) && bottom > 0;
  return atTop && bottom < window.innerHeight / 2 && width > panel.offsetWidth / 2;
}

/** Over the panel's content, its cover and a fixed header of its own, and beneath all else that is fixed. */
export function layerIn(panel: HTMLElement): number {
  return layerOver(panel, (each) => isFixed(each) && !isHeaderOf(panel, each)) + 1;
}

/** A panel that scrolls with the page may pass beneath a fixed header. */
function topBelowHeaders(panel: Element, { left, top, right, bottom }: Rect): number {
  const stack = top < window.innerHeight / 3 ? elementsAt((left + right) / 2, top + 1) : [];
  const edges = stack
    .slice(0, Math.max(0, stack.indexOf(panel)))
    .filter((each) => !panel.contains(each) && /fixed|sticky/.test(getComputedStyle(each).position))
    .map((each) => rectOf(each).bottom)
    .filter((edge) => edge < bottom);
  return Math.max(top, ...edges);
}

/**
 * The bar keeps its distance from the nearer edge of what can be seen of its panel. A header pushes
 * it no further than it must, since the page may have left room for that header already.
 */
export function shiftIntoSight(bar: Rect, panel: HTMLElement): number {
  const frame = viewportOf(panel);
  const seen = inSight(frame, panel);
  if (!hasArea(seen)) return 0;
  const above = bar.top - frame.top + panel.scrollTop;
  const below = frame.bottom - panel.scrollTop - bar.bottom;
  const topSeen = topBelowHeaders(panel, seen);
  // The page may have lifted the bar above the panel's edge. It stays so while it can be seen there.
  const lift = topSeen > frame.top || clips(panel) ? 0 : Math.max(0, -above);
  const least = topSeen - lift - bar.top;
  return above <= below
    ? Math.min(Math.max(seen.top + above - bar.top, least), seen.bottom - bar.bottom)
    : Math.max(seen.bottom - below - bar.bottom, least);
}
