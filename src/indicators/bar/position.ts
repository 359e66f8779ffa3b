// Keeps each bar that is up in sight, and on the right layer.
import { viewportOf, visiblePart } from '../../page/boxes';
import {
  closest,
  elementsAt,
  isFixed,
  listenAll,
  matches,
  openModal,
  rectOf,
  setAttribute,
} from '../../page/dom';
import { layerOver } from '../../page/layers';
import { hasArea, intersection, rect, windowRect, type Rect } from '../../page/rects';
import { setLifted } from '../../page/top-layer';
import { angular } from '../../support/angular';
import { createSharedList } from '../../support/shared-list';

/** The slow label with its margins, in pixels at the usual font size. */
const LABEL_ROOM = 64;
/** The window's bar has this layer in `bar.css`, unless the page has given it another. */
const OVER_EVERYTHING = '2147483001';

/** Reads layout, and returns the function that writes. All bars read before any writes. */
type Measure = (event?: Event) => () => void;

interface Bar {
  element: HTMLElement;
  /** Unset until it is known whether it runs along a panel or the window. */
  measure?: Measure;
}

const bars = createSharedList<Bar>(() =>
  listenAll('scroll resize transitionend animationend focusin toggle', placeBars),
);

const isBar = (element: Element): boolean => matches(element, '.hs-bar');

export function placeBars(event?: Event): void {
  // A bar's own transitions, and its coming up as a popover, change nothing for the others.
  if (event && closest(event.target as Element, isBar)) return;
  bars.items
    .filter(({ measure }) => !measure)
    .map(settleIn)
    .forEach((write) => write());
  bars.items.map(({ measure }) => measure!(event)).forEach((write) => write());
}

/** Asks the styles, not `offsetParent`, which has no answer within a hidden tab. */
function panelOf({ parentElement: parent }: Element): HTMLElement | undefined {
  if (!parent || parent === document.body) return undefined;
  // An old WebKit knows `transform` only by another name.
  const { position, transform = 'none' } = getComputedStyle(parent);
  return position !== 'static' || transform !== 'none' ? parent : panelOf(parent);
}

function inSight(area: Rect, panel: HTMLElement | undefined): Rect {
  return visiblePart(intersection(area, windowRect()), panel || null, null);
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

/** The bar keeps its distance from the nearer edge of what can be seen of its panel. */
function shiftIntoSight(bar: Rect, panel: HTMLElement): number {
  const frame = viewportOf(panel);
  const seen = inSight(frame, panel);
  if (!hasArea(seen)) return 0;
  const top = topBelowHeaders(panel, seen);
  const above = bar.top - frame.top + panel.scrollTop;
  const below = frame.bottom - panel.scrollTop - bar.bottom;
  return above <= below
    ? Math.min(top + above - bar.top, seen.bottom - bar.bottom)
    : Math.max(seen.bottom - below - bar.bottom, top - bar.top);
}

/** The slow label hangs below the bar, unless it would be cut off there, or bring a scrollbar. */
function labelSide({ left, top, right }: Rect, shift: number, panel?: HTMLElement): string | null {
  function fits(from: number): boolean {
    const seen = inSight(rect(left, from, right, from + LABEL_ROOM), panel);
    return seen.bottom - seen.top > LABEL_ROOM - 1;
  }
  return fits(top + shift) ? null : fits(top + shift - LABEL_ROOM) ? 'above' : 'none';
}

function measureInPanel(bar: HTMLElement, panel: HTMLElement): Measure {
  let layer: number | undefined;
  let shift = 0;
  return () => {
    const { left, top, right, bottom } = rectOf(bar);
    const unshifted = rect(left, top - shift, right, bottom - shift);
    const { scrollLeft } = panel;
    layer = layer ?? layerOver(panel, isFixed) + 1;
    shift = Math.round(shiftIntoSight(unshifted, panel));
    const side = hasArea(unshifted) ? labelSide(unshifted, shift, panel) : null;
    return () => {
      bar.style.setProperty('--hs-layer', '' + layer);
      // Unlike `transform`, this leaves one of the page's own alone.
      bar.style.translate = shift || scrollLeft ? `${scrollLeft}px ${shift}px` : '';
      setAttribute(bar, 'data-hs-label', side);
    };
  };
}

function measureOnWindow(bar: HTMLElement): Measure {
  return (event) => {
    const lifted = !!openModal() && getComputedStyle(bar).zIndex === OVER_EVERYTHING;
    const side = labelSide(rectOf(bar), 0);
    return () => {
      // A dialog or a popover that has just opened lies over all that were there before.
      if (/focusin|toggle/.test(event?.type || '')) setLifted(bar, false);
      setLifted(bar, lifted);
      setAttribute(bar, 'data-hs-label', side);
    };
  };
}

function settleIn(bar: Bar): () => void {
  const { element } = bar;
  const panel = panelOf(element);
  const rtl = getComputedStyle(element).direction === 'rtl';
  bar.measure = panel ? measureInPanel(element, panel) : measureOnWindow(element);
  return () => angular.element(element).toggleClass('hs-page', !panel).toggleClass('hs-rtl', rtl);
}

/** `placeBars` places it for the first time. Returns the function that stops. */
export function keepInSight(bar: HTMLElement): () => void {
  const stop = bars.add({ element: bar });
  return () => {
    stop();
    setLifted(bar, false);
    bar.style.translate = '';
  };
}
