import type { GateTimers } from '../../core/gate-timers';
import { setShown } from '../../page/dom';
import { remove } from '../../support/objects';
import type { Cancel } from '../../support/timer';

/** Takes note of a slow label that has been put on the page. Returns the undo. */
export type AddSlowLabel = (label: Element, givesWay?: boolean) => () => void;

function isDrawn(element: Element | null): boolean {
  return !!element?.getClientRects().length;
}

/** A bar's label floats over the page, so it gives way to any other that a person can see. */
export function createSlowLabels({ afterDue, backgroundTimer }: GateTimers): AddSlowLabel {
  const firm: Element[] = [];
  const yielding: Element[] = [];
  let cancelChoice: Cancel | undefined;

  function choose(): void {
    cancelChoice?.();
    cancelChoice = undefined;
    if (!yielding.length) return;
    const isOnDrawnBar = (label: Element): boolean => isDrawn(label.parentElement);
    const chosen = firm.some(isDrawn) ? undefined : yielding.filter(isOnDrawnBar)[0];
    yielding.forEach((each) => setShown(each, each === chosen));
  }

  return (label, givesWay) => {
    const list = givesWay ? yielding : firm;
    list.push(label);
    afterDue(choose);
    return () => {
      remove(list, label);
      // Choosing costs a layout, and the labels of a long list go one by one.
      if (yielding.length && firm.length + yielding.length > 1)
        cancelChoice = cancelChoice || backgroundTimer(choose, 0);
      else choose();
    };
  };
}
