// One wait of one overlay. What it blocks goes by two facts: whether a request is on the wire, and
// what the person did last.
import { matches, queryAll } from '../dom';
import { wasCommand } from './commands';
import {
  dialogsBeyondRegion,
  holdsModal,
  liesBeneathDialog,
  standsAside,
  State,
  usableDialogs,
  type Requests,
  type Wait,
} from './dialog-rules';
import { heldPress, latestPress } from './held-press';
import { keyBehindWait, lastAct } from './last-act';
import {
  latestFindings,
  openBeforeWait,
  searchNextFrame,
  watchDialogs,
  type Findings,
} from './open-dialogs';
import { Access, EXEMPT, stopInput, type Blocker } from './stop-input';
import { focusedField, isChoice } from './text-fields';

/** What a block leaves alone, as the page is now. */
export interface Spared {
  /** Everything: a modal dialog needs the person, and guards the page itself. */
  all: boolean;
  /** A modal dialog within the host is blocked with it, so the cover has to lie over that too. */
  coversModal: boolean;
  usable: Element[];
  /** The field that is being filled in. It takes text or its own keys, but no command. */
  field?: Element;
}

/** One wait of one host. It stops events, and leaves the page's state and the focus alone. */
export interface Block {
  /** The press that was down as the block began. It keeps its click. */
  earlierPress?: Event;
  /** Call this while the event that began the work is still being handled. */
  startWork(): void;
  endWork(): void;
  /** Starts stopping input. Until then only the shortcut that began the work is stopped. */
  engage(): void;
  spared(): Spared;
  end(): void;
}

/** @param cover It may be outside the host. Its `.hs-content`, the app's template, takes input. */
export function createBlock(host: Element, cover: Element, requests: Requests): Block {
  const stopWatching = watchDialogs(host);
  const old = openBeforeWait();
  const earlierPress = window.event?.type === 'mouseup' ? latestPress() : heldPress();
  let working = false;
  let engaged = false;
  let actBeforeWork: Event | undefined;
  let workSince = 0;
  let failedAt: number | undefined;
  let exempt: Element[] = [];
  let exemptAsOf: Findings | undefined;

  function state(): State {
    if (!working) return State.Over;
    if (requests.newestSentAt() !== undefined) return State.OnWire;
    return requests.hasHadAny() ? State.Held : State.NoRequest;
  }

  function waitNow(): Wait {
    const latest = requests.lastFailedAt();
    if (failedAt === undefined && latest !== undefined && latest > workSince) failedAt = latest;
    return { host, state: state(), requests, old, failedAt };
  }

  function beganWithCommand(): boolean {
    return !!actBeforeWork && wasCommand(actBeforeWork);
  }

  function takesText(): boolean {
    return !working || !beganWithCommand();
  }

  /** Else a key that is meant for a select or a check box would land in the next text field. */
  function takesChoice(element: Element): boolean {
    return isChoice(element) && !beganWithCommand();
  }

  function fieldBeingFilledIn(): Element | undefined {
    const focused = document.activeElement;
    if (!host.contains(focused)) return undefined;
    return (focusedField() && takesText()) || takesChoice(focused!) ? focused! : undefined;
  }

  /** Pressing a suggestion may take the focus from its field before the click that picks it. */
  function offeredSuggestions({ suggestions }: Findings): Element[] {
    const focused = suggestions.length ? focusedField() : undefined;
    return suggestions.length && (!focused || host.contains(focused)) && takesText()
      ? suggestions
      : [];
  }

  function exemptElements(findings: Findings): Element[] {
    if (exemptAsOf !== findings) exempt = queryAll(host, EXEMPT);
    exemptAsOf = findings;
    return exempt;
  }

  function spared(): Spared {
    const findings = latestFindings();
    const { dialogs } = findings;
    const wait = waitNow();
    const usable = usableDialogs(wait, dialogs);
    const all = standsAside(wait, dialogs, usable);
    const coversModal = !all && holdsModal(host, dialogs);
    const beyond = host === document.body || coversModal ? [] : dialogsBeyondRegion(host, dialogs);
    return {
      all,
      coversModal,
      usable: usable
        .concat(beyond)
        .map(({ element }) => element)
        .concat(exemptElements(findings), offeredSuggestions(findings)),
      field: fieldBeingFilledIn(),
    };
  }

  function accessWhileAside(element: Element, usable: Element[]): Access {
    const isBeneath =
      element === document.activeElement &&
      liesBeneathDialog(element, latestFindings().dialogs, usable);
    return isBeneath ? Access.Text : Access.Free;
  }

  function accessRule(): (element: Element) => Access {
    const { all, usable, field } = spared();
    const free = usable.concat(queryAll(cover, '.hs-content'));
    return (element) => {
      if (free.some((each) => each.contains(element))) return Access.Free;
      if (all) return accessWhileAside(element, usable);
      if (takesChoice(element)) return Access.OwnKeys;
      if (!field?.contains(element) || isChoice(field)) return Access.Blocked;
      return working ? Access.Text : Access.TextAndEnter;
    };
  }

  const blocker: Blocker = {
    host,
    earlierPress,
    accessRule,
    takesText,
    spans: (element) => engaged && (host.contains(element) || cover.contains(element)),
  };
  const letInputThrough = stopInput(blocker);

  return {
    earlierPress,
    spared,
    startWork() {
      working = true;
      failedAt = undefined;
      workSince = Date.now();
      // We hear nothing of what is done within a frame, so an earlier act may not be the last.
      actBeforeWork = matches(focusedField() || host, 'iframe') ? undefined : lastAct();
      blocker.beganBy = keyBehindWait();
      searchNextFrame();
    },
    endWork() {
      working = false;
      if (!engaged) blocker.beganBy = undefined;
      searchNextFrame();
    },
    engage() {
      engaged = true;
    },
    end() {
      letInputThrough();
      stopWatching();
    },
  };
}
