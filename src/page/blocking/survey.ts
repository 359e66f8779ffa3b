import type { ActiveRequests } from '../../core/http/active-requests';
import { includes } from '../../support/objects';
import { queryAll, rectOf } from '../dom';
import { hasArea } from '../rects';
import { isInDialog, isModal, markedDialogs, openDialogs, popups, signInForms } from './dialogs';
import { focusedField, suggestionsOf } from './typing';

/** What a block must leave alone, as the page is now. */
export interface Survey {
  /** A modal dialog needs the user, and guards the page itself: nothing is blocked or covered. */
  aside: boolean;
  /** A modal dialog within the host is blocked with it, so the cover has to lie over that too. */
  overDialog: boolean;
  /** Whether all this may change as an interceptor holds a request or lets it go. */
  dependsOnTraffic: boolean;
  usable: Element[];
  /** The usable elements that the cover would otherwise lie over. */
  uncovered: Element[];
}

export interface Surveyor {
  /** @param canSpanWindow Whether the cover can grow to lie over a dialog. */
  survey(canSpanWindow: boolean): Survey;
  /** Focused fields that take no typing all the same. */
  refused: Element[];
}

/** Notes what is open now, as a wait begins, so as to know later what has opened since. */
export function createSurveyor(host: HTMLElement, activeRequests: ActiveRequests): Surveyor {
  const refused: Element[] = [];
  let suggestions: Element[] = [];
  let old = openDialogs(host).concat(signInForms(host), popups(host));

  function survey(canSpanWindow: boolean): Survey {
    const dialogs = openDialogs(host);
    const prompts = dialogs.concat(signInForms(host));
    const open = prompts.concat(popups(host));
    const held = activeRequests.allHeld();
    const inDialog = isInDialog(host);
    old = old.filter((each) => includes(open, each));

    const awaited = open.filter((each) => !includes(old, each)).concat(held ? prompts : []);
    const aside = awaited.some(isModal) || (held && inDialog);
    const overDialog = !aside && canSpanWindow && dialogs.some(isModal);
    // A dialog that the cover cannot lie over is not blocked, and must not be covered in part.
    const beyond =
      host === document.body || overDialog
        ? []
        : dialogs.concat(inDialog ? [] : markedDialogs(document));

    const field = focusedField();
    const typing = field && host.contains(field) && !includes(refused, field) ? [field] : [];
    // Pressing a suggestion may take the focus from the field before the click that picks it.
    suggestions = typing.length
      ? suggestionsOf(typing[0])
      : suggestions.filter((list) => hasArea(rectOf(list)));
    const spared = awaited.concat(
      typing,
      suggestions,
      queryAll(host, '[spinner-exempt],[data-spinner-exempt]'),
    );
    return {
      aside,
      overDialog,
      dependsOnTraffic: inDialog || prompts.length > 0,
      usable: spared.concat(beyond),
      uncovered: spared.concat(beyond.filter((dialog) => !isModal(dialog))),
    };
  }

  return { survey, refused };
}
