// The disc that an overlay's ring and message stand on.
import { rectOf, setAttribute } from '../../page/dom';
import { overlap, type Rect } from '../../page/rects';

const GAP = 8;

/**
 * The page may give the ring any `--hs-color`, so the disc turns light or dark to contrast with it.
 */
export function pickBackground(cover: Element, shape: Element): void {
  setAttribute(cover, 'data-hs-ground', null);
  const rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(shape).color);
  if (!rgb) return;
  const brightness = 0.3 * +rgb[1] + 0.59 * +rgb[2] + 0.11 * +rgb[3];
  setAttribute(cover, 'data-hs-ground', brightness > 150 ? 'dark' : 'light');
}

/** Moves the disc off a hole in the cover, which would cut it, to just above or below that. */
export function avoidHoles(disc: HTMLElement, cover: Element, holes: Rect[]): void {
  disc.style.transform = '';
  if (!holes.length) return;
  const at = rectOf(disc);
  const hit = holes.filter((hole) => overlap(hole, at));
  if (!hit.length) return;
  const up = Math.min(...hit.map((hole) => hole.top)) - GAP - at.bottom;
  const down = Math.max(...hit.map((hole) => hole.bottom)) + GAP - at.top;
  const fitsAbove = at.top + up >= Math.max(0, rectOf(cover).top);
  disc.style.transform = 'translateY(' + (fitsAbove ? up : down) + 'px)';
}
