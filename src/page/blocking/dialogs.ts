// Finds what a wait may be waiting for. Apps have dialogs of every make, so this goes by how one
// looks to a person as well as by its markup, and errs on the side of finding one.
import { toArray } from '../../support/objects';
import { closest, elementsAt, isPositioned, matches, queryAll, rectOf } from '../dom';
import { overlap, windowRect } from '../rects';
import { isInCover } from '../watch-layout';

const DIALOG = 'dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true],.modal';
const CONTROL = 'a,button,input,select,textarea,iframe,[ng-click]:not([role=option])';

function isOnScreen(element: Element): boolean {
  const { visibility, pointerEvents } = getComputedStyle(element);
  return (
    visibility === 'visible' && pointerEvents !== 'none' && overlap(rectOf(element), windowRect())
  );
}

function isFixed(element: Element): boolean {
  return getComputedStyle(element).position === 'fixed';
}

function hasControl(element: Element): boolean {
  return matches(element, 'iframe') || !!element.querySelector(CONTROL);
}

function isPageContent(host: Element, element: Element | null | undefined): element is Element {
  return !!element && element !== host && host.contains(element) && !isInCover(element);
}

/** Whether a dialog, or its backdrop, keeps the user from the rest of the page by itself. */
export function isModal(dialog: Element): boolean {
  const { width, height } = rectOf(dialog);
  const { right, bottom } = windowRect();
  return matches(dialog, ':modal') || (width > right * 0.9 && height > bottom * 0.9);
}

export function isInDialog(element: Element): boolean {
  return !!closest(element, (each) => matches(each, DIALOG));
}

export function markedDialogs(root: ParentNode): Element[] {
  return queryAll(root, DIALOG).filter(isOnScreen);
}

/** A dialog with no markup to say so is fixed over the middle of the window, or beside what is. */
function unmarkedDialogs(host: Element): Element[] {
  const { right, bottom } = windowRect();
  const inHost = (element: Element | null): element is Element => isPageContent(host, element);
  const layers = elementsAt(right / 2, bottom / 2)
    .filter(inHost)
    .filter(isFixed);
  const beside = layers.map((layer) => layer.nextElementSibling).filter(inHost);
  const all = layers.concat(beside.filter(isPositioned).filter(isOnScreen));
  return all.some(hasControl) ? all : [];
}

export function openDialogs(host: Element): Element[] {
  return markedDialogs(host).concat(unmarkedDialogs(host));
}

/** An app may ask for a password in the page itself. */
export function signInForms(host: Element): Element[] {
  const hasButton = (element: Element): unknown =>
    element.querySelector('button,[type=submit],[type=button]');
  return queryAll(host, 'input[type=password]')
    .filter((field) => field.offsetWidth)
    .map((field) => (field as HTMLInputElement).form || closest(field, hasButton) || field);
}

/** Toasts, menus and dialogs off the middle: what floats on `body`, or has been given the focus. */
export function popups(host: Element): Element[] {
  return toArray<Element | undefined>(document.body.children)
    .concat(closest(document.activeElement, isFixed))
    .filter((element): element is Element => isPageContent(host, element))
    .filter((element) => isPositioned(element) && hasControl(element) && isOnScreen(element));
}
