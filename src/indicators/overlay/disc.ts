// The disc that an overlay's ring and message stand on.
import { rectOf } from '../../page/dom';
import { overlap, rect, type Rect } from '../../page/rects';

const GAP = 8;

/** The page may give the ring any `--hs-color`, so the disc turns light or dark to contrast with it. */
export function backgroundFor(shape: Element): string | null {
  const rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(shape).color);
  if (!rgb) return null;
  return 0.3 * +rgb[1] + 0.59 * +rgb[2] + 0.11 * +rgb[3] > 150 ? 'dark' : 'light';
}

/**
 * A hole in the cover would cut the disc. Returns how far to move the disc down, to just above or
 * below the hole. `shift` is how far it has been moved already.
 */
export function shiftOffHoles(disc: Element, shift: number, cover: Rect, holes: Rect[]): number {
  const { left, top, right, bottom } = rectOf(disc);
  const at = rect(left, top - shift, right, bottom - shift);
  const hit = holes.filter((hole) => overlap(hole, at));
  if (!hit.length) return 0;
  const up = Math.min(...hit.map((hole) => hole.top)) - GAP - at.bottom;
  const down = Math.max(...hit.map((hole) => hole.bottom)) + GAP - at.top;
  return at.top + up >= Math.max(0, cover.top) ? up : down;
}
