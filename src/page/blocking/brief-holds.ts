// Some of what a browser does with input cannot be cancelled. These change the page for just as long
// as the browser takes to act, so that it finds nothing to act on.
import { ignoreErrors } from '../../support/runtime';
import { outsideAngular } from '../../support/zone';
import { matches } from '../dom';
import { holdAttribute } from '../hold-attribute';
import { innermost } from './text-fields';

let releases: (() => void)[] = [];

export function releaseHolds(): void {
  releases.splice(0).forEach((release) => release());
}

function releaseSoon(these: (() => void)[]): void {
  releases = these;
  // Ahead of the next paint, so that the page's style for an attribute is never seen.
  outsideAngular(() => requestAnimationFrame(releaseHolds));
}

export function holdBriefly(
  elements: Element[],
  name: 'tabindex' | 'readonly',
  value: string,
): void {
  releaseSoon(elements.map((each) => holdAttribute(each, name, value)));
}

/** Returns the function that lets it take text again. */
function makeReadOnly(field: HTMLInputElement): () => void {
  const { value, selectionStart, selectionEnd } = field;
  const release = holdAttribute(field, 'readonly', '');
  // Else Chromium takes the characters after the caret for the word, and later writes over them.
  getSelection()!.removeAllRanges();
  return () => {
    release();
    const appHasMovedIt =
      field.value !== value ||
      field.selectionStart !== selectionStart ||
      field.selectionEnd !== selectionEnd;
    // Fields for a number or an email address have no such method.
    if (!appHasMovedIt) ignoreErrors(() => field.setSelectionRange(selectionEnd, selectionEnd));
  };
}

/** Rich text would lose the focus if it turned read-only. Without its caret it takes no text either. */
function takeCaret(field: Element): () => void {
  const focused = document.activeElement;
  // Chromium tells only a shadow root where the caret is within it.
  const root = field.getRootNode?.() as Partial<Document> | undefined;
  const selection = root?.getSelection?.() || getSelection()!;
  const { focusNode, focusOffset } = selection;
  selection.removeAllRanges();
  // By then the app may have moved the focus, or shortened the text.
  return () =>
    focused === document.activeElement &&
    ignoreErrors(() => selection.collapse(focusNode, focusOffset));
}

/**
 * For the text of an input method or a dead key, whose `beforeinput` cannot be cancelled. It leaves
 * nothing selected: a phone's keyboard selects the word that it reopens, and the next key would
 * replace that.
 */
export function refuseText(target: Element): void {
  const field = innermost(target);
  releaseSoon([matches(field, 'input,textarea') ? makeReadOnly(field) : takeCaret(field)]);
}
