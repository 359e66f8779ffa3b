import { toArray } from '../support/objects';
import { ignoreErrors } from '../support/runtime';
import { outsideAngular } from '../support/zone';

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

/** An app may compile a part of the page again, and would run a `{{ }}` in a text that we drew. */
export function keepFromCompiler<T extends Element>(element: T): T {
  setAttribute(element, 'ng-non-bindable', '');
  return element;
}

/** The attribute also works on a page that has not linked our styles. */
export function setShown(element: Element, shown: boolean): void {
  setAttribute(element, 'hidden', shown ? null : '');
}

type Legacy = Element & { msMatchesSelector?: Element['matches'] };

/** False, too, for a selector that the browser does not know. */
export function matches(element: Legacy, selector: string): boolean {
  return !!ignoreErrors(() =>
    (element.matches || element.msMatchesSelector || element.webkitMatchesSelector).call(
      element,
      selector,
    ),
  );
}

/** The native modal dialog that the user is in, if one is open. */
export function openModal(): HTMLElement | undefined {
  const open = toArray(document.getElementsByTagName('dialog')).filter((dialog) =>
    matches(dialog, ':modal'),
  );
  // Only the topmost can hold the focus.
  return open.filter((dialog) => dialog.contains(document.activeElement)).pop() || open.pop();
}

export function queryAll(root: ParentNode, selector: string): HTMLElement[] {
  return toArray(root.querySelectorAll<HTMLElement>(selector));
}

/** The element itself or its nearest ancestor that passes a test. */
export function closest(
  element: Element | null,
  test: (element: Element) => unknown,
): Element | undefined {
  while (element && !test(element)) element = element.parentElement;
  return element || undefined;
}

export function rectOf(element: Element): DOMRect {
  return element.getBoundingClientRect();
}

/** Everything at a point of the window, covered or not. */
export function elementsAt(x: number, y: number): Element[] {
  return document.elementsFromPoint ? document.elementsFromPoint(x, y) : [];
}

/** Everything at the middle of an element, topmost first. */
export function elementsOver(element: Element): Element[] {
  // The middle of a link that wraps may lie between its lines.
  const { left, top, width, height } = element.getClientRects()[0] || rectOf(element);
  return elementsAt(left + width / 2, top + height / 2);
}

/** Whether something that passes a test lies over a control. For one out of sight, the browser cannot say. */
export function liesBeneath(
  control: Element,
  test: (above: Element) => boolean,
): boolean | undefined {
  const stack = elementsOver(control);
  const depth = stack.indexOf(control);
  return depth < 0 ? undefined : stack.slice(0, depth).some(test);
}

export function takesPointer(element: Element): boolean {
  return getComputedStyle(element).pointerEvents !== 'none';
}

export function isFixed(element: Element): boolean {
  return getComputedStyle(element).position === 'fixed';
}

type MaybeCover = Element & { $$hsCover?: boolean };

/** Marks a cover or another element of ours, so that no app or file of ours takes it for part of the page. */
export function markCover(cover: MaybeCover): void {
  cover.$$hsCover = true;
}

export function isCover(element: MaybeCover): boolean {
  return !!element.$$hsCover;
}

export function isInCover(element: Element): boolean {
  return !!closest(element, isCover);
}

/** Whether it is out of the flow, and floats over its neighbours. */
export function isPositioned(element: Element): boolean {
  return /absolute|fixed/.test(getComputedStyle(element).position);
}

export function isSubmitButton(element: Element): boolean {
  return /^(submit|image)$/.test((element as HTMLButtonElement).type);
}

/** Hears the named events on their way down, ahead of the page's handlers. Returns the undo. */
export function listenAll(types: string, listener: (event: Event) => void): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener'): void =>
    types.split(' ').forEach((type) => window[method](type, listener, true));
  outsideAngular(() => each('addEventListener'));
  return () => each('removeEventListener');
}
