import { ignoreErrors } from '../support/runtime';
import { matches, setAttribute } from './dom';

/** No z-index reaches over a native modal dialog. A popover that is shown after it does. */
export function setLifted(element: HTMLElement, lifted: boolean): void {
  if (!element.showPopover || lifted === matches(element, ':popover-open')) return;
  setAttribute(element, 'popover', lifted ? 'manual' : null);
  // It throws for an element that is not on the page.
  if (lifted) ignoreErrors(() => element.showPopover());
}
