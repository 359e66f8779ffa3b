// Finds what may be asking the person something. Apps have dialogs of every make, so this goes by
// how one looks as well as by its markup. Whether it is then usable is for `block.ts` to say.
import { toArray } from '../../support/objects';
import {
  closest,
  elementsAt,
  isFixed,
  isInCover,
  isPositioned,
  matches,
  queryAll,
  rectOf,
  takesPointer,
} from '../dom';
import { overlap, windowRect } from '../rects';

/** A search reads the whole page, so one that repeats does so no more often than this, in ms. */
export const SEARCH_EVERY = 250;

const DIALOG = 'dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true],.modal';
const CONTROL = 'a,button,input,select,textarea,iframe,[ng-click]:not([role=option])';

export function isOnScreen(element: Element): boolean {
  return (
    getComputedStyle(element).visibility === 'visible' && overlap(rectOf(element), windowRect())
  );
}

/** Ionic turns the pointer off on `body` while it shows a popup, and everything inherits that. */
function isSolid(element: Element): boolean {
  return takesPointer(element) || !takesPointer(document.body);
}

function isOpen(element: Element): boolean {
  return isSolid(element) && isOnScreen(element);
}

function hasControl(element: Element): boolean {
  return matches(element, 'iframe') || !!element.querySelector(CONTROL);
}

export function isPageContent(element: Element | null | undefined): element is Element {
  return !!element && !element.contains(document.body) && !isInCover(element);
}

/** Whether a dialog, or its backdrop, keeps the person from the rest of the page by itself. */
export function isModal(dialog: Element): boolean {
  const { width, height } = rectOf(dialog);
  const { right, bottom } = windowRect();
  return matches(dialog, ':modal') || (width > right * 0.9 && height > bottom * 0.9);
}

export function markedDialogs(): Element[] {
  return queryAll(document, DIALOG).filter(isOpen);
}

/** A dialog with no markup to say so is fixed over the middle of the window, or beside what is. */
export function unmarkedDialogs(mayBeOne = isPageContent): Element[] {
  const { right, bottom } = windowRect();
  const layers = elementsAt(right / 2, bottom / 2)
    .filter(isFixed)
    .filter(mayBeOne);
  const beside = layers.map((layer) => layer.nextElementSibling).filter(isPageContent);
  const all = layers.concat(beside.filter(isPositioned).filter(isOpen).filter(mayBeOne));
  return all.some(hasControl) ? all : [];
}

/** An app may ask for a password in the page itself. */
export function signInForms(): Element[] {
  const hasButton = (element: Element): unknown =>
    element.querySelector('button,[type=submit],[type=button]');
  return queryAll(document, 'input[type=password]')
    .filter((field) => field.offsetWidth)
    .map((field) => (field as HTMLInputElement).form || closest(field, hasButton) || field);
}

/** Toasts, menus and dialogs off the middle: what floats on `body`, or has been given the focus. */
export function popups(mayBeOne: typeof isPageContent): Element[] {
  const layers = toArray<Element | undefined>(document.body.children)
    .concat(closest(document.activeElement, isFixed))
    .filter(isPageContent)
    .filter(isPositioned);
  // A layer that lets the pointer through only holds the popup in its place.
  const boxes = layers.map((layer) => (isSolid(layer) ? [layer] : toArray(layer.children)));
  return ([] as Element[])
    .concat(...boxes)
    .filter((box) => hasControl(box) && isOpen(box) && mayBeOne(box));
}
