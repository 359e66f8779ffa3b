import { ENTER } from '../../page/blocking/commands';
import { closest, isSubmitButton, listenAll, matches } from '../../page/dom';
import { holdAttribute } from '../../page/hold-attribute';
import { noop } from '../../support/angular';
import { createSharedList } from '../../support/shared-list';

/** Enter in one of these submits its form. */
const FIELD = 'input:not([type=button]):not([type=reset]):not([aria-expanded=true])';

const enum State {
  Free,
  Locked,
  /** Quick work may be over before the second click of a double click, or while Enter is held. */
  RestOfGesture,
}

/** Keeps a button from being pressed again. Unlike `disabled`, it lets the button keep the focus. */
export interface Lock {
  isLocked(): boolean;
  lock(): void;
  unlock(): void;
  /** If the browser itself goes on to post the form, the rest of this gesture does nothing. */
  noteSubmit(event: Event): void;
  /** For a button that has left the page. */
  free(): void;
}

const listeners = createSharedList<(event: KeyboardEvent) => void>(() =>
  listenAll('click keydown', (event) =>
    listeners.items.slice().forEach((each) => each(event as KeyboardEvent)),
  ),
);

/** Whether an event would press a button again, or send the form that the button is sending. */
function pressesAgain(
  button: HTMLButtonElement,
  { type, target, keyCode }: KeyboardEvent,
): boolean {
  const element = target as HTMLInputElement;
  if (!element.nodeType || (type !== 'click' && keyCode !== ENTER)) return false;
  if (button.contains(element)) return true;
  if (!isSubmitButton(button) || !button.form) return false;
  const sender =
    type === 'click' ? closest(element, isSubmitButton) : matches(element, FIELD) && element;
  return !!sender && (sender as HTMLInputElement).form === button.form;
}

export function createLock(button: HTMLElement): Lock {
  let state = State.Free;
  let releaseAttribute: () => void = noop;
  let stopListening: () => void = noop;
  /** The latest submit, unless it has led to work of the button's. */
  let idleSubmit: Event | undefined;

  function onEvent(event: KeyboardEvent): void {
    const continues = (event.repeat || event.detail > 1) && !idleSubmit?.defaultPrevented;
    if (state === State.RestOfGesture && !continues) return free();
    if (!pressesAgain(button as HTMLButtonElement, event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function unlock(): void {
    if (state !== State.Locked) return;
    state = State.RestOfGesture;
    releaseAttribute();
  }

  function free(): void {
    unlock();
    state = State.Free;
    stopListening();
  }

  return {
    unlock,
    free,
    isLocked: () => state === State.Locked,
    lock() {
      if (state === State.Free) stopListening = listeners.add(onEvent);
      if (state !== State.Locked) releaseAttribute = holdAttribute(button, 'aria-disabled', 'true');
      state = State.Locked;
      idleSubmit = undefined;
    },
    noteSubmit(event) {
      if (state !== State.Free) return;
      stopListening = listeners.add(onEvent);
      state = State.RestOfGesture;
      idleSubmit = event;
    },
  };
}
