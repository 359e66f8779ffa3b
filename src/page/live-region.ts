import { createPart, detach, setAttribute } from './dom';

export const LIVE_REGION_CLASS = 'hs-live';

/** One app's voice: it speaks when the first indicator comes up, and not again until all are down. */
export interface LiveRegion {
  /** Counts indicators that exist. Screen readers only follow a region that was there before. */
  countUsers(change: 1 | -1): void;
  /** Counts indicators that are up. */
  countShown(change: 1 | -1, label: string): void;
}

export function createLiveRegion(): LiveRegion {
  const region = createPart(LIVE_REGION_CLASS);
  let users = 0;
  let shown = 0;

  setAttribute(region, 'role', 'status');
  setAttribute(region, 'aria-live', 'polite');
  // An overlay on `body` marks the page busy, which asks screen readers to hold changes back.
  setAttribute(region, 'aria-busy', 'false');

  function attach(): void {
    if (!region.parentNode && document.body) document.body.appendChild(region);
  }

  return {
    countUsers(change) {
      users += change;
      if (users) attach();
      else detach(region);
    },
    countShown(change, label) {
      // The app may have replaced the body's content since.
      attach();
      if (!shown) region.textContent = label;
      shown += change;
      if (!shown) region.textContent = '';
    },
  };
}
