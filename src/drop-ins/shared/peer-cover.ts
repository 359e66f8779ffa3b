import type { Cover } from '../../page/blocking/block';
import { rectOf } from '../../page/dom';
import { hasArea, intersection, windowRect, type Rect } from '../../page/rects';

/** A host's borders and scrollbars lie outside its cover. */
const MOST_OF_IT = 0.7;

function areaOf(rect: Rect): number {
  return hasArea(rect) ? (rect.right - rect.left) * (rect.bottom - rect.top) : 0;
}

/**
 * A cover in the markup of the package that we replace. An app's CSS may have made it a badge, or
 * let the pointer through, and then the app does not mean to block.
 *
 * @param custom Whether the template is the app's own, which may have buttons.
 */
export function peerCover(host: Element, elements: HTMLElement[], custom: boolean): Cover {
  function liesOverHost(element: Element): boolean {
    const seen = intersection(rectOf(host), windowRect());
    const own = rectOf(element);
    return (
      getComputedStyle(element).pointerEvents !== 'none' &&
      hasArea(own) &&
      areaOf(intersection(own, seen)) >= areaOf(seen) * MOST_OF_IT
    );
  }

  return {
    elements,
    content: custom ? elements : [],
    isCovering: () => elements.some(liesOverHost),
  };
}
