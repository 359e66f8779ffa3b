// The first half of a press may start work, as when a field checks itself on blur. The block which
// that brings must not take the second half, or the click on Save would be lost. A press of the
// mouse or a finger is known by its `pointerdown`.
import { nativeTimer } from '../../support/timer';
import { listenAll, matches } from '../dom';

export const PRESS_EVENTS = 'pointerdown pointerup pointercancel mousedown mouseup';

/**
 * A tap's `mousedown` and `mouseup` follow its `pointerup` within this many ms, unless a library
 * that makes its own clicks has prevented them.
 */
const REST_OF_TAP = 50;

const onRelease: (() => void)[] = [];
let latest: Event | undefined;
let held: Event | undefined;

function release(): void {
  onRelease.splice(0).forEach((callback) => callback());
  held = undefined;
}

/** A frame keeps a release to itself, and so may the list of a `select`, or an `alert`. */
function releaseIfLost(event: Event): void {
  const { type, pointerType, buttons, target } = event as PointerEvent;
  const isLost = type === 'pointermove' ? !buttons : matches(target as Element, 'iframe');
  if (isLost && pointerType === 'mouse') release();
}

export function forgetPress(): void {
  release();
  latest = undefined;
}

/** Takes the `PRESS_EVENTS` and `keydown`, and ignores others. */
export function notePress(event: Event): void {
  const { type } = event;
  // The last release may have been lost, with no move since.
  if (type === 'keydown' || type === 'pointerdown') forgetPress();
  if (type === 'pointerdown') {
    latest = event;
    onRelease.push(listenAll('pointermove pointerover', releaseIfLost));
  }
  if (type === 'pointerdown' || type === 'mousedown') held = latest;
  if (type === 'pointerup') onRelease.push(nativeTimer(release, REST_OF_TAP));
  if (type === 'mouseup' || type === 'pointercancel') release();
}

/** The press that a `mouseup` or a `click` belongs to. */
export function latestPress(): Event | undefined {
  return latest;
}

export function heldPress(): Event | undefined {
  return held;
}

/** Has a cover let the pointer through until a press is released, if that is still held. */
export function spareUntilReleased(
  press: Event | undefined,
  setSpared: (spared: boolean) => void,
): void {
  if (!press || press !== held) return;
  setSpared(true);
  onRelease.push(() => setSpared(false));
}
