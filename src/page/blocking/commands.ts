// Tells a command from typing. Typing is entering or deleting text, and moving to or within a text
// field. Any other act of the person's is a command.
import { closest, matches, rectOf } from '../dom';
import { focusedField, innermost, isHiddenField, isTextField } from './text-fields';

export const TAB = 9;
export const ENTER = 13;
export const ESCAPE = 27;

/** With Ctrl or Cmd: Backspace, the keys that move the caret, Insert, Delete, A, C, V, X, Y and Z. */
const EDITING_KEYS = /^(8|3[5-9]|4[056]|6[57]|8[689]|90)$/;
/** With Ctrl or Cmd, in rich text: B, I and U. */
const FORMATTING_KEYS = /^(66|73|85)$/;

export function isShortcut(event: KeyboardEvent): boolean {
  const { keyCode, key, ctrlKey, metaKey, altKey } = event;
  const target = event.target as HTMLElement;
  if (keyCode >= 112 && keyCode <= 123) return true;
  if (!isTextField(target)) return ctrlKey || metaKey || altKey;
  // Many keyboards type characters such as @ with Alt, or with Ctrl and Alt.
  if (altKey) return /^([a-z\d]|Enter)$/i.test(key);
  const edits =
    EDITING_KEYS.test('' + keyCode) ||
    (target.isContentEditable && FORMATTING_KEYS.test('' + keyCode));
  return (ctrlKey || metaKey) && !edits;
}

function makesNewLine(event: KeyboardEvent, field: Element): boolean {
  if (matches(field, 'input')) return false;
  // A chat box takes Enter for itself. So does an editor, but that goes on to make the line.
  return !event.defaultPrevented || !matches(field, 'textarea') || isHiddenField(field);
}

export function isCommandKey(event: KeyboardEvent): boolean {
  const { keyCode } = event;
  const field = innermost(event.target as Element);
  if (keyCode === TAB || event.isComposing) return false;
  if (isShortcut(event) || !isTextField(field)) return true;
  if (keyCode === ENTER) return !makesNewLine(event, field);
  return (keyCode === 38 || keyCode === 40) && /^(number|date|time|month|week)/.test(field.type);
}

/** Widgets draw their own text fields, and give the focus to a real one when they are clicked. */
function movesToField({ target, clientX, clientY }: MouseEvent): boolean {
  const clicked = target as Element;
  const label = closest(clicked, (each) => matches(each, 'label')) as HTMLLabelElement | undefined;
  if (isTextField(label?.control || clicked) || getComputedStyle(clicked).cursor === 'text')
    return true;
  const field = focusedField();
  if (!field) return false;
  // The field has taken the place of what was clicked, or is the search field of a list below that.
  const { left, top, right, bottom } = rectOf(field);
  const lined = clientX >= left && clientX <= right && clientY <= bottom;
  if (field.hasAttribute('aria-owns')) return lined && clientY >= top - 2 * (bottom - top);
  return lined && clientY >= top && field.parentNode!.contains(clicked);
}

/** Judges an act that is over, so it can go by what the page did with it. */
export function wasCommand(act: Event): boolean {
  const target = act.target as HTMLInputElement;
  if (act.type === 'input') {
    // The arrows in a number field send an `input` too.
    const typed = /^(insert(Text|From|Comp)|delete|history)/.test((act as InputEvent).inputType);
    return target.type === 'number' && !typed;
  }
  // Opening a select box that has a search field is moving to that field.
  if (!isTextField(target) && closest(target, (each) => matches(each, '[role=combobox]')))
    return !!closest(target, (each) => matches(each, '[role=listbox]'));
  return act.type === 'keydown'
    ? isCommandKey(act as KeyboardEvent)
    : !movesToField(act as MouseEvent);
}
