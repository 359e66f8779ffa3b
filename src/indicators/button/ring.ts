import { markCover, matches, setAttribute } from '../../page/dom';
import { addLayoutJob, layOutNewCover, type Step } from '../../page/layout';
import { createPlacement } from '../shared/placement';

/** An icon button may hide its label with a `font-size` below this, in pixels. */
const SMALLEST_RING = 8;
const USUAL_RING = 16;

/**
 * Lays a ring over a button's label, which turns clear and so goes on giving the button its size.
 * Returns the function that takes it off.
 */
export function showRing(button: HTMLElement, ring: HTMLElement): () => void {
  // An `input` takes no children. Beside it, the ring would change what is `:last-child` in a group.
  const apart = matches(button, 'input');
  const placement = createPlacement(button, ring, { apart });
  let matched = false;

  const matchLabel: Step = () => {
    if (matched) return;
    matched = true;
    const style = getComputedStyle(button);
    const { color, fontSize } = style;
    const size = style.getPropertyValue('--hs-size');
    const iconSize = Math.min(USUAL_RING, button.clientHeight * 0.75 || USUAL_RING) + 'px';
    return () => {
      ring.style.color = /^rgba.*, 0\)$/.test(color) ? 'gray' : color;
      ring.style.fontSize = parseFloat(fontSize) < SMALLEST_RING ? iconSize : fontSize;
      ring.style.setProperty('--hs-size', size);
    };
  };

  markCover(ring);
  setAttribute(ring, 'data-hs-apart', apart ? '' : null);
  setAttribute(button, 'data-hs-spinning', '');
  const stop = addLayoutJob({
    steps: [matchLabel, ...placement.steps],
    onMutation: placement.reattach,
  });
  layOutNewCover();
  return () => {
    stop();
    placement.remove();
    setAttribute(button, 'data-hs-spinning', null);
  };
}
