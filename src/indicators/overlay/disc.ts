// The disc that an overlay's ring and message stand on.
import { inSight } from '../../page/boxes';
import { rectOf } from '../../page/dom';
import { hasArea, overlap, rect, type Rect } from '../../page/rects';

const GAP = 8;
/** A margin, a caption or room for a header leaves the disc within this of the middle, in pixels. */
const NEAR_MIDDLE = 100;

/** The page may give the ring any `--hs-color`, so the disc turns light or dark to contrast with it. */
export function backgroundFor(shape: Element): string | null {
  const rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(shape).color);
  if (!rgb) return null;
  return 0.3 * +rgb[1] + 0.59 * +rgb[2] + 0.11 * +rgb[3] > 150 ? 'dark' : 'light';
}

/** How far the disc is moved, in pixels. `offHoles` is the part of `y` that takes it out of a hole. */
export type Shift = [x: number, y: number, offHoles?: number];

type Axis = [start: 'left' | 'top', end: 'right' | 'bottom'];

function offCentre(box: Rect, whole: Rect, [start, end]: Axis): number {
  return (box[start] + box[end] - whole[start] - whole[end]) / 2;
}

/** A hole in the cover would cut the disc. Returns how far down to go, to just above or below it. */
function shiftOffHoles(at: Rect, cover: Rect, holes: Rect[]): number {
  const hit = holes.filter((hole) => overlap(hole, at));
  if (!hit.length) return 0;
  const up = Math.min(...hit.map((hole) => hole.top)) - GAP - at.bottom;
  const down = Math.max(...hit.map((hole) => hole.bottom)) + GAP - at.top;
  return at.top + up >= Math.max(0, cover.top) ? up : down;
}

/**
 * A page that makes the disc `fixed` or `sticky` means to keep it in sight itself. That fails within
 * a transform, and until a sticky disc has been scrolled to.
 */
function isKeptInSightByPage(cover: HTMLElement, disc: Element, [x, y]: Shift): boolean {
  const { position } = getComputedStyle(disc);
  if (!/fixed|sticky/.test(position)) return false;
  const { left, top, right, bottom } = rectOf(disc);
  const unmoved = rect(left - x, top - y, right - x, bottom - y);
  return hasArea(inSight(unmoved, position === 'fixed' ? null : cover.parentElement));
}

/** Where the disc belongs. `now` is how far it has been moved already. */
export function placeDisc(cover: HTMLElement, disc: Element, now: Shift, holes: Rect[]): Shift {
  const whole = rectOf(cover);
  const box = rectOf(disc);
  const seen = inSight(whole, cover.parentElement);
  const keptInSightByPage = isKeptInSightByPage(cover, disc, now);
  const [nowX, nowY, nowOffHoles = 0] = now;

  /**
   * To the middle of what can be seen, as far as it stays on the cover. Nothing if the page has
   * placed it. That is judged only while we have not moved it into sight, since a zoom or a
   * transition would hide where it came from.
   */
  function along(axis: Axis, intoSight: number, offHoles: number): number {
    const [start, end] = axis;
    const room = Math.max(0, whole[end] - whole[start] - (box[end] - box[start])) / 2;
    const offCentreUnmoved = Math.abs(offCentre(box, whole, axis) - offHoles);
    const placedByPage = !intoSight && offCentreUnmoved > Math.min(NEAR_MIDDLE, room / 2 + 1);
    if (keptInSightByPage || placedByPage) return 0;
    const wanted = hasArea(seen) ? offCentre(seen, whole, axis) : 0;
    return Math.round(Math.max(-room, Math.min(room, wanted)));
  }

  const x = along(['left', 'right'], nowX, 0);
  const y = along(['top', 'bottom'], nowY - nowOffHoles, nowOffHoles);
  const [right, down] = [x - nowX, y - nowY];
  const at = rect(box.left + right, box.top + down, box.right + right, box.bottom + down);
  const offHoles = shiftOffHoles(at, whole, holes);
  return [x, y + offHoles, offHoles];
}

/** `translate` leaves a `transform` of the page's own alone, but older browsers lack it. */
export function moveDisc({ style }: HTMLElement, [x, y]: Shift): void {
  if (style.translate !== undefined) style.translate = x || y ? `${x}px ${y}px` : '';
  else style.transform = x || y ? `translate(${x}px,${y}px)` : '';
}
