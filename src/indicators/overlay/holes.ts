import { hasArea, intersection, overlap, rect, type Rect } from '../../page/rects';

/** Far enough out to spare whatever a cover draws beyond its own edge. */
const FAR = 1e5;

/** What is left of an area without a hole: the bands above and below it, and the parts beside it. */
function without(area: Rect, hole: Rect): Rect[] {
  if (!overlap(area, hole)) return [area];
  const { left, top, right, bottom } = intersection(area, hole);
  return [
    rect(area.left, area.top, area.right, top),
    rect(area.left, bottom, area.right, area.bottom),
    rect(area.left, top, left, bottom),
    rect(right, top, area.right, bottom),
  ].filter(hasArea);
}

/** The `clip-path` that cuts holes in a cover, for the eye and the pointer alike. */
export function clipPathFor(origin: Rect, holes: Rect[]): string {
  const point = (x: number, y: number): string => x - origin.left + 'px ' + (y - origin.top) + 'px';
  const pieces = holes.reduce(
    (areas, hole) => ([] as Rect[]).concat(...areas.map((area) => without(area, hole))),
    [rect(-FAR, -FAR, FAR, origin.bottom + FAR)],
  );
  // One outline goes round every piece, and returns to the corner in between by the way it came.
  const outlines = pieces.map(({ left, top, right, bottom }) =>
    [
      '0 0',
      point(left, top),
      point(right, top),
      point(right, bottom),
      point(left, bottom),
      point(left, top),
    ].join(),
  );
  return 'polygon(' + outlines.join() + ')';
}
