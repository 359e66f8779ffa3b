import { toArray } from '../support/objects';
import { quietly } from '../support/runtime';

/** A new `span` of the given class, appended to `parent` if there is one. */
export function createPart(className: string, parent?: Element): HTMLElement {
  const part = document.createElement('span');
  part.className = className;
  if (parent) parent.appendChild(part);
  return part;
}

export function detach(node: Node): void {
  if (node.parentNode) node.parentNode.removeChild(node);
}

/** Sets an attribute, or removes it for `null`. */
export function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** The attribute also works on a page that has not linked our styles. */
export function setShown(element: Element, shown: boolean): void {
  setAttribute(element, 'hidden', shown ? null : '');
}

/** False, too, for a selector that the browser does not know. */
export function matches(element: Element, selector: string): boolean {
  return !!quietly(() => element.matches(selector));
}

/** The native modal dialog that the user is in, if one is open. */
export function openModal(): HTMLElement | undefined {
  const open = toArray(document.getElementsByTagName('dialog')).filter((dialog) =>
    matches(dialog, ':modal'),
  );
  // Only the topmost can hold the focus.
  return open.filter((dialog) => dialog.contains(document.activeElement)).pop() || open.pop();
}
