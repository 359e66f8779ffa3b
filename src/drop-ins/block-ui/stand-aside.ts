import {
  markedDialogs,
  SEARCH_EVERY,
  signInForms,
  unmarkedDialogs,
} from '../../page/blocking/dialogs';
import { rectOf } from '../../page/dom';
import { overlap, rect, windowRect } from '../../page/rects';
import type { Runtime } from '../../support/runtime';
import { nativeTimer, type Cancel } from '../../support/timer';

/** A cookie banner may call itself a dialog, but it keeps to an edge and has no field. */
function asksSomething(dialog: Element): boolean {
  const { right, bottom } = windowRect();
  const middle = rect(right / 4, bottom / 4, right * 0.75, bottom * 0.75);
  return overlap(rectOf(dialog), middle) || !!dialog.querySelector('input,:focus');
}

function isDialogOpen(): boolean {
  return markedDialogs().concat(unmarkedDialogs(), signInForms()).some(asksSomething);
}

/**
 * We count a request while an earlier interceptor still holds it, which angular-block-ui did not.
 * That interceptor may be waiting for a sign-in dialog, which our cover must not lock out. So while
 * every request is held, we look for a dialog a few times a second.
 *
 * Returns the function to tell whether every request is held.
 */
export function createStandAside(
  runtime: Runtime,
  setAside: (aside: boolean) => void,
): (held: boolean) => void {
  let cancelSearch: Cancel | undefined;

  function search(): void {
    cancelSearch = nativeTimer(search, SEARCH_EVERY);
    setAside(isDialogOpen());
  }

  runtime.onDestroy(() => cancelSearch?.());

  return (held) => {
    if (held === !!cancelSearch) return;
    cancelSearch?.();
    cancelSearch = held ? nativeTimer(search, 0) : undefined;
    if (!held) setAside(false);
  };
}
