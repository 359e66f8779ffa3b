import { isTyping } from '../../page/blocking/last-act';
import { closest } from '../../page/dom';
import { angular } from '../../support/angular';
import type { Timer } from '../../support/timer';

/** Under this key a host keeps its instance in its element's data. */
export const DATA_KEY = 'block-ui';

export interface FocusKeeper {
  /** Blurs an element within the instance's hosts, unless the person is typing in it. */
  take(instance: unknown): void;
  /** Gives the focus back, unless it has gone elsewhere since. */
  restore(): void;
}

/** @param afterBlur Called on the tick after `take`, if the focus was within a host. */
export function createFocusKeeper(timer: Timer, afterBlur: () => void): FocusKeeper {
  let taken: HTMLElement | undefined;

  function blur(): void {
    if (!isTyping()) taken?.blur();
    afterBlur();
  }

  return {
    take(instance) {
      const focused = document.activeElement as HTMLElement | null;
      if (!closest(focused, (each) => angular.element(each).data(DATA_KEY) === instance)) return;
      if (focused !== document.body) taken = focused!;
      // `start` is mostly called in a digest, where an `ng-blur` would try to begin another.
      timer(blur, 0);
    },
    restore() {
      const element = taken;
      taken = undefined;
      if ((document.activeElement || document.body) === document.body) element?.focus();
    },
  };
}
