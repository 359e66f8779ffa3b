// The first half of a press may start work, as when a field checks itself on blur. The block which
// that brings must not take the second half, or the click on Save would be lost. A press of the
// mouse or a finger is known by its `pointerdown`.

/** A tap's `mousedown` and `mouseup` come after its `pointerup`, so that does not end a press. */
export const PRESS_EVENTS = 'pointerdown mousedown mouseup pointercancel';

const onRelease: (() => void)[] = [];
let latest: Event | undefined;
let held: Event | undefined;

function release(): void {
  onRelease.splice(0).forEach((callback) => callback());
  held = undefined;
}

export function forgetPress(): void {
  release();
  latest = undefined;
}

/** Takes the `PRESS_EVENTS` and `keydown`, and ignores others. */
export function notePress(event: UIEvent): void {
  const { type, detail } = event;
  if (type === 'pointerdown') {
    // The list of a `select`, or an `alert`, may have swallowed the last release.
    release();
    latest = held = event;
  } else if (type === 'mouseup' || type === 'pointercancel') {
    release();
  } else if (type === 'mousedown' ? detail > 1 : type === 'keydown' && !held) {
    // Neither the rest of a double click nor the click that a key makes is owed to anyone.
    forgetPress();
  }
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
