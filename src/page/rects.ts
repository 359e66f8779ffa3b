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

export function intersection(a: Rect, b: Rect): Rect {
  const { min, max } = Math;
  return rect(
    max(a.left, b.left),
    max(a.top, b.top),
    min(a.right, b.right),
    min(a.bottom, b.bottom),
  );
}

export function overlap(a: Rect, b: Rect): boolean {
  return hasArea(intersection(a, b));
}
