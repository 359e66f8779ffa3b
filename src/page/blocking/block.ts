// The rules of `spinner-overlay`. They go by two facts: whether a request is on the wire, and what
// the person did last.
import { includes } from '../../support/objects';
import { matches, queryAll } from '../dom';
import { wasCommand } from './commands';
import { keyBehindWait, lastAct } from './last-act';
import {
  Found,
  latestFindings,
  openBeforeWait,
  searchNextFrame,
  watchDialogs,
  type Dialog,
  type Findings,
} from './open-dialogs';
import { Access, stopInput, type Blocker } from './stop-input';
import { focusedField } from './text-fields';

/** A dialog that opens this long after the newest request, in ms, is not loading its own data. */
const LATE = 1000;
const EXEMPT = '[spinner-exempt],[data-spinner-exempt]';

const enum State {
  /** A request is on the wire, so the wait will end without the person. */
  OnWire,
  /** There have been requests and none is on the wire. An interceptor or a job may be asking. */
  Held,
  /** The work has made no request. */
  NoRequest,
  /** The work is over, and the cover lingers. */
  Over,
}

/** What is known of a wait's counted requests. */
export interface Requests {
  /** When the newest of those that are on the wire was sent, or `undefined` if none is. */
  newestSentAt(): number | undefined;
  hasHadAny(): boolean;
}

/** What a block leaves alone, as the page is now. */
export interface Spared {
  /** Everything: a modal dialog needs the person, and guards the page itself. */
  all: boolean;
  /** A modal dialog within the host is blocked with it, so the cover has to lie over that too. */
  coversModal: boolean;
  usable: Element[];
  /** The field that is being typed in. It takes text, but no command. */
  field?: Element;
}

/** One wait of one host. It stops events, and leaves the page's state and the focus alone. */
export interface Block {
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
  let working = false;
  let engaged = false;
  let actBeforeWork: Event | undefined;
  let exempt: Element[] = [];
  let exemptAsOf: Findings | undefined;

  function state(): State {
    if (!working) return State.Over;
    if (requests.newestSentAt() !== undefined) return State.OnWire;
    return requests.hasHadAny() ? State.Held : State.NoRequest;
  }

  function isUsable(dialog: Dialog): boolean {
    const isNew = !includes(old, dialog);
    switch (state()) {
      case State.OnWire:
        return isNew && dialog.since - requests.newestSentAt()! >= LATE;
      case State.Held:
        return isNew || dialog.as !== Found.Popup;
      default:
        return isNew;
    }
  }

  function takesText(): boolean {
    return !working || !actBeforeWork || !wasCommand(actBeforeWork);
  }

  function spared(): Spared {
    const findings = latestFindings();
    if (exemptAsOf !== findings) exempt = queryAll(host, EXEMPT);
    exemptAsOf = findings;

    const { dialogs, suggestions } = findings;
    const within = dialogs.filter(({ element }) => element !== host && host.contains(element));
    const usable = within.filter(isUsable);
    const inDialog = dialogs.some(
      ({ element, as }) => as === Found.Marked && element.contains(host),
    );
    const all = usable.some(({ modal }) => modal) || (inDialog && state() === State.Held);
    const boxes = within.filter(({ as }) => as <= Found.Unmarked);
    const coversModal = !all && boxes.some(({ modal }) => modal);
    // A cover on a region cannot lie over the whole of a dialog, and must not cut across one.
    const beyond =
      host === document.body || coversModal
        ? []
        : boxes.concat(
            dialogs.filter(({ as, modal }) => as === Found.Marked && !modal && !inDialog),
          );

    const focused = host.contains(document.activeElement) ? focusedField() : undefined;
    const offers = (focused || (suggestions.length && !focusedField())) && takesText();
    return {
      all,
      coversModal,
      usable: usable
        .concat(beyond)
        .map(({ element }) => element)
        .concat(exempt, offers ? suggestions : []),
      field: offers ? focused : undefined,
    };
  }

  function accessRule(): (element: Element) => Access {
    const { all, usable, field } = spared();
    const free = usable.concat(queryAll(cover, '.hs-content'));
    return (element) => {
      if (all || free.some((each) => each.contains(element))) return Access.Free;
      if (!field?.contains(element)) return Access.Blocked;
      return working ? Access.Text : Access.TextAndEnter;
    };
  }

  const blocker: Blocker = {
    host,
    accessRule,
    takesText,
    spans: (element) => engaged && (host.contains(element) || cover.contains(element)),
  };
  const letInputThrough = stopInput(blocker);

  return {
    spared,
    startWork() {
      working = true;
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
