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

/** Rich text would lose the focus if it turned read-only. Without its caret it takes no text either. */
function takeCaretBriefly(): void {
  const selection = getSelection()!;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!anchorNode) return;
  selection.removeAllRanges();
  // The app may have shortened the text by then.
  const putBack = (): void =>
    ignoreErrors(() =>
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode!, focusOffset),
    );
  releaseSoon([putBack]);
}

/** For the text of an input method or a dead key, whose `beforeinput` cannot be cancelled. */
export function refuseText(target: Element): void {
  const field = innermost(target);
  if (matches(field, 'input,textarea')) holdBriefly([field], 'readonly', '');
  else takeCaretBriefly();
}
