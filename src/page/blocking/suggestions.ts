// What a text field offers as one types: the list that its markup names, or one that has come to
// float right below it since it got the focus.
import { includes } from '../../support/objects';
import { createSharedList } from '../../support/shared-list';
import { closest, elementsAt, isPositioned, listenAll, matches, rectOf } from '../dom';
import { isModal, isPageContent } from './dialogs';
import { focusedField } from './text-fields';

/** The field that has the focus, and what floated below it when it got that. */
let atFocus: { field: Element; below: Element[] } | undefined;

const users = createSharedList<unknown>(() => {
  // A field may have had the focus before we began to listen. Its first key is then the best we have.
  const stop = listenAll('focus keydown blur', onEvent);
  return () => {
    stop();
    atFocus = undefined;
  };
});

/** Keeps track of the focus until the returned function is called. */
export const watchFocus = users.add;

function floatingBelow(field: Element): Element[] {
  const { left, bottom } = rectOf(field);
  return elementsAt(left + 10, bottom + 10)
    .filter(isPageContent)
    .filter(isPositioned);
}

function onEvent({ type }: Event): void {
  // A field keeps the focus while its window is in the background.
  const field = focusedField();
  if (field !== atFocus?.field)
    atFocus = field && type !== 'blur' ? { field, below: floatingBelow(field) } : undefined;
}

function namedLists(field: Element): Element[] {
  const combobox = closest(field, (each) => matches(each, '[role=combobox]')) || field;
  return [field, combobox]
    .map((each) => each.getAttribute('aria-owns') + ' ' + each.getAttribute('aria-controls'))
    .join(' ')
    .split(' ')
    .map((id) => document.getElementById(id))
    .filter((list): list is HTMLElement => !!list && list.offsetHeight > 0);
}

function cameAfterFocus(field: Element, list: Element): boolean {
  return atFocus?.field === field && !includes(atFocus.below, list);
}

export function suggestionsOf(field: Element): Element[] {
  return floatingBelow(field)
    .filter((each) => cameAfterFocus(field, each) || matches(each, '[role=listbox]'))
    .filter((each) => !isModal(each) && !matches(each, 'button,input,select,textarea'))
    .concat(namedLists(field))
    .filter((list) => !list.contains(field) && list.textContent.trim());
}
