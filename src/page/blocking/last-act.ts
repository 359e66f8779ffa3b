// Remembers what the person did last, and stops the keys that a rule objects to. The two belong
// together, since a key that was stopped is no act.
import type { Runtime } from '../../support/runtime';
import { createSharedList } from '../../support/shared-list';
import { isInCover, listenAll, matches } from '../dom';
import { ENTER, ESCAPE, isShortcut, TAB, wasCommand } from './commands';
import { forgetPress, notePress, PRESS_EVENTS } from './held-press';
import { focusedField, innermost, isTextField } from './text-fields';

/** Says whether to stop a key as it goes down. Tab and Escape are never put to it. */
export type KeyRule = (event: KeyboardEvent) => boolean;

const SPACE = 32;
const MODIFIER = /^(Shift|Control|Alt|Meta|OS|CapsLock)/;

let last: Event | undefined;
/** The keys whose press was stopped. One that went down before a block keeps its release. */
const stopped: Record<number, boolean> = {};
let pressedCode = 0;

const listeners = createSharedList<KeyRule | undefined>(() => {
  const stop = listenAll('keydown keypress keyup input ' + PRESS_EVENTS, onEvent);
  return () => {
    stop();
    forgetPress();
    last = undefined;
  };
});

export const addKeyRule: (rule: KeyRule) => () => void = listeners.add;

/** A run block. The click that brings a host onto the page comes before that host is linked. */
export function rememberActs(runtime: Runtime): void {
  runtime.onDestroy(listeners.add(undefined));
}

/** Keys that work no control keep their meaning to the browser: reload, find, go back, scroll. */
function worksControl(event: KeyboardEvent): boolean {
  const target = innermost(event.target as Element);
  if (event.keyCode === ENTER || event.keyCode === SPACE) return target !== document.body;
  return !isShortcut(event) && (matches(target, 'input,select,textarea') || isTextField(target));
}

function onKey(event: KeyboardEvent): void {
  const { type, keyCode } = event;
  if (type === 'keydown') {
    pressedCode = keyCode;
    if (keyCode === ESCAPE || MODIFIER.test(event.key)) return;
    stopped[keyCode] = keyCode !== TAB && listeners.items.some((rule) => rule?.(event));
    if (!stopped[keyCode]) last = event;
  }
  // A `keypress` has the code of the character, and not of the key.
  if (!stopped[type === 'keypress' ? pressedCode : keyCode]) return;
  event.stopImmediatePropagation();
  if (worksControl(event)) event.preventDefault();
}

function isAct({ type, pointerType }: Partial<PointerEvent>, target: Element): boolean {
  if (type === 'input') return isTextField(target);
  // Libraries that make their own clicks from taps keep the browser from sending `mousedown`.
  const isTap = type === 'pointerup' && pointerType === 'touch';
  return (type === 'mousedown' || isTap) && !isInCover(target);
}

function onEvent(event: Event): void {
  const target = event.target as Element;
  if (!event.isTrusted || !target.nodeType) return;
  notePress(event);
  if (/^key/.test(event.type)) onKey(event as KeyboardEvent);
  else if (isAct(event, target)) last = event;
}

export function lastAct(): Event | undefined {
  return last;
}

/** Whether the person is typing in the field that has the focus. A script may have put it there. */
export function isTyping(): boolean {
  const field = focusedField();
  // We hear nothing of what is done within a frame.
  return !!field && (matches(field, 'iframe') || (!!last && !wasCommand(last)));
}

/** As a wait begins: the key that the app is acting on, or that it took from the browser. */
export function keyBehindWait(): KeyboardEvent | undefined {
  const handling = /^(key|click|submit)/.test(window.event?.type || '');
  const taken = last?.type === 'keydown' && (handling || last.defaultPrevented);
  return taken ? (last as KeyboardEvent) : undefined;
}

/** Whether a key is the same Enter or shortcut as an earlier act. */
export function repeats(event: KeyboardEvent, earlier: Event | undefined): boolean {
  const parts = ['type', 'keyCode', 'ctrlKey', 'metaKey', 'altKey', 'shiftKey'] as const;
  return (
    parts.every((part) => event[part] === (earlier as KeyboardEvent | undefined)?.[part]) &&
    (event.keyCode === ENTER || isShortcut(earlier as KeyboardEvent)) &&
    wasCommand(earlier!)
  );
}
