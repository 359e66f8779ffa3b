/** A part of the window, in its coordinates. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function rect(left: number, top: number, right: number, bottom: number): Rect {
  return { left, top, right, bottom };
}

export function windowRect(): Rect {
  return rect(0, 0, window.innerWidth, window.innerHeight);
}

export function hasArea({ left, top, right, bottom }: Rect): boolean {
  return right > left && bottom > top;
}

type Choose = (a: number, b: number) => number;

function combine(a: Rect, b: Rect, start: Choose, end: Choose): Rect {
  return rect(
    start(a.left, b.left),
    start(a.top, b.top),
    end(a.right, b.right),
    end(a.bottom, b.bottom),
  );
}

export function intersection(a: Rect, b: Rect): Rect {
  return combine(a, b, Math.max, Math.min);
}

export function union(a: Rect, b: Rect): Rect {
  return combine(a, b, Math.min, Math.max);
}

export function overlap(a: Rect, b: Rect): boolean {
  return hasArea(intersection(a, b));
}

export function isSame(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}
