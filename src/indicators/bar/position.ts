// Keeps each bar that is up in sight, and on the right layer.
import { inSight } from '../../page/boxes';
import { closest, listenAll, matches, openModal, rectOf, setAttribute } from '../../page/dom';
import { hasArea, rect, type Rect } from '../../page/rects';
import { setLifted } from '../../page/top-layer';
import { angular } from '../../support/angular';
import { remove } from '../../support/objects';
import { createSharedList } from '../../support/shared-list';
import { layerIn, containerOf, shiftIntoSight } from './in-container';

/** The slow label with its margins, in pixels at the usual font size. */
const LABEL_ROOM = 64;
/** The window's bar has this layer in `bar.css`, unless the page has given it another. */
const OVER_EVERYTHING = '2147483001';
/** For a bar in a container that the page has fixed. No header pushes it, so it has to lie over them. */
const OVER_HEADERS = 2000;

/** Reads layout, and returns the function that writes. All bars read before any writes. */
type Measure = (event?: Event) => () => void;

interface Bar {
  element: HTMLElement;
  /** Unset until it is known whether it runs along a container or the window. */
  measure?: Measure;
}

/** Those that have come up, and have not been measured yet. */
const newBars: Bar[] = [];
let frame = 0;

const bars = createSharedList<Bar>(() => {
  const stop = listenAll('scroll resize transitionend animationend focusin toggle', onPageEvent);
  return () => {
    stop();
    // jsdom has no frames unless it is told to pretend.
    if (frame) cancelAnimationFrame(frame);
    frame = 0;
  };
});

const isBar = (element: Element): boolean => matches(element, '.hs-bar');

function place(these: Bar[], event?: Event): void {
  these.map(({ measure }) => measure?.(event)).forEach((write) => write?.());
}

function onFrame(): void {
  frame = 0;
  place(bars.items);
}

function onPageEvent(event: Event): void {
  // A bar's own transitions, and its coming up as a popover, change nothing for the others.
  if (closest(event.target as Element, isBar)) return;
  // Each row of a list may end a transition and be removed, and a layout for each would add up.
  if (/end$/.test(event.type)) frame = frame || requestAnimationFrame(onFrame);
  else place(bars.items, event);
}

export function placeNewBars(): void {
  const these = newBars.splice(0);
  these.map(settleIn).forEach((write) => write());
  place(these);
}

/** The slow label hangs below the bar, unless it would be cut off there, or bring a scrollbar. */
function labelSide(
  { left, top, right }: Rect,
  shift: number,
  container?: HTMLElement,
): string | null {
  function fits(from: number): boolean {
    const seen = inSight(rect(left, from, right, from + LABEL_ROOM), container || null);
    return seen.bottom - seen.top > LABEL_ROOM - 1;
  }
  return fits(top + shift) ? null : fits(top + shift - LABEL_ROOM) ? 'above' : 'none';
}

function measureInContainer(bar: HTMLElement, container: HTMLElement): Measure {
  let layer: number | undefined;
  let down = 0;
  return () => {
    const { left, top, right, bottom } = rectOf(bar);
    const unshifted = rect(left, top - down, right, bottom - down);
    const { position, animationName = 'none' } = getComputedStyle(bar);
    const fixed = position === 'fixed';
    // With any other `position` than ours, the page has placed it.
    const movable = position === 'absolute';
    const across = movable ? container.scrollLeft : 0;
    down = movable ? Math.round(shiftIntoSight(unshifted, container, animationName !== 'none')) : 0;
    layer = layer ?? Math.max(layerIn(container), fixed ? OVER_HEADERS : 0);
    const side = hasArea(unshifted)
      ? labelSide(unshifted, down, fixed ? undefined : container)
      : null;
    return () => {
      bar.style.setProperty('--hs-layer', '' + layer);
      // Unlike `transform`, this leaves one of the page's own alone.
      bar.style.translate = down || across ? `${across}px ${down}px` : '';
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
  const container = containerOf(element);
  const rtl = getComputedStyle(element).direction === 'rtl';
  bar.measure = container ? measureInContainer(element, container) : measureOnWindow(element);
  return () =>
    angular.element(element).toggleClass('hs-page', !container).toggleClass('hs-rtl', rtl);
}

/** `placeNewBars` places it for the first time. Returns the function that stops. */
export function keepInSight(element: HTMLElement): () => void {
  const bar = { element };
  const stop = bars.add(bar);
  newBars.push(bar);
  return () => {
    stop();
    remove(newBars, bar);
    setLifted(element, false);
    element.style.translate = '';
  };
}
