import { ignoreErrors } from '../../support/runtime';
import { matches } from '../dom';

const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** Outside a shadow root, its host stands for whatever has the focus within. */
export function innermost(element: Element): HTMLInputElement {
  const inner = element.shadowRoot?.activeElement;
  return inner ? innermost(inner) : (element as HTMLInputElement);
}

export function isTextField(element: Element): boolean {
  const field = innermost(element);
  if (matches(field, 'input,textarea')) return !NOT_TEXT.test(field.type) && !field.readOnly;
  // A rich text editor types into a frame. A frame from another origin does not let us look.
  const body = ignoreErrors(() => (element as HTMLIFrameElement).contentDocument?.body);
  return (body || field).isContentEditable;
}

/** The text field that has the focus, if one has. */
export function focusedField(): Element | undefined {
  const focused = document.activeElement;
  return focused && isTextField(focused) ? focused : undefined;
}

/** A code editor draws its text itself, and takes the keys in a textarea that cannot be seen. */
export function isHiddenField(field: Element): boolean {
  const parent = field.parentElement;
  const clipped = parent && !parent.offsetHeight && getComputedStyle(parent).overflow === 'hidden';
  return clipped || getComputedStyle(field).opacity === '0';
}

/** A field that is filled in by choosing, and not by typing. */
export function isChoice(element: Element): boolean {
  return matches(innermost(element), 'select,input[type=checkbox],input[type=radio]');
}
