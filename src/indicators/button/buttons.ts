// Finds the busy button that an event presses, whichever directive or listener will handle it.
import { closest, isSubmitButton, listenAll, queryAll } from '../../page/dom';
import { angular } from '../../support/angular';
import { createSharedList } from '../../support/shared-list';

const DATA_KEY = '$$hsButton';

export interface Button {
  isLocked(): boolean;
  /** A click on it, or a submit by it, is on its way to the page's listeners. */
  onEvent(event: Event): void;
  /** Runs its ng-click, or its form's ng-submit, and returns what that returned. */
  runHandler(handler: () => unknown): unknown;
}

type PageEvent = Event & { originalEvent?: Event };

/** The latest click that got past a lock. Another listener may have made its button busy since. */
let allowedClick: Event | undefined;

const buttons = createSharedList<unknown>(() => listenAll('click submit', onEvent));

function buttonAt(element: Element | null | undefined): Button | undefined {
  return element ? (angular.element(element).data(DATA_KEY) as Button | undefined) : undefined;
}

/** Where the browser does not say, it is the button with the focus, or else the form's first. */
function submitterOf(event: PageEvent): Element | undefined {
  const { submitter } = (event.originalEvent || event) as SubmitEvent;
  if (submitter) return submitter;
  const all = queryAll(event.target as Element, 'button,input').filter(isSubmitButton);
  return all.filter((button) => button === document.activeElement)[0] || all[0];
}

function onEvent(event: Event): void {
  if (!(event.target as Element).nodeType) return;
  if (event.type === 'submit') return buttonAt(submitterOf(event))?.onEvent(event);
  const button = buttonAt(closest(event.target as Element, buttonAt));
  allowedClick = button && !button.isLocked() ? event : undefined;
  if (allowedClick) button!.onEvent(event);
}

/** Runs the expression of any ng-click or ng-submit in the app. */
export function runHandler(event: PageEvent | undefined, handler: () => unknown): unknown {
  if (!event || !buttons.items.length) return handler();
  const submits = event.type === 'submit' && !!event.target;
  const button = buttonAt(
    submits ? submitterOf(event) : ((event.currentTarget || event.target) as Element),
  );
  if (!button) return handler();
  // ngAria, ngTouch and `triggerHandler` call the handler with no click that the lock could stop.
  const allowed = submits || !button.isLocked() || (event.originalEvent || event) === allowedClick;
  return allowed ? button.runHandler(handler) : undefined;
}

/** Returns the function that forgets the button. */
export function addButton(element: JQLite, button: Button): () => void {
  element.data(DATA_KEY, button);
  return buttons.add(button);
}
