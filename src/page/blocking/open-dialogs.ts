// Keeps one list of what is open on the page, for all blocks.
import { includes } from '../../support/objects';
import { createSharedList } from '../../support/shared-list';
import { nativeTimer, type Cancel } from '../../support/timer';
import { elementsOver, isInCover } from '../dom';
import { addLayoutJob, layOutSoon, pageVersion } from '../layout';
import {
  isModal,
  isOnScreen,
  markedDialogs,
  popups,
  SEARCH_EVERY,
  signInForms,
  unmarkedDialogs,
} from './dialogs';
import { suggestionsOf } from './suggestions';
import { focusedField } from './text-fields';
import { isNoView } from './views';

export const enum Found {
  Marked,
  Unmarked,
  SignIn,
  Popup,
}

/** A dialog, form or popup, from when it opens until it closes. */
export interface Dialog {
  element: Element;
  as: Found;
  modal: boolean;
  /** When a search first found it. */
  since: number;
  /** When it was asked for, which is earlier if its template had to be fetched. */
  openedAt?: number;
}

export interface Findings {
  dialogs: Dialog[];
  /** The lists that the focused text field offers. */
  suggestions: Element[];
}

const NOTHING: Findings = { dialogs: [], suggestions: [] };
let findings = NOTHING;
/** These include what can be seen but not clicked for now, which is not new when it comes back. */
let known: Dialog[] = [];
let searchedVersion = 0;
let nextSearchAt = 0;
let cancelRetry: Cancel | undefined;
/** Set from when a wait begins until the next frame. */
let beforeWait: Dialog[] | undefined;

const users = createSharedList<unknown>(() => {
  const stop = addLayoutJob({ steps: [searchIfDue] });
  return () => {
    stop();
    cancelRetry?.();
    findings = NOTHING;
    known = [];
    searchedVersion = 0;
    beforeWait = undefined;
  };
});

/** Keeps the findings up to date until the returned function is called. */
export const watchDialogs = users.add;

export function latestFindings(): Findings {
  return findings;
}

function findDialogs(): Dialog[] {
  const dialogs: Dialog[] = [];
  // In the order of `Found`.
  [markedDialogs(), unmarkedDialogs(isNoView), signInForms(), popups(isNoView)].forEach(
    (elements, as: Found) =>
      elements.forEach((element) => {
        const isIt = (each: Dialog): boolean => each.element === element;
        if (dialogs.some(isIt)) return;
        const dialog = known.filter(isIt)[0] || { element, since: Date.now() };
        dialog.as = as;
        dialog.modal = isModal(element);
        dialogs.push(dialog);
      }),
  );
  return dialogs;
}

/** Searches unless the page is as it was. Returns whether it did. */
export function searchNow(): boolean {
  if (searchedVersion === pageVersion()) return false;
  searchedVersion = pageVersion();
  nextSearchAt = Date.now() + SEARCH_EVERY;
  const dialogs = findDialogs();
  const field = focusedField();
  // Pressing a suggestion may take the focus from the field before the click that picks it.
  const suggestions = field ? suggestionsOf(field) : findings.suggestions.filter(isOnScreen);
  known = dialogs.concat(
    known.filter((each) => !includes(dialogs, each) && isOnScreen(each.element)),
  );
  findings = { dialogs, suggestions };
  return true;
}

/** For a change of the wait, after which a dialog is likely. */
export function searchNextFrame(): void {
  nextSearchAt = 0;
  layOutSoon();
}

function searchIfDue(): void {
  const early = nextSearchAt - Date.now();
  beforeWait = undefined;
  cancelRetry?.();
  if (early <= 0) searchNow();
  else if (searchedVersion !== pageVersion()) cancelRetry = nativeTimer(layOutSoon, early);
}

/** What was open before a wait that is beginning now. Waits that begin together share one search. */
export function openBeforeWait(): Dialog[] {
  if (!beforeWait) {
    searchNow();
    searchNextFrame();
    beforeWait = withoutThoseJustOpened(findings.dialogs);
  }
  return beforeWait;
}

/**
 * A click handler may open a dialog first, and then begin the wait for its answer. If something now
 * lies over what was clicked, it cannot have been there before the click.
 */
function withoutThoseJustOpened(dialogs: Dialog[]): Dialog[] {
  if (window.event?.type !== 'click' || !window.event.isTrusted || !dialogs.length) return dialogs;
  const clicked = window.event.target as Element;
  const stack = elementsOver(clicked);
  const buried = includes(stack, clicked) && !clicked.contains(stack[0]) && !isInCover(stack[0]);
  return buried ? dialogs.filter(({ element }) => element.contains(clicked)) : dialogs;
}
