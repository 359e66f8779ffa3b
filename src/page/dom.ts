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
