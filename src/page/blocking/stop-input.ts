import { nativeTimer } from '../../support/timer';
import { ENTER, listenAll, matches, queryAll } from '../dom';
import { holdAttribute } from '../hold-attribute';
import { focusedField, isSendKey } from './typing';

const PRESS = /down$|^touchstart/;
const FIRST_OF_GESTURE = /^(pointerdown|mousedown|keydown|click|paste|cut|drop)$/;
const RELEASE = /up$|^touchend/;
/** Their default only scrolls or opens the browser's menu. A click that follows is stopped itself. */
const HARMLESS_DEFAULT = /^(pointer|touch|context)/;
const EVENTS =
  'pointerdown pointerup mousedown mouseup touchstart touchend click dblclick auxclick contextmenu ' +
  'keydown keypress keyup beforeinput paste cut dragstart dragover drop submit';
const FOCUSABLE =
  'a,area,button,input,select,textarea,iframe,summary,audio,video,[tabindex],[contenteditable]';
const TAB = 9;
const ESCAPE = 27;
const SPACE = 32;

export interface Territory {
  host: HTMLElement;
  /** Whether the element is beneath the cover, leaving aside what is usable there. */
  spans(element: Element): boolean;
  /** Called before a gesture is judged, since the page may have changed since the last frame. */
  update(): void;
  isBlocked(element: Element): boolean;
  /** Tab has landed on a field all the same: from outside the page, or by the app's focus trap. */
  onStrayFocus(field: Element): void;
}

/** Keys that work no control keep their meaning to the browser: reload, find, go back, scroll. */
function worksControl(
  { keyCode, ctrlKey, metaKey, altKey }: KeyboardEvent,
  target: Element,
): boolean {
  if (keyCode === ENTER || keyCode === SPACE) return target !== document.body;
  const functionKey = keyCode >= 112 && keyCode <= 123;
  const shortcut =
    ((ctrlKey || metaKey) && keyCode >= 48) || (altKey && (keyCode === 37 || keyCode === 39));
  const editable =
    matches(target, 'input,select,textarea') || (target as HTMLElement).isContentEditable;
  return editable && !functionKey && !shortcut;
}

/** Stops a person's events on their way down to what is blocked. Scripts pass. Returns the undo. */
export function stopInput({ host, spans, update, isBlocked, onStrayFocus }: Territory): () => void {
  /** A press that came before the block keeps its release, or a drag would never end. */
  const pressStopped = { key: false, pointer: false };
  /** Enter went to a usable field, and the browser may answer by submitting its form. */
  let enterPassed = false;
  let tabbedFrom: Element | undefined;
  let tabHolds: (() => void)[] = [];

  function restoreTabOrder(): void {
    tabHolds.forEach((release) => release());
    tabHolds = [];
  }

  /** For this one key press, so that the browser moves the focus itself and we never do. */
  function takeOutOfTabOrder(): void {
    update();
    tabHolds = queryAll(host, FOCUSABLE)
      .concat(matches(host, FOCUSABLE) ? host : [])
      .filter((each) => each !== document.activeElement && isBlocked(each))
      .map((each) => holdAttribute(each, 'tabindex', '-1'));
    tabHolds.push(nativeTimer(restoreTabOrder, 0));
  }

  function onTab({ type }: Event): void {
    const field = focusedField();
    restoreTabOrder();
    if (type === 'keydown') {
      tabbedFrom = field;
      takeOutOfTabOrder();
    } else if (type === 'keyup' && field && field !== tabbedFrom) {
      onStrayFocus(field);
    }
  }

  function shouldStop(event: KeyboardEvent, target: Element, afterEnter: boolean): boolean {
    const { type } = event;
    const device = /^key/.test(type) ? 'key' : 'pointer';
    // The browser marks a submit as the user's even when a script clicked the button.
    if (type === 'submit') return afterEnter && isBlocked(target);
    if (RELEASE.test(type)) return pressStopped[device] && isBlocked(target);
    if (FIRST_OF_GESTURE.test(type)) update();
    if (!PRESS.test(type)) return isBlocked(target);

    const { form } = target as HTMLInputElement;
    const sends =
      target === focusedField() &&
      isSendKey(event, target) &&
      isBlocked(form || target.parentElement!);
    pressStopped[device] = sends || isBlocked(target);
    return pressStopped[device];
  }

  function onEvent(event: Event): void {
    const key = event as KeyboardEvent;
    const target = event.target as Element;
    const afterEnter = enterPassed;
    // Between the key and the submit, a browser may ask to insert the line.
    if (event.type !== 'beforeinput')
      enterPassed = key.keyCode === ENTER && event.type !== 'keyup' && matches(target, 'input');

    if (!event.isTrusted || !target.nodeType || key.keyCode === ESCAPE) return;
    if (key.keyCode === TAB && event.type !== 'keypress') return onTab(event);
    if (key.keyCode === TAB || !spans(target) || !shouldStop(key, target, afterEnter)) return;

    event.stopImmediatePropagation();
    const prevent = key.keyCode ? worksControl(key, target) : !HARMLESS_DEFAULT.test(event.type);
    if (prevent) event.preventDefault();
  }

  const stopListening = listenAll(EVENTS, onEvent);
  return () => {
    stopListening();
    restoreTabOrder();
  };
}
