// The disc that an overlay's ring and message stand on.
import { visiblePart } from '../../page/boxes';
import { rectOf } from '../../page/dom';
import { hasArea, intersection, overlap, rect, windowRect, type Rect } from '../../page/rects';

const GAP = 8;

/** The page may give the ring any `--hs-color`, so the disc turns light or dark to contrast with it. */
export function backgroundFor(shape: Element): string | null {
  const rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(shape).color);
  if (!rgb) return null;
  return 0.3 * +rgb[1] + 0.59 * +rgb[2] + 0.11 * +rgb[3] > 150 ? 'dark' : 'light';
}

/** How far the disc is moved from the middle of its cover, in pixels. */
export type Shift = [x: number, y: number];

/** To the middle of what can be seen of the cover, as far as the disc stays on the cover. */
function shiftIntoSight(cover: HTMLElement, whole: Rect, disc: Rect): Shift {
  const seen = visiblePart(intersection(whole, windowRect()), cover.parentElement, null);
  function along(start: 'left' | 'top', end: 'right' | 'bottom'): number {
    const room = Math.max(0, whole[end] - whole[start] - (disc[end] - disc[start])) / 2;
    const wanted = (seen[start] + seen[end] - whole[start] - whole[end]) / 2;
    return Math.round(Math.max(-room, Math.min(room, wanted)));
  }
  return hasArea(seen) ? [along('left', 'right'), along('top', 'bottom')] : [0, 0];
}

/** A hole in the cover would cut the disc. Returns how far down to go, to just above or below it. */
function shiftOffHoles(at: Rect, cover: Rect, holes: Rect[]): number {
  const hit = holes.filter((hole) => overlap(hole, at));
  if (!hit.length) return 0;
  const up = Math.min(...hit.map((hole) => hole.top)) - GAP - at.bottom;
  const down = Math.max(...hit.map((hole) => hole.bottom)) + GAP - at.top;
  return at.top + up >= Math.max(0, cover.top) ? up : down;
}

/** Where the disc belongs. `now` is how far it has been moved already. */
export function placeDisc(cover: HTMLElement, disc: Element, now: Shift, holes: Rect[]): Shift {
  const whole = rectOf(cover);
  const box = rectOf(disc);
  const [x, y] = shiftIntoSight(cover, whole, box);
  const [right, down] = [x - now[0], y - now[1]];
  const at = rect(box.left + right, box.top + down, box.right + right, box.bottom + down);
  return [x, y + shiftOffHoles(at, whole, holes)];
}
