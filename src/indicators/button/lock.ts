import { ENTER } from '../../page/blocking/commands';
import { closest, listenAll, matches } from '../../page/dom';
import { holdAttribute } from '../../page/hold-attribute';
import { noop } from '../../support/angular';

/** Keeps a button from being pressed again. Unlike `disabled`, it lets the button keep the focus. */
export interface Lock {
  isLocked(): boolean;
  lock(): void;
  unlock(): void;
  /** Stops watching for the rest of a double click or of a held key. */
  forget(): void;
}

export function createLock(button: HTMLElement): Lock {
  let releaseAttribute: (() => void) | undefined;
  let stopListening: () => void = noop;

  /** Whether an event would press the button, itself or by Enter in its form. */
  function presses({ type, target, keyCode }: KeyboardEvent): boolean {
    const element = target as HTMLInputElement;
    if (!element.nodeType || (type !== 'click' && keyCode !== ENTER)) return false;
    if (button.contains(element)) return true;
    const form =
      (button as HTMLButtonElement).form || closest(button, (each) => matches(each, 'form'));
    const isField = matches(
      element,
      'input:not([type=button]):not([type=submit]):not([aria-expanded=true])',
    );
    return type !== 'click' && isField && element.form === form;
  }

  function onEvent(event: Event): void {
    const key = event as KeyboardEvent;
    // Quick work may be over before the second click of a double click, or while Enter is still held.
    const sameGesture = key.repeat || key.detail > 1;
    if (!releaseAttribute && !sameGesture) return forget();
    if (presses(key)) stop(event);
  }

  function stop(event: Event): void {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function forget(): void {
    stopListening();
    stopListening = noop;
  }

  return {
    forget,
    isLocked: () => !!releaseAttribute,
    lock() {
      if (releaseAttribute) return;
      releaseAttribute = holdAttribute(button, 'aria-disabled', 'true');
      forget();
      stopListening = listenAll('click keydown', onEvent);
    },
    unlock() {
      if (!releaseAttribute) return;
      releaseAttribute();
      releaseAttribute = undefined;
      // ngAria mirrors ng-disabled here, which may have turned on in the meantime.
      if (button.hasAttribute('disabled') && button.hasAttribute('aria-disabled'))
        button.setAttribute('aria-disabled', 'true');
    },
  };
}
