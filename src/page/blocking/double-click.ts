// The rest of the double click that began an overlay's work does nothing. Quick work is over before
// the second click, so this lasts as long as the overlay does, and not only for one wait.
import { createSharedList } from '../../support/shared-list';
import { closest, listenAll, matches } from '../dom';
import { wasCommand } from './commands';
import { lastAct } from './last-act';
import { EXEMPT } from './stop-input';

interface Guarded {
  host: Element;
  working?: boolean;
  /** The press of the mouse that came last before the work, and the gesture that it was part of. */
  beganBy?: { press: MouseEvent; gesture: number };
}

export interface DoubleClickGuard {
  setWorking(working: boolean): void;
  end(): void;
}

/** Grows with each press that is not part of a double click. */
let gesture = 0;

const hosts = createSharedList<Guarded>(() =>
  listenAll('mousedown mouseup click dblclick', onEvent),
);

/** A person who goes on clicking after quick work, as on Next, means each click from the third. */
function isRestOfGesture({ detail }: MouseEvent, { beganBy, working }: Guarded): boolean {
  if (beganBy?.gesture !== gesture || detail <= beganBy.press.detail) return false;
  return (!!working || detail === 2) && wasCommand(beganBy.press);
}

function onEvent(event: Event): void {
  const { type, detail, isTrusted } = event as MouseEvent;
  const target = event.target as Element;
  if (!isTrusted || !target.nodeType) return;
  if (detail <= 1) {
    if (type === 'mousedown') gesture++;
    return;
  }
  const guarded = hosts.items.some(
    (each) => each.host.contains(target) && isRestOfGesture(event as MouseEvent, each),
  );
  if (!guarded || closest(target, (each) => matches(each, EXEMPT))) return;
  event.stopImmediatePropagation();
  event.preventDefault();
}

export function guardDoubleClick(host: Element): DoubleClickGuard {
  const guarded: Guarded = { host };
  return {
    end: hosts.add(guarded),
    setWorking(working) {
      const press = lastAct() as MouseEvent | undefined;
      guarded.working = working;
      // Work that follows from the same gesture leaves the press that began it all.
      if (
        working &&
        press?.type === 'mousedown' &&
        (guarded.beganBy?.gesture !== gesture || press.detail > 2)
      )
        guarded.beganBy = { press, gesture };
    },
  };
}
