import { isCover } from './dom';

/** Checking every element of a long list would cost more than the rest of the wait. */
export const MANY = 500;
/** What goes unchecked is taken to be raised as far as Bootstrap raises a control. */
const USUAL_HIGHEST = 3;

/**
 * The lowest `z-index` at which a last child lies over an element's content. With no more than that,
 * whatever floats over the element stays above the child too.
 *
 * @param isLeftOut Picks the elements that are no content, with all that is in them.
 */
export function layerOver(root: Element, isLeftOut?: (element: Element) => boolean): number {
  let left = MANY;
  let highest = 0;

  function visit(parent: Element): void {
    for (
      let child = parent.firstElementChild;
      child && left-- > 0;
      child = child.nextElementSibling
    ) {
      const { display, position, zIndex } = getComputedStyle(child);
      if (display === 'none' || isCover(child) || isLeftOut?.(child)) continue;
      highest = Math.max(highest, +zIndex || 0);
      // What is within a positioned element that has a layer cannot rise above that.
      if (zIndex === 'auto' || position === 'static') visit(child);
    }
  }

  visit(root);
  if (left < 0) highest = Math.max(highest, USUAL_HIGHEST);
  return highest && highest + 1;
}
