// Which dialogs an overlay leaves usable. Each function is one rule of docs/overlay.md.
import { includes } from '../../support/objects';
import { liesBeneath } from '../dom';
import { Found, type Dialog } from './open-dialogs';

/** A dialog that opens this long after the newest request, in ms, is not loading its own data. */
const LATE = 1000;

export const enum State {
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
  /** It may be that of an earlier wait. */
  lastFailedAt(): number | undefined;
  /** When the template of a dialog that was found at this time was asked for, or else that time. */
  templateAskedAt(foundAt: number): number;
}

/** One wait of one host, as it is now. */
export interface Wait {
  host: Element;
  state: State;
  requests: Requests;
  /** What was open before it began. */
  old: Dialog[];
  /** When the first of its requests failed, if one has. */
  failedAt?: number;
}

function openedAt({ requests }: Wait, dialog: Dialog): number {
  return (dialog.openedAt = dialog.openedAt ?? requests.templateAskedAt(dialog.since));
}

function openedLate(wait: Wait, dialog: Dialog): boolean {
  return openedAt(wait, dialog) - wait.requests.newestSentAt()! >= LATE;
}

function tellsOfFailure(wait: Wait, dialog: Dialog): boolean {
  return wait.failedAt !== undefined && openedAt(wait, dialog) >= wait.failedAt;
}

function isUsable(wait: Wait, dialog: Dialog): boolean {
  const isNew = !includes(wait.old, dialog);
  switch (wait.state) {
    case State.OnWire:
      return isNew && (openedLate(wait, dialog) || tellsOfFailure(wait, dialog));
    case State.Held:
      return isNew || dialog.as !== Found.Popup;
    default:
      return isNew;
  }
}

function dialogsWithin(host: Element, dialogs: Dialog[]): Dialog[] {
  return dialogs.filter(({ element }) => element !== host && host.contains(element));
}

function isBox({ as }: Dialog): boolean {
  return as === Found.Marked || as === Found.Unmarked;
}

function isInDialog(host: Element, dialogs: Dialog[]): boolean {
  return dialogs.some(({ element, as }) => as === Found.Marked && element.contains(host));
}

export function usableDialogs(wait: Wait, dialogs: Dialog[]): Dialog[] {
  return dialogsWithin(wait.host, dialogs).filter((dialog) => isUsable(wait, dialog));
}

/** A modal dialog that needs the person guards the page itself. The host may be within that dialog. */
export function standsAside({ host, state }: Wait, dialogs: Dialog[], usable: Dialog[]): boolean {
  return usable.some(({ modal }) => modal) || (state === State.Held && isInDialog(host, dialogs));
}

export function holdsModal(host: Element, dialogs: Dialog[]): boolean {
  return dialogsWithin(host, dialogs).some((dialog) => isBox(dialog) && dialog.modal);
}

/** A cover on a region cannot lie over the whole of a dialog, and must not cut across one. */
export function dialogsBeyondRegion(host: Element, dialogs: Dialog[]): Dialog[] {
  const around = isInDialog(host, dialogs)
    ? []
    : dialogs.filter(({ as, modal }) => as === Found.Marked && !modal);
  return dialogsWithin(host, dialogs).filter(isBox).concat(around);
}

/** A dialog that leaves the focus where it was guards the page from the pointer, but not from keys. */
export function liesBeneathDialog(control: Element, dialogs: Dialog[], usable: Element[]): boolean {
  const others = dialogs.filter(
    ({ element }) => !element.contains(control) && !control.contains(element),
  );
  return (
    liesBeneath(control, (above) => others.some(({ element }) => element.contains(above))) ??
    others.some(({ element, modal }) => modal && includes(usable, element))
  );
}
