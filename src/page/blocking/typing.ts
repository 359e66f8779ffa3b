import { closest, elementsAt, ENTER, isPositioned, isSubmitButton, matches, rectOf } from '../dom';
import { isInCover } from '../watch-layout';
import { isModal } from './dialogs';

const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

function takesText(element: Element): boolean {
  const inner = element.shadowRoot?.activeElement;
  if (inner) return takesText(inner);
  if (matches(element, 'input')) return !NOT_TEXT.test((element as HTMLInputElement).type);
  // Rich text editors type into a frame.
  return matches(element, 'textarea,iframe') || (element as HTMLElement).isContentEditable;
}

/** The text field that has the focus, if one has. */
export function focusedField(): Element | undefined {
  const focused = document.activeElement;
  return focused && takesText(focused) ? focused : undefined;
}

/** What a field offers as one types: the list that it names, or whatever floats right below it. */
export function suggestionsOf(field: Element): Element[] {
  const combobox = closest(field, (each) => matches(each, '[role=combobox]')) || field;
  const named = [field, combobox]
    .map((each) => each.getAttribute('aria-owns') + ' ' + each.getAttribute('aria-controls'))
    .join(' ')
    .split(' ')
    .map((id) => document.getElementById(id));
  const { left, bottom } = rectOf(field);
  const below = elementsAt(left + 10, bottom + 10).filter(
    (each) =>
      isPositioned(each) &&
      !isInCover(each) &&
      !isModal(each) &&
      !matches(each, 'button,input,select,textarea'),
  );
  return below
    .concat(named.filter((list): list is HTMLElement => !!list && list.offsetHeight > 0))
    .filter((list) => !list.contains(field));
}

/** Whether a key press would send what was typed, as against adding a line or picking a suggestion. */
export function isSendKey(event: KeyboardEvent, field: Element): boolean {
  if (event.keyCode !== ENTER || event.isComposing) return false;
  if (matches(field, 'input')) return !suggestionsOf(field).length;
  // A chat box takes Enter for itself, in place of the new line.
  return event.ctrlKey || event.metaKey || event.defaultPrevented;
}

/** The field from which the person is submitting, if that is the event now being handled. */
export function submittingField(): Element | undefined {
  const field = focusedField();
  const { event } = window;
  if (!field || !event) return undefined;
  // Enter in a field clicks its form's button, while the focus stays in the field.
  const submits =
    event.type === 'submit' ||
    (event.type === 'click' && isSubmitButton(event.target as Element)) ||
    isSendKey(event as KeyboardEvent, field);
  return submits ? field : undefined;
}
